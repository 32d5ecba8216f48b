export interface Env {
  /** The add-on's OAuth client ID. */
  AUDIENCE?: string;
  /** Workspace domains, separated by commas. */
  ALLOWED_DOMAINS?: string;
  SOLVER: DurableObjectNamespace;
  /** Absent where the admin had to remove the binding. */
  RATE_LIMITER?: RateLimit;
}

export interface Bound {
  Bindings: Env;
  Variables: { user: string };
}

export interface Access {
  audience: string;
  domains: string[];
  /** The settings without which everyone is refused. */
  missing: string[];
}

export function accessOf(env: Env): Access {
  const audience = `${env.AUDIENCE ?? ""}`.trim();
  const domains = `${env.ALLOWED_DOMAINS ?? ""}`.toLowerCase().match(/[^\s,]+/g) ?? [];
  const missing = [...(audience ? [] : ["AUDIENCE"]), ...(domains.length > 0 ? [] : ["ALLOWED_DOMAINS"])];
  return { audience, domains, missing };
}
