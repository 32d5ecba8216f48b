import { describe, expect, test } from "vitest";
import { StandInError } from "../support/addon.ts";
import { run, running, standInFor } from "./script.ts";

describe("the runtime", () => {
  test.each([
    "setTimeout",
    "fetch",
    "URL",
    "TextEncoder",
    "atob",
    "crypto",
    "performance",
    "structuredClone",
    "process",
    "require",
  ])("has no %s", (name) => expect(run(`return typeof ${name}`)).toBe("undefined"));

  test("keeps no global from one call to the next", () => {
    const sheets = standInFor("var calls = globalThis.calls || 0; function count() { return ++calls; }");
    expect([sheets.call("count"), sheets.call("count")]).toEqual([1, 1]);
  });

  test.each(["hidden_", "arrow", "inner", "missing"])("cannot call %s", (name) => {
    const sheets = standInFor(
      "function hidden_() {} var arrow = () => 1; (() => { globalThis.inner = function () {}; })();",
    );
    expect(() => sheets.call(name)).toThrow("Script function not found");
  });

  test.each(["class A { field = 1; }", "var big = 1n;", "export function a() {}"])("refuses to load %s", (script) => {
    expect(() => standInFor(script)).toThrow(SyntaxError);
  });

  test.each([
    [{ addOns: {} }, "addOns"],
    [{ runtimeVersion: undefined }, "V8"],
    [{ urlFetchWhitelist: ["https://solver.invalid"] }, "a path"],
    [{ urlFetchWhitelist: ["http://solver.invalid/"] }, "https"],
  ])("refuses the manifest %j", (manifest, message) => {
    expect(() => standInFor("", { manifest })).toThrow(message);
  });

  test.each([
    "SpreadsheetApp.openById('x')",
    "Sheets.Spreadsheets",
    "sheet.appendRow([1])",
    "book.insertSheet('a', 0, {})",
    "SpreadsheetApp.BorderStyle.WAVY",
    "sheet.getRange(1, 1).setBackground('reddish')",
    "sheet.getRange(1, 1).setValues([[undefined]])",
    "sheet.newChart().setOption('titel', 'x')",
  ])("fails on %s even when the script catches the error", (code) => {
    expect(() => run(`try { ${code} } catch (error) {}`)).toThrow(StandInError);
  });

  test("hands the script errors, arrays and dates of its own realm", () => {
    const code = `const values = sheet.getRange(1, 1).getValues();
      try { sheet.getRange(0, 1); } catch (error) {
        return [error instanceof Error, values[0] instanceof Array, values[0][0] instanceof Date];
      }`;
    expect(run(code, { tabs: { Roster: [[new Date(0)]] } })).toEqual([true, true, true]);
  });
});

describe("google.script.run", () => {
  test("carries plain data both ways", () => {
    const data = { list: [1, "two\u2028", null, { three: true }] };
    expect(running("return argument").call("main", data)).toEqual(data);
  });

  test("carries no date, function or cycle", () => {
    const cycle = { list: [] };
    cycle.list.push(cycle);
    expect(() => running("").call("main", { deep: [new Date()] })).toThrow("cannot carry a Date");
    expect(() => running("").call("main", () => {})).toThrow("cannot carry a Function");
    expect(() => running("").call("main", cycle)).toThrow("circular");
    expect(() => run("return { deep: [new Date()] }")).toThrow("cannot carry a Date back");
  });

  test("fails before the script runs when several accounts are signed in", () => {
    const sheets = running("");
    sheets.conditions.severalAccounts = true;
    expect(() => sheets.call("main")).toThrow("Authorization is required");
    expect(sheets.calls).toEqual([]);
  });
});

describe("authority", () => {
  const MENU = `function show() {}
    function onOpen() { SpreadsheetApp.getUi().createAddonMenu().addItem("Show", "show").addToUi(); }`;

  test("AuthMode.NONE allows a menu", () => {
    const sheets = standInFor(MENU);
    sheets.openFile();
    expect(sheets.ui.menu).toEqual([{ label: "Show", functionName: "show" }]);
  });

  test.each([
    "SpreadsheetApp.getActiveSpreadsheet()",
    "PropertiesService.getDocumentProperties()",
    "UrlFetchApp.fetch('https://solver.invalid/')",
  ])("AuthMode.NONE loses the menu to a module-level %s", (code) => {
    const sheets = standInFor(`${code}; ${MENU}`);
    expect(() => sheets.openFile()).toThrow("AuthMode.NONE");
    expect(sheets.ui.menu).toEqual([]);
  });

  test("a menu item must name a public function", () => {
    expect(() => standInFor(MENU.replaceAll("show", "show_")).openFile()).toThrow("no public top-level function");
  });

  test("a service needs its scope in the manifest", () => {
    expect(() => run("", { manifest: { oauthScopes: ["openid"] } })).toThrow("which the manifest lacks");
  });

  test("a denied scope is an error that the script can catch, and no openid means no token", () => {
    const sheets = running(`try { UrlFetchApp.fetch("https://solver.invalid/"); }
      catch (error) { return [error.message, ScriptApp.getIdentityToken()]; }`);
    sheets.conditions.deniedScopes = ["script.external_request", "openid"];
    expect(sheets.call("main")).toEqual([expect.stringContaining("auth/script.external_request"), null]);
  });

  test("requireAllScopes ends the run and asks for consent, only if a scope is denied", () => {
    const sheets = running("ScriptApp.requireAllScopes(ScriptApp.AuthMode.FULL); return 'ran'");
    expect(sheets.call("main")).toBe("ran");
    sheets.conditions.deniedScopes = ["openid"];
    expect(() => sheets.call("main")).toThrow("Authorization is required");
    expect(sheets.ui.consentRequests).toBe(1);
  });
});

describe("injected faults", () => {
  const CODE = `const failed = [];
    for (const name of ["a", "b", "c"]) try { book.insertSheet(name); } catch (error) { failed.push(name); }
    return failed;`;

  test.each([
    [{}, ["b"], ["Roster", "a", "c"]],
    [{ after: true }, ["b"], ["Roster", "a", "b", "c"]],
    [{ lasting: true }, ["b", "c"], ["Roster", "a"]],
  ])("with %j", (options, failed, names) => {
    const sheets = running(CODE);
    const fault = sheets.failAt(4, options);
    expect(sheets.call("main")).toEqual(failed);
    expect(fault.fired).toBe("Spreadsheet.insertSheet");
    expect(sheets.book.sheets.map(({ name }) => name)).toEqual(names);
  });

  test("only Spreadsheet and Properties calls are counted", () => {
    const sheets = running("Utilities.getUuid(); PropertiesService.getDocumentProperties().getProperties();");
    expect(sheets.countCalls(() => sheets.call("main"))).toBe(4);
  });
});
