// Replies to give in the Worker's place.
import { ERROR_STATUSES } from "../../shared/wire.ts";

export const CLOUDFLARE_1102 = { status: 503, body: "<!DOCTYPE html><title>Error 1102</title>" };

export const refusal = (code) => ({
  status: ERROR_STATUSES[code],
  body: JSON.stringify({ error: { code, message: `Refused as ${code}.` } }),
});
