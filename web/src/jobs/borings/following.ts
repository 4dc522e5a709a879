/** Keeps each pole's ground the same as its boring's. */
import { useEffect } from "preact/hooks";
import { ask } from "../../runtime/engine";
import { toast } from "../../ui/toast";
import { isBinned } from "../merging/bin";
import { planIn } from "../merging/pieces";
import { regrounded } from "../merging/poles";
import type { Plan, Pole } from "../storage/records";
import { put, readAllPoles, readBorings } from "../storage/store";
import { inTurns } from "../turns";
import { grounded, isBehind, type Source, sourceFor, sourcesOf } from "./ground";

/** Each plan with the ground of its source, if it has one that is settled. */
export async function withGround(plans: readonly (readonly [Plan, Source | undefined])[]): Promise<Plan[]> {
  const answers = new Map<string, string>();
  const open = new Map<string, [string, string]>();
  const shallower = (...depths: [string, string]) => {
    const key = JSON.stringify(depths);
    if (!answers.has(key)) open.set(key, depths);
    return answers.get(key) ?? "";
  };
  for (;;) {
    const made: Plan[] = [];
    await inTurns(plans, ([plan, source]) =>
      made.push(source && !source.problem ? grounded(plan, source, shallower) : plan),
    );
    if (!open.size) return made;
    const found = await ask<string[]>("job.shallower", { pairs: [...open.values()] });
    for (const [at, key] of [...open.keys()].entries()) answers.set(key, found[at] ?? "");
    open.clear();
  }
}

let following = Promise.resolve();

/** After a boring, or a pole's choice of one, has changed. */
export function followBorings(job: string): Promise<void> {
  following = following.catch(() => {}).then(() => follow(job));
  return following;
}

/** Whenever `behind`, a pole that has yet to follow, is another. */
export function useFollowing(job: string, behind: unknown): void {
  useEffect(() => void (behind && followBorings(job).catch(({ message }) => toast(message))), [behind]);
}

async function follow(job: string): Promise<void> {
  const sources = sourcesOf(await readBorings(job));
  if (!sources.size) return;
  const behind: [Pole, Source][] = [];
  await inTurns(await readAllPoles(job), (pole) => {
    const source = sourceFor(pole, sources);
    if (source && isBehind(pole, source) && !isBinned(pole)) behind.push([pole, source]);
  });
  const plans = await withGround(behind.map(([pole, source]) => [planIn(pole), source]));
  const poles: Pole[] = [];
  await inTurns(behind.entries(), ([at, [pole]]) => poles.push(regrounded(pole, plans[at] as Plan)));
  if (poles.length) put([], poles);
}
