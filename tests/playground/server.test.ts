import { spawn } from "node:child_process";
import { once } from "node:events";
import { request } from "node:http";
import { afterAll, beforeAll, expect, test } from "vitest";
import { TOKEN_HEADER } from "../../local/playground/protocol.ts";
import { fromRoot } from "../../local/scripts/paths.ts";

const start = (PORT) =>
  spawn(process.execPath, [fromRoot("local/playground/main.ts")], { env: { ...process.env, PORT } });

let playground;
let url;
let token;
beforeAll(async () => {
  playground = start("0");
  const [printed] = await once(playground.stdout, "data");
  [url] = /http:\S+/.exec(printed);
  [token] = /[\da-f-]{36}/.exec(await (await fetch(url)).text());
});
afterAll(async () => {
  playground.kill();
  await once(playground, "exit");
});

/** Through node:http, since fetch would not send a Host or Origin of our choosing. */
async function statusOf(headers, body = '{"type":"look"}') {
  const [response] = await once(request(`${url}api/action`, { method: "POST", headers }).end(body), "response");
  return response.resume().statusCode;
}

test("it prints a loopback address, where its own page may call it", async () => {
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect(await statusOf({ [TOKEN_HEADER]: token, Origin: url.slice(0, -1) })).toBe(200);
  expect(await statusOf({ [TOKEN_HEADER]: token }, "nonsense")).toBe(400);
});

test("other pages may not", async () => {
  expect(await statusOf({})).toBe(403);
  for (const foreign of [
    { Origin: "https://example.com" },
    { Origin: "null" },
    { Host: "example.com" },
    { "Sec-Fetch-Site": "cross-site" },
  ])
    expect(await statusOf({ [TOKEN_HEADER]: token, ...foreign })).toBe(403);
});

test.each([
  ["is taken", () => new URL(url).port, "cannot listen on port"],
  ["is no number", () => "eighty", "PORT must be a number"],
])("a PORT that %s is reported", async (_, port, message) => {
  const second = start(port());
  const [[said], [status]] = await Promise.all([once(second.stderr, "data"), once(second, "exit")]);
  expect([status, `${said}`]).toEqual([1, expect.stringContaining(message)]);
});
