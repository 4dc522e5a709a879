/** Pairs poles that come with no identity, from a schedule or an old file, with a job's own. */
import { type Pole, type PoleEntry, valueIn } from "../storage/records";
import { inTurns } from "../turns";
import { samePlan } from "./parts";
import { isBinned } from "./poles";

export interface Paired<T> {
  entry: T;
  pole?: Pole;
  /** Its name, and which of those with that name it is. */
  key: string;
}

/** Among more of one name than this, plans are not compared: they pair in order. */
const MOST_TWINS = 20;

function nameKey({ query }: PoleEntry): string {
  return valueIn(query, "name").normalize().trim().replace(/\s+/g, " ").toLowerCase();
}

function byName<T>(items: readonly T[], entryOf: (item: T) => PoleEntry): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const name = nameKey(entryOf(item));
    if (!groups.get(name)?.push(item)) groups.set(name, [item]);
  }
  return groups;
}

/** Poles of one name pair by their plans, and then in order. One in the bin is paired last. */
export async function pairedByName<T extends PoleEntry>(
  poles: readonly Pole[],
  entries: readonly T[],
): Promise<Paired<T>[]> {
  const held = byName(poles, (pole) => pole);
  const pairs = entries.map((entry): Paired<T> => ({ entry, key: "" }));
  await inTurns([...byName(pairs, ({ entry }) => entry)], ([name, twins]) => {
    const all = held.get(name) ?? [];
    const free = all.filter((pole) => !isBinned(pole));
    const isInDoubt = free.length * twins.length > 1 && free.length + twins.length <= MOST_TWINS;
    for (const pair of isInDoubt ? twins : []) {
      const at = free.findIndex(({ query }) => samePlan(query, pair.entry.query));
      if (at >= 0) [pair.pole] = free.splice(at, 1);
    }
    free.push(...all.filter(isBinned));
    for (const [number, pair] of twins.entries()) {
      pair.pole ??= free.shift();
      pair.key = `${name} ${number}`;
    }
  });
  return pairs;
}
