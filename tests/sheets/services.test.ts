import { describe, expect, test } from "vitest";
import { run, running } from "./script.ts";

describe("properties", () => {
  const STORE = "const store = PropertiesService.getDocumentProperties();";

  test("a value's limit is in bytes, not characters", () => {
    expect(run(`${STORE} return store.setProperty("k", "é".repeat(4500)).getProperties().k.length`)).toBe(4500);
    expect(() => run(`${STORE} store.setProperty("k", "é".repeat(4501))`)).toThrow("too large");
  });

  test("a full store refuses a write, and keeps what setProperties wrote before it", () => {
    const sheets = running(`${STORE} store.setProperties(argument)`);
    const values = Object.fromEntries(Array.from({ length: 60 }, (_, index) => [`k${index}`, "x".repeat(9000)]));
    expect(() => sheets.call("main", values)).toThrow("storage quota");
    expect(sheets.properties.document.size).toBe(55);
  });

  test("half a surrogate pair does not survive", () => {
    expect(run(`${STORE} return store.setProperty("k", "😀"[0]).getProperties().k`)).toBe("\ufffd");
  });
});

describe("the document lock", () => {
  const LOCK = "const lock = LockService.getDocumentLock();";

  test.each([
    ["free", true],
    ["busy", false],
    ["none", null],
  ])("when %s gives %s", (state, result) => {
    const sheets = running(`${LOCK} return lock && lock.tryLock(10)`);
    sheets.conditions.lock = state;
    expect(sheets.call("main")).toBe(result);
  });

  test("keeps out a call made meanwhile, and ends with the run", () => {
    const sheets = running(`${LOCK} const got = lock.tryLock(10); sheet.getName(); return got`);
    const meanwhile = [];
    sheets.beforeCall = (name) => name === "Sheet.getName" && meanwhile.push(sheets.call("main"));
    expect([sheets.call("main"), sheets.call("main"), meanwhile]).toEqual([true, true, [false, false]]);
  });

  test("must be flushed before its release", () => {
    const write = `${LOCK} lock.tryLock(10); sheet.setName("New");`;
    expect(() => run(`${write} lock.releaseLock()`)).toThrow("flush");
    expect(run(`${write} SpreadsheetApp.flush(); lock.releaseLock(); return sheet.getName()`)).toBe("New");
  });

  test("must not be held over a fetch", () => {
    expect(() => run(`${LOCK} lock.tryLock(10); UrlFetchApp.fetch("https://solver.invalid/")`)).toThrow("over a fetch");
  });
});

describe("UrlFetchApp", () => {
  test("sends and records a request", () => {
    const sheets = running(`return UrlFetchApp.fetch("https://solver.invalid/v1",
      { method: "post", contentType: "text/plain", headers: { Authorization: "a" }, payload: "hello" }).getContentText()`);
    expect(sheets.call("main")).toBe("hello");
    expect(sheets.fetches).toEqual([
      {
        url: "https://solver.invalid/v1",
        method: "POST",
        headers: { authorization: "a", "content-type": "text/plain" },
        body: "hello",
      },
    ]);
  });

  test.each(["https://other.invalid/", "https://solver.invalid.other.invalid/", "http://solver.invalid/"])(
    "refuses %s",
    (url) => {
      const sheets = running("UrlFetchApp.fetch(argument)");
      expect(() => sheets.call("main", url)).toThrow("whitelisted");
      expect(sheets.fetches).toEqual([]);
    },
  );

  test("throws on an error status unless muted, and on a time-out always", () => {
    const sheets =
      running(`try { return UrlFetchApp.fetch("https://solver.invalid/", { muteHttpExceptions: argument }).getResponseCode(); }
      catch (error) { return error.message; }`);
    sheets.interceptFetch = () => ({ status: 503, body: "error code: 1102" });
    expect([sheets.call("main", true), sheets.call("main", false)]).toEqual([503, expect.stringContaining("code 503")]);
    sheets.interceptFetch = () => {
      throw new Error("Timeout");
    };
    expect(sheets.call("main", true)).toBe("Timeout");
  });
});

test("HtmlService strips what looks like a comment from scripts, inside strings too", () => {
  const files = {
    "page.html":
      "<a href='https://a.invalid'><!-- note --><script>a = `x/* y */z`;\nb = 'https://b.invalid';\n</script>",
  };
  const sheets = running(
    "SpreadsheetApp.getUi().showSidebar(HtmlService.createHtmlOutputFromFile('page').setWidth(500))",
    { files },
  );
  sheets.call("main");
  expect(sheets.ui.sidebar).toMatchObject({
    html: "<a href='https://a.invalid'><script>a = `xz`;\nb = 'https:\n</script>",
    width: 300,
  });
});
