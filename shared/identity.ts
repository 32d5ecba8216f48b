// What the Worker, the set-up check and the local key server must agree on about Google's ID tokens.
export const GOOGLE_KEYS_URL = "https://www.googleapis.com/oauth2/v3/certs";
export const GOOGLE_ISSUERS = ["https://accounts.google.com", "accounts.google.com"];

/** The Workspace domain. Google does not promise `hd` in an Apps Script token, so a verified address stands in. */
export function domainOf({ hd, email, email_verified }: Record<string, unknown>): string | undefined {
  if (typeof hd === "string") return hd.toLowerCase();
  const verified = email_verified === true || email_verified === "true";
  return verified && typeof email === "string" ? /@([^@]+)$/.exec(email)?.[1].toLowerCase() : undefined;
}
