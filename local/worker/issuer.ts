// Stands in for Google's sign-in, with keys that exist only while this process runs.
import { randomUUID } from "node:crypto";
import { exportJWK, generateKeyPair, type JWK, SignJWT } from "jose";
import { GOOGLE_ISSUERS } from "../../shared/identity.ts";

export const LOCAL_AUDIENCE = "stand-in.apps.googleusercontent.com";
export const LOCAL_DOMAIN = "example.edu";

export interface Issuer {
  publicKey: JWK;
  /** A token that the local Worker admits, unless `claims` say otherwise. An undefined claim is left out. */
  token(claims?: Record<string, unknown>): Promise<string>;
}

export async function newIssuer(kid: string = randomUUID()): Promise<Issuer> {
  const { publicKey, privateKey } = await generateKeyPair("RS256");
  return {
    publicKey: { ...(await exportJWK(publicKey)), kid, alg: "RS256", use: "sig" },
    token(claims) {
      const iat = Math.floor(Date.now() / 1000);
      const account = { sub: "1", hd: LOCAL_DOMAIN, email: `teacher@${LOCAL_DOMAIN}`, email_verified: true };
      return new SignJWT({ iss: GOOGLE_ISSUERS[0], aud: LOCAL_AUDIENCE, iat, exp: iat + 3600, ...account, ...claims })
        .setProtectedHeader({ alg: "RS256", kid, typ: "JWT" })
        .sign(privateKey);
    },
  };
}
