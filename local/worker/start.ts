// The built Worker in workerd, set up from wrangler.toml. Nothing that it sends reaches a network.
import { readFileSync } from "node:fs";
import { convertV4MiniflareOptions, Miniflare, Response } from "miniflare";
import { parse } from "smol-toml";
import { GOOGLE_KEYS_URL } from "../../shared/identity.ts";
import { fromRoot } from "../scripts/paths.ts";
import { type Issuer, LOCAL_AUDIENCE, LOCAL_DOMAIN, newIssuer } from "./issuer.ts";

interface Rate {
  limit: number;
  period: 10 | 60;
}

interface WranglerConfig {
  compatibility_date: string;
  durable_objects: { bindings: { name: string; class_name: string }[] };
  ratelimits?: { name: string; namespace_id: string; simple: Rate }[];
}

export interface WorkerOptions {
  /** In place of the settings that admit the local issuer's tokens. */
  vars?: Record<string, string>;
  /** In place of wrangler.toml's rate; false removes the binding. */
  rate?: Rate | false;
}

export interface LocalWorker {
  fetch: Miniflare["dispatchFetch"];
  /** Signs tokens. Replacing it rotates the keys. */
  issuer: Issuer;
  keyServerDown: boolean;
  /** The addresses that the Worker has asked for. */
  outbound: string[];
  /** The last lines that the Worker logged. */
  logs: string[];
  close(): Promise<void>;
}

const LOG_LINES_KEPT = 1000;

export async function startWorker(script: string, { vars, rate }: WorkerOptions = {}): Promise<LocalWorker> {
  const config = parse(readFileSync(fromRoot("wrangler.toml"), "utf8")) as unknown as WranglerConfig;
  const issuer = await newIssuer();
  const miniflare = new Miniflare(
    convertV4MiniflareOptions({
      script,
      modules: true,
      cf: false,
      host: "127.0.0.1",
      compatibilityDate: config.compatibility_date,
      bindings: vars ?? { AUDIENCE: LOCAL_AUDIENCE, ALLOWED_DOMAINS: LOCAL_DOMAIN },
      durableObjects: Object.fromEntries(
        config.durable_objects.bindings.map(({ name, class_name }) => [
          name,
          { className: class_name, useSQLite: true },
        ]),
      ),
      ratelimits: Object.fromEntries(
        rate === false
          ? []
          : (config.ratelimits ?? []).map(({ name, ...limiter }) => [
              name,
              { ...limiter, simple: rate ?? limiter.simple },
            ]),
      ),
      outboundService: ({ url }) => {
        worker.outbound.push(url);
        const served = url === GOOGLE_KEYS_URL && !worker.keyServerDown;
        return served
          ? Response.json({ keys: [worker.issuer.publicKey] })
          : new Response("Unavailable", { status: 503 });
      },
      handleStructuredLogs: ({ message }) => {
        if (worker.logs.push(message) > LOG_LINES_KEPT) worker.logs.shift();
      },
    }),
  );
  const worker: LocalWorker = {
    fetch: miniflare.dispatchFetch,
    issuer,
    keyServerDown: false,
    outbound: [],
    logs: [],
    close: () => miniflare.dispose(),
  };
  await miniflare.ready;
  return worker;
}
