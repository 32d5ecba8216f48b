import { ringOf } from "./ring.ts";

/** For each round, each place's group. Sizes are even, and no two places share a group twice. */
export type Design = number[][];

/** As many rounds as the known constructions give, but no more than `wanted`. */
export function construct(places: number, groups: number, wanted: number): Design {
  const size = Math.ceil(places / groups);
  const pairs = size === 2 && places >= 2 * groups - 1;
  return pairs ? roundRobin(places, groups, wanted) : transversal(places, groups, wanted);
}

/** One place stands in the middle of a circle of the others, which turns. With an odd number the middle is empty. */
function roundRobin(places: number, groups: number, wanted: number): Design {
  const circle = 2 * groups - 1;
  return Array.from({ length: Math.min(wanted, circle) }, (_, round) =>
    Array.from({ length: places }, (_, place) => {
      const along = (place + round) % circle;
      return place === circle ? 0 : Math.min(along, circle - along);
    }),
  );
}

/**
 * Places stand in bands of one for each group, and band b moves on by r times b groups in round r. Two places in
 * different bands then meet at most once, and those of one band never, so further rounds can be held within the bands.
 */
function transversal(places: number, groups: number, wanted: number): Design {
  const size = Math.ceil(places / groups);
  const ring = ringOf(groups);
  const shifts = Array.from({ length: size > ring.units ? 1 : Math.min(wanted, ring.units) }, (_, round) =>
    Array.from({ length: size }, (_, band) => (round === 0 ? 0 : ring.multiply(ring.spread(round), ring.spread(band)))),
  );
  const design = shifts.map((shift) =>
    Array.from({ length: places }, (_, place) => ring.add(place % groups, shift[Math.floor(place / groups)])),
  );
  const groupsInBand = groups / size;
  if (design.length >= wanted || size < 2 || !Number.isInteger(groupsInBand) || places !== size * groups) return design;
  const within = construct(groups, groupsInBand, wanted - design.length).map((round) =>
    Array.from({ length: places }, (_, place) => Math.floor(place / groups) * groupsInBand + round[place % groups]),
  );
  return [...design, ...within];
}
