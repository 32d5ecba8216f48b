import { loadProject } from "../../local/sheets/project.ts";
import { StandIn } from "../../local/sheets/stand-in.ts";
import { addTabs } from "../support/addon.ts";

const SCOPES = ["spreadsheets.currentonly", "script.container.ui", "script.external_request"];

const MANIFEST = {
  runtimeVersion: "V8",
  oauthScopes: [...SCOPES.map((scope) => `https://www.googleapis.com/auth/${scope}`), "openid"],
  urlFetchWhitelist: ["https://solver.invalid/"],
};

const OUTSIDE = { fetch: ({ body = "" }) => ({ status: 200, body }), identityToken: () => "token" };

/** A stand-in whose project is this script, in place of the add-on. */
export function standInFor(script, { manifest = {}, tabs = { Roster: [] }, files = {} } = {}) {
  const project = loadProject({
    "appsscript.json": JSON.stringify({ ...MANIFEST, ...manifest }),
    "server.js": script,
    ...files,
  });
  const sheets = new StandIn(project, OUTSIDE);
  addTabs(sheets.book, tabs);
  return sheets;
}

/** A stand-in whose one function, `main`, runs this code with `book` and `sheet` at hand. */
export function running(code, options = {}) {
  const script = `function main(argument) {
    const book = SpreadsheetApp.getActiveSpreadsheet();
    const sheet = book.getActiveSheet();
    ${code}
  }`;
  return standInFor(script, options);
}

export function run(code, options = {}) {
  return running(code, options).call("main");
}
