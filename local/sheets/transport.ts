/** Says what google.script.run could not carry in this value, or nothing if it can carry all of it. */
export function uncarriable(value: unknown, parents: unknown[] = []): string | undefined {
  if (value === null || ["string", "number", "boolean", "undefined"].includes(typeof value)) return undefined;
  if (parents.includes(value)) return "a circular reference";
  // By tag, as the value may come from another realm.
  const kind = Object.prototype.toString.call(value).slice("[object ".length, -1);
  if (kind !== "Object" && kind !== "Array") return `a ${kind}`;
  for (const item of Object.values(value as object)) {
    const fault = uncarriable(item, [...parents, value]);
    if (fault) return fault;
  }
  return undefined;
}
