/** What a schedule would do to a job that has poles already. */

import { placed } from "../actions";
import { withGround } from "../borings/following";
import { hasOwnGround, type Source, type Sources, sourceFor, sourcesOf, ungrounded } from "../borings/ground";
import { holeTrouble, solved } from "../holes";
import { isBinned, restored } from "../merging/bin";
import { pairedByName, spot } from "../merging/pairing";
import { except, hasRecord, joined, NAME, only, SOIL_KEYS, samePlan } from "../merging/parts";
import { planIn } from "../merging/pieces";
import { replanned } from "../merging/poles";
import { planDifferences, revised, type Scope, spokenFor } from "../merging/revision";
import { newAuthor } from "../merging/versions";
import type { Solved } from "../results";
import type { Job, Plan, Pole, PoleEntry } from "../storage/records";
import { valueIn } from "../storage/records";
import { readWholeJob } from "../storage/store";
import { inTurns } from "../turns";

export interface Change {
  was: Pole;
  is: Pole;
  /** Why a hole that is already dug will not do. */
  shallow?: string;
  /** It now needs less depth, as when a load has been left out. */
  isEased?: boolean;
  results?: Solved[];
}

export interface Revision {
  job: Job;
  added: Pole[];
  changed: Change[];
  same: number;
  /** In the job, and not in the schedule. */
  gone: Pole[];
  /** They follow a boring, so a new soil in the schedule is not used. */
  keepingBoring: Pole[];
  /** They move to just where another pole stood. */
  renumbered: Pole[];
}

const CHUNK = 50;
const SAME_FT = 0.01;

export async function revisionOf(job: Job, entries: PoleEntry[], targets: string[]): Promise<Revision> {
  const { poles, borings } = await readWholeJob(job);
  const [sources, keys, author] = [sourcesOf(borings), spokenFor(entries, targets), newAuthor()];
  const pairs = await pairedByName(poles, entries);
  const held = pairs.flatMap(({ pole, entry, isRenamed }) =>
    pole
      ? [
          {
            pole,
            entry: isRenamed
              ? entry
              : { ...entry, query: joined(only(pole.query, NAME), except(entry.query, NAME)) },
          },
        ]
      : [],
  );
  const drafts: [Plan, Source | undefined][] = [];
  await inTurns(held, ({ pole, entry }) => drafts.push(revisedUnder(sources, planIn(pole), entry, keys)));
  const plans = await withGround(drafts);
  const changed: Change[] = [];
  const keepingBoring: Pole[] = [];
  await inTurns(held.entries(), ([at, { pole: was }]) => {
    const plan = plans[at] as Plan;
    const [before = "", after = ""] = [was, plan].map(({ ground }) => only(ground?.own ?? "", SOIL_KEYS));
    const hasUnusedSoil = !!was.ground && !!after && !samePlan(before, after);
    if (hasUnusedSoil) keepingBoring.push(was);
    const isSame =
      (was.problems ?? []).join() === (plan.problems ?? []).join() &&
      samePlan(was.ground?.own ?? "", plan.ground?.own ?? "") &&
      !planDifferences(was.query, plan.query).length;
    if (!isSame || isBinned(was))
      changed.push({ was, is: restored(isSame ? was : replanned(was, plan, author)) });
  });
  await weigh(changed);
  const spots = new Set(poles.flatMap((pole) => (isBinned(pole) ? [] : spot(pole))));
  const paired = new Set(held.map(({ pole }) => pole));
  return {
    job,
    added: placed(
      job.id,
      pairs.flatMap(({ pole, entry }) => (pole ? [] : [entry])),
      poles,
    ),
    changed,
    same: held.length - changed.length,
    gone: poles.filter((pole) => !paired.has(pole) && !isBinned(pole)),
    keepingBoring,
    renumbered: changed.flatMap(({ was, is }) =>
      spot(is).some((at) => at !== spot(was)[0] && spots.has(at)) && spot(was).length ? [is] : [],
    ),
  };
}

/** The revised plan, and the boring that is then to give its ground. The schedule revises what is the pole's own. */
function revisedUnder(
  sources: Sources,
  plan: Plan,
  entry: PoleEntry,
  keys: Scope,
): [Plan, Source | undefined] {
  const follows = !!plan.ground && !hasOwnGround(plan) && sourceFor(plan, sources)?.problem === "";
  const base = follows ? ungrounded(plan) : plan;
  const next = { ...revised(base, entry, keys), ground: base.ground };
  const isAssigned =
    valueIn(next.query, "boring") !== valueIn(plan.query, "boring") && !only(entry.query, SOIL_KEYS);
  return [next, follows || isAssigned || !hasOwnGround(next) ? sourceFor(next, sources) : undefined];
}

/** Solves each change both ways. */
async function weigh(changes: Change[]): Promise<void> {
  for (let at = 0; at < changes.length; at += CHUNK) {
    const some = changes.slice(at, at + CHUNK);
    const results = await solved(some.flatMap(({ was, is }) => [was, is]));
    for (const [index, change] of some.entries()) {
      const [was, is] = results.slice(2 * index) as [Solved, Solved];
      change.results = [was, is];
      change.isEased = (is.values.required ?? Infinity) < (was.values.required ?? 0) - SAME_FT;
      if (hasRecord(change.is.query)) change.shallow = holeTrouble(change.is, is);
    }
  }
}
