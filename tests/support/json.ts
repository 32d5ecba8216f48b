import fc from "fast-check";

const placesIn = (value) =>
  typeof value === "object" && value !== null
    ? Object.keys(value).flatMap((key) => [[value, key], ...placesIn(value[key])])
    : [];

/** A change to one part of a sound value. It gets further into a reader than arbitrary JSON does. */
export const oneChange = fc
  .tuple(
    fc.nat(),
    fc.oneof(
      fc.integer({ min: -2, max: 9 }),
      fc.constantFrom(2 ** 31, 2 ** 53, undefined, "", [], [[]]),
      fc.jsonValue(),
    ),
  )
  .map(([where, part]) => (sound) => {
    const changed = structuredClone(sound);
    const places = placesIn(changed);
    const [holder, key] = places[where % places.length];
    holder[key] = part;
    return changed;
  });
