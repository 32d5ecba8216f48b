import * as z from "zod/mini";
import { InputError } from "../../shared/input-error.ts";
import type { Reply, ServerApi } from "./api.ts";
import { attempt, Failure, faultFrom } from "./faults.ts";

/** `types` is never set. It lets the compiler hold a public function to what the sidebar expects of it. */
type Public<Signature> = ((json: string) => string) & { types?: Signature };

export type Endpoint<Name extends keyof ServerApi> = Public<
  (argument: Parameters<ServerApi[Name]>[0]) => ReturnType<ServerApi[Name]>
>;

function parseArgument<Argument>(schema: z.ZodMiniType<Argument>, json: unknown): Argument {
  const parsed = z.safeParse(
    schema,
    attempt(() => (typeof json === "string" ? JSON.parse(json) : undefined)),
  );
  if (parsed.success) return parsed.data;
  const place = parsed.error.issues[0].path.join(".").slice(0, 100) || "argument";
  throw new Failure(
    "bad-argument",
    `GroupUp could not use this request: its "${place}" is missing or not valid. Close the sidebar and open it again.`,
  );
}

/** A public function: JSON in, checked against `schema`; JSON out, with the value or the fault. */
export function endpoint<Argument, Value>(
  schema: z.ZodMiniType<Argument>,
  handle: (argument: Argument) => Value,
): Public<(argument: Argument) => Value> {
  const answer = (json: string): Reply<Value> => {
    try {
      return { ok: true, value: handle(parseArgument(schema, json)) };
    } catch (error) {
      if (error instanceof InputError) return { ok: false, fault: { code: "bad-argument", message: error.message } };
      return { ok: false, fault: faultFrom(error) };
    }
  };
  return (json) => JSON.stringify(answer(json));
}
