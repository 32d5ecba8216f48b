import { timingSafeEqual } from "node:crypto";
import type { MiddlewareHandler } from "hono";
import { TOKEN_HEADER } from "./protocol.ts";

const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/;

/** Refuses a page that points its own domain name at this computer, and any request that another page makes. */
export const ownPageOnly: MiddlewareHandler = async (context, next) => {
  const { host = "", origin, "sec-fetch-site": site, "sec-fetch-dest": destination } = context.req.header();
  if (!LOOPBACK_HOST.test(host)) return context.text("The playground answers to 127.0.0.1 and localhost only.", 403);
  const isForeign = origin ? origin !== `http://${host}` : site === "cross-site" || site === "same-site";
  // Following a link here is harmless: the page that held the link cannot see the result.
  if (isForeign && !(context.req.method === "GET" && destination === "document"))
    return context.text("Other web pages may not call the playground.", 403);
  await next();
  context.header("Cache-Control", "no-store");
  context.header("Cross-Origin-Resource-Policy", "same-origin");
  context.header("X-Content-Type-Options", "nosniff");
};

/** The token stands in the playground's page, which no other page can read. */
export function tokenOnly(token: string): MiddlewareHandler {
  const expected = Buffer.from(token);
  return async (context, next) => {
    const given = Buffer.from(context.req.header(TOKEN_HEADER) ?? "");
    if (given.length !== expected.length || !timingSafeEqual(given, expected))
      return context.text("The playground has been restarted. Reload this page.", 403);
    await next();
  };
}
