/** What is amiss with holes that are dug, for a revision's preview and a merge's report. */
import { ask } from "../runtime/engine";
import { sourcesOf } from "./borings/ground";
import type { Solved } from "./results";
import { sinceDug, standingOf } from "./standing";
import type { Pole } from "./storage/records";
import { readBorings } from "./storage/store";

/** Poles of one job. Any that it holds come back unsolved. */
export async function solved(poles: readonly Pole[]): Promise<Solved[]> {
  const sources = sourcesOf(poles[0] ? await readBorings(poles[0].job) : []);
  const cases = poles.map((pole) => ({
    query: pole.query,
    rows: pole.rows,
    problems: standingOf(pole, sources).problems,
  }));
  return ask("schedule.solve", { cases });
}

/** Nothing if the pole's record agrees with its plan. */
export function holeTrouble(
  pole: Pole,
  { values: { short, reason, confirmation, warnings } }: Solved,
): string {
  return [short || reason || (!confirmation && warnings[0]), sinceDug(pole)].filter(Boolean).join(" ");
}
