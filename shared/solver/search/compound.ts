import { NONE } from "../problem.ts";
import type { Search } from "./search.ts";

/** Several swaps made as one, for changes that single swaps could reach only by breaking something on the way. */
export class Compound {
  private readonly search: Search;
  /** Round, leaver, home, joiner and away of each swap made. */
  private readonly made: number[] = [];

  constructor(search: Search) {
    this.search = search;
  }

  static suits({ model }: Search): boolean {
    return model.blocks.length > 0 || model.rounds > 1;
  }

  /** Makes one random change, and says whether it found one to make. */
  make(): boolean {
    const { model, run } = this.search;
    this.made.length = 0;
    run.work += 80;
    const ofBlocks = model.blocks.length > 0 && (model.rounds === 1 || run.random.below(4) > 0);
    if (ofBlocks) this.tradeBlock();
    else this.tradeSchedules();
    return this.made.length > 0;
  }

  undo(): void {
    const { made } = this;
    for (let at = made.length - 5; at >= 0; at -= 5)
      this.search.swap(made[at], made[at + 3], made[at + 2], made[at + 1], made[at + 4]);
  }

  private swap(round: number, leaver: number, home: number, joiner: number, away: number): void {
    this.search.swap(round, leaver, home, joiner, away);
    this.made.push(round, leaver, home, joiner, away);
  }

  /** Two students trade places in every round. Among the rounds themselves, that makes no new repeat. */
  private tradeSchedules(): void {
    const { model, run, grouping } = this.search;
    const { students, rounds } = model;
    const a = run.random.below(students);
    const b = run.random.below(students);
    run.work += 5 * rounds;
    for (let round = 0; round < rounds; round++) {
      const home = grouping.groupOf[round * students + a];
      const away = grouping.groupOf[round * students + b];
      if (home !== away && this.search.isFree(round, a) && this.search.isFree(round, b))
        this.swap(round, a, home, b, away);
    }
  }

  /** A block moves whole, in trade for as many from another group, who take their own blocks along. */
  private tradeBlock(): void {
    const { search } = this;
    const { students, groups, rounds, blocks, blockOf } = search.model;
    const { random } = search.run;
    const { groupOf, members, first, size } = search.grouping;
    const round = random.below(rounds);
    const block = blocks[random.below(blocks.length)];
    const home = groupOf[round * students + block[0]];
    const away = random.below(groups);
    const team = round * groups + away;
    if (home === away || !search.isFree(round, block[0])) return;

    const leavers = this.withBlock(round, block[0]);
    const joiners: number[] = [];
    const wanted = leavers.length - (search.mayShift(round, home, away) ? random.below(2) : 0);
    const offset = random.below(size[team]);
    const seen = new Set<number>();
    for (let step = 0; step < size[team] && joiners.length < wanted; step++) {
      const student = members[first[team] + ((offset + step) % size[team])];
      if (!search.isFree(round, student) || seen.has(blockOf[student])) continue;
      if (blockOf[student] !== NONE) seen.add(blockOf[student]);
      const party = this.withBlock(round, student);
      if (joiners.length + party.length <= wanted) for (const member of party) joiners.push(member);
    }
    if (joiners.length < wanted) return;
    leavers.forEach((leaver, place) => {
      this.swap(round, leaver, home, joiners[place] ?? students, away);
    });
  }

  /** The student, with those of their block who are in the same group. */
  private withBlock(round: number, student: number): number[] {
    const { model, grouping, run } = this.search;
    const seats = round * model.students;
    const block = model.blockOf[student] === NONE ? [student] : model.blocks[model.blockOf[student]];
    run.work += 60 + 10 * block.length;
    return block.filter((mate) => grouping.groupOf[seats + mate] === grouping.groupOf[seats + student]);
  }
}
