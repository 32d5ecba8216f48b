import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { safeInlineScript } from "../../local/scripts/inline-script.ts";
import { fromRoot } from "../../local/scripts/paths.ts";
import { serverScript } from "../../local/scripts/server-script.ts";
import { sidebarPage } from "../../local/scripts/sidebar-page.ts";
import { stripComments } from "../../local/sheets/services/ui.ts";
import { standInFor } from "../sheets/script.ts";
import { scratchFolder } from "../support/build.ts";

function folderWith(files) {
  const folder = scratchFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

const scriptIn = (html) => /<script>(.*?)<\/script/is.exec(stripComments(html))[1];

describe("the sidebar's inline script", () => {
  test("keeps every string and regular expression through comment stripping", () => {
    const piece = fc.constantFrom("/", "*", "`", "\\", "<!--", "-->", "</script>", "</SCRIPT", '"', "'", "\n", "a");
    const property = fc.property(fc.string({ unit: piece }), (text) => {
      const pattern = new RegExp(`^${text.replace(/[*\\]/g, "\\$&")}$`, "i");
      const script = safeInlineScript(
        `(()=>{const s=${JSON.stringify(text)};return[s,(()=>{return${pattern}})().test(s)]})()`,
      );
      expect([...runInNewContext(scriptIn(`<script>${script}</script>`))]).toEqual([text, true]);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  test.each(["a = `x`", "a = 1 // note", "a = /* note */ 1"])("is refused if it still holds a hazard: %s", (script) => {
    expect(() => safeInlineScript(script)).toThrow("HtmlService may damage");
  });

  test("holds the styles, the Worker's address and the solver's thread", async () => {
    const folder = folderWith({
      "main.tsx": 'import "./look.css"; globalThis.found = [WORKER_URL, SOLVER_THREAD, `a//b\n`];',
      "look.css": "p { color: red }",
      "solver-thread.ts": 'globalThis.found = "https://thread.invalid/*";',
    });
    const html = await sidebarPage(folder, "https://solver.invalid");
    const [address, thread, template] = runInNewContext(`${scriptIn(html)};found`);
    expect([address, runInNewContext(`${thread};found`), template]).toEqual([
      "https://solver.invalid",
      "https://thread.invalid/*",
      "a//b\n",
    ]);
    expect(html).toContain("p{color:red}");
  });
});

describe("the server script", () => {
  const scriptFor = (source) =>
    serverScript(join(folderWith({ "index.ts": source }), "index.ts"), "https://solver.invalid");

  test("declares each export at the top level, in syntax that can be pushed", async () => {
    const script = await scriptFor(`class Box { #held = 2; get = () => this.#held; }
      export const add = (URL: number, b?: number) => URL + (b ?? new Box().get());
      export function address() { return WORKER_URL; }`);
    const sheets = standInFor(script);
    expect([sheets.call("add", 1), sheets.call("add", 1, 5), sheets.call("address")]).toEqual([
      3,
      6,
      "https://solver.invalid",
    ]);
  });

  test.each([
    ["export const a = () => new URL(atob('x'))", "uses URL, atob"],
    ["export const a = () => 1n", "Big integer"],
    ["const store = PropertiesService.getDocumentProperties(); export const a = () => store", "without any service"],
    ["export const a_ = () => 1", "exports a_"],
    ["export const a = 1", "exports a"],
    [
      `import { z } from ${JSON.stringify(fromRoot("node_modules/zod/index.js"))}; export const a = () => z.string()`,
      "zod/mini",
    ],
  ])("fails the build on %s", async (source, message) => {
    await expect(scriptFor(source)).rejects.toThrow(message);
  });
});
