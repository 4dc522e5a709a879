/** A boring's soil, water and rock, written into a pole's own case so that its link needs no job. */
import { draftQuery, parseDraft, textOf } from "../../case/draft";
import { boringKey, isBoringBinned, logOf, logsOf } from "../merging/borings";
import { except, explicit, joined, only, SOIL_KEYS, sorted } from "../merging/parts";
import { digest } from "../merging/versions";
import { type Boring, type Plan, valueIn } from "../storage/records";

/** Of the pole's own depth and the boring's, the shallower stands. */
const LEVELS = ["water", "rock"];
const LOGGED: ReadonlySet<string> = new Set([...SOIL_KEYS, "known_to"]);
const GROUND: ReadonlySet<string> = new Set([...LOGGED, ...LEVELS]);
const NAME: ReadonlySet<string> = new Set(["boring"]);

/** A job's borings by their keys, each with what it gives a pole, or else why it gives nothing. */
export type Sources = ReadonlyMap<string, Source>;
export interface Source {
  name: string;
  keys: string;
  from: string;
  problem: string;
}

export function sourceOf(boring: Boring): Source {
  const { name, case: keys } = logOf(boring);
  const trouble = logsOf(boring).length > 1 ? "two versions" : keys ? "" : "open questions";
  const problem = trouble && `Its boring, ${name}, has ${trouble}. Settle that under Borings.`;
  return { name, keys: keys ?? "", from: digest(keys ?? ""), problem };
}

export function sourcesOf(borings: readonly Boring[]): Sources {
  const live = borings.filter((boring) => !isBoringBinned(boring));
  return new Map(live.map(sourceOf).map((source) => [boringKey(source.name), source]));
}

export function sourceFor({ query }: Plan, sources: Sources): Source | undefined {
  const name = sources.size ? valueIn(query, "boring").trim() : "";
  return name ? sources.get(boringKey(name)) : undefined;
}

const groundIn = (query: string) => only(explicit(query), GROUND);
const plain = (keys: string) => draftQuery(sorted(parseDraft(keys)));

/** Whether someone has given the pole other ground than its boring's. It is then never overwritten unasked. */
export function hasOwnGround({ query, ground }: Plan): boolean {
  if (!ground) return only(query, SOIL_KEYS) !== "";
  return only(query, GROUND) !== ground.wrote && plain(groundIn(query)) !== plain(ground.wrote);
}

export function isBehind(plan: Plan, source: Source): boolean {
  return !source.problem && plan.ground?.from !== source.from && !hasOwnGround(plan);
}

/** The plan as it would be had no boring been used: what it had before, and what has been typed over since. */
export function ungrounded(plan: Plan): Plan {
  const { ground, ...rest } = plan;
  if (!ground) return plan;
  const now = groundIn(plan.query);
  const own = [LOGGED, ...LEVELS.map((key) => new Set([key]))].map((keys) =>
    only(plain(only(now, keys)) === plain(only(ground.wrote, keys)) ? ground.own : now, keys),
  );
  return { ...rest, query: joined(except(plan.query, GROUND), ...own) };
}

export function naming(plan: Plan, boring: string): Plan {
  return { ...plan, query: joined(except(plan.query, NAME), boring && draftQuery([["boring", boring]])) };
}

/** Only Python can compare two depths as typed. */
export type Shallower = (own: string, logged: string) => string;

export function grounded(plan: Plan, { keys, from }: Source, shallower: Shallower): Plan {
  const bare = ungrounded(plan);
  const own = only(bare.query, GROUND) && groundIn(bare.query);
  const [held, logged] = [parseDraft(own), parseDraft(keys)];
  const levels = LEVELS.flatMap((key) => {
    const [ours, theirs] = [textOf(held, key).trim(), textOf(logged, key)];
    const level = ours && theirs ? shallower(ours, theirs) : ours || theirs;
    return level ? [[key, level] as const] : [];
  });
  const wrote = joined(only(keys, LOGGED), draftQuery(levels));
  return { ...bare, query: joined(except(bare.query, GROUND), wrote), ground: { from, wrote, own } };
}
