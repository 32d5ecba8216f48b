import { Script } from "node:vm";
import { parse } from "acorn";

export interface Manifest {
  oauthScopes?: string[];
  urlFetchWhitelist?: string[];
  runtimeVersion?: string;
  addOns?: unknown;
}

/** An Apps Script project, as clasp would have pushed it. */
export interface Project {
  manifest: Manifest;
  script: Script;
  /** All that a menu or google.script.run can call. */
  publicFunctions: string[];
  /** By name, without .html. */
  pages: Map<string, string>;
}

/** Takes the text of each built file by its name, and refuses what a push or a deployment would. */
export function loadProject(files: Record<string, string>): Project {
  const manifest: Manifest = JSON.parse(files["appsscript.json"]);
  if (manifest.runtimeVersion !== "V8") throw new Error('The manifest must set runtimeVersion to "V8".');
  if (manifest.addOns) throw new Error("An editor add-on has no addOns block in its manifest.");
  for (const prefix of manifest.urlFetchWhitelist ?? [])
    if (!/^https:\/\/[^/]+\.[^/]+\//.test(prefix))
      throw new Error(`${prefix} in urlFetchWhitelist needs https, a full domain and a path.`);

  const ending = (extension: string): [string, string][] =>
    Object.entries(files)
      .filter(([name]) => name.endsWith(extension))
      .map(([name, text]) => [name.slice(0, -extension.length), text]);
  const code = ending(".js")
    .map(([, text]) => text)
    .join("\n");
  const publicFunctions = parse(code, { ecmaVersion: 2019 })
    .body.flatMap((statement) => (statement.type === "FunctionDeclaration" ? [statement.id.name] : []))
    .filter((name) => !name.endsWith("_"));
  return {
    manifest,
    script: new Script(code, { filename: "server.js" }),
    publicFunctions,
    pages: new Map(ending(".html")),
  };
}
