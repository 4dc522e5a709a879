/** Pairs poles that come with no identity, from a schedule or an old file, with a job's own. */
import { type Pole, type PoleEntry, placeOf } from "../storage/records";
import { inTurns } from "../turns";
import { isBinned } from "./bin";
import { boringKey } from "./borings";
import { samePlan } from "./parts";
import { birth, nameKey } from "./pieces";

export interface Paired<T> {
  entry: T;
  pole?: Pole;
  /** It has another name, and stands where the pole does. */
  isRenamed?: boolean;
  /** Its name, and which of those with that name it is. */
  key: string;
}

/** Among more of one name than this, plans are not compared: they pair in order. */
const MOST_TWINS = 20;

export function spot({ query }: PoleEntry): string[] {
  const place = placeOf(query);
  return place ? [`${place.latitude.toFixed(6)} ${place.longitude.toFixed(6)}`] : [];
}

const loosely = (entry: PoleEntry) => [boringKey(nameKey(entry))];
/** For those that no name pairs, in turn: a name spelled another way, the name that a pole came with, its very spot. */
const LIKENESSES: [ofPole: (pole: Pole) => string[], ofEntry: (entry: PoleEntry) => string[]][] = [
  [loosely, loosely],
  [(pole) => Object.keys(pole.clocks?.name ?? {}), (entry) => Object.keys(birth(nameKey(entry)))],
  [spot, spot],
];

async function grouped<T>(items: Iterable<T>, keysOf: (item: T) => string[]): Promise<Map<string, T[]>> {
  const groups = new Map<string, T[]>();
  await inTurns(items, (item) => {
    for (const key of keysOf(item)) if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  });
  return groups;
}

/** Poles of one name pair by their plans, and then in order. One in the bin is paired last, and only by its name. */
export async function pairedByName<T extends PoleEntry>(
  poles: readonly Pole[],
  entries: readonly T[],
): Promise<Paired<T>[]> {
  const held = await grouped(poles, (pole) => [nameKey(pole)]);
  const pairs = entries.map((entry): Paired<T> => ({ entry, key: "" }));
  await inTurns(await grouped(pairs, ({ entry }) => [nameKey(entry)]), ([name, twins]) => {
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
  for (const [ofPole, ofEntry] of LIKENESSES) {
    const taken = new Set(pairs.map(({ pole }) => pole));
    const free = await grouped(poles, (pole) => (taken.has(pole) || isBinned(pole) ? [] : ofPole(pole)));
    for (const [key, [pair, ...more]] of await grouped(pairs, ({ pole, entry }) =>
      pole ? [] : ofEntry(entry),
    )) {
      const [pole, ...others] = free.get(key) ?? [];
      if (pair && pole && !more.length && !others.length)
        Object.assign(pair, { pole, isRenamed: ofPole === spot });
    }
  }
  return pairs;
}
