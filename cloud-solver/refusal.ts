import { ERROR_STATUSES, type ErrorCode } from "../shared/wire.ts";

/** A request that gets no answer, for a cause that the caller is told. */
export class Refusal extends Error {
  readonly code: ErrorCode;
  readonly headers: Record<string, string>;

  constructor(code: ErrorCode, message: string, headers: Record<string, string> = {}) {
    super(message);
    this.code = code;
    this.headers = headers;
  }
}

/** Only the code is logged: a message may quote the request. */
export function responseFor(error: unknown): Response {
  const known = error instanceof Refusal;
  const { code, message, headers } = known
    ? error
    : new Refusal("solver-failed", "The search failed or ran out of CPU or memory. Try again.");
  const status = ERROR_STATUSES[code];
  console.log(JSON.stringify({ status, code, cause: known ? undefined : (error as Error | null)?.name }));
  const challenge: Record<string, string> = status === 401 ? { "WWW-Authenticate": "Bearer" } : {};
  return Response.json({ error: { code, message } }, { status, headers: { ...challenge, ...headers } });
}
