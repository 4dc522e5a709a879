/** What is amiss with holes that are dug, for a revision's preview and a merge's report. */
import { ask } from "../runtime/engine";
import type { Solved } from "./results";
import { sinceDug } from "./standing";
import type { Pole } from "./storage/records";

export function solved(poles: readonly Pole[]): Promise<Solved[]> {
  return ask("schedule.solve", {
    cases: poles.map(({ query, rows, problems }) => ({ query, rows, problems })),
  });
}

/** For each pole, nothing if its record agrees with its plan. */
export async function holeTroubles(poles: readonly Pole[]): Promise<string[]> {
  return (await solved(poles)).map(({ values: { short, reason, confirmation } }, at) => {
    const unchecked = confirmation ? "" : "Its as-dug check is unfinished.";
    return [short || reason || unchecked, sinceDug(poles[at] as Pole)].filter(Boolean).join(" ");
  });
}
