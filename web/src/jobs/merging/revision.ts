/** A revised schedule against a job's poles. It changes only what it has a column for. */
import { type Draft, mapTexts } from "../../case/draft";
import { groupOf, inputOf, keysBeside } from "../../case/schema";
import { type Plan, type PoleEntry, valueIn } from "../storage/records";
import { except, explicit, joined, only, plainPlan, planOf, planText } from "./parts";

const ANY_LOAD = ["shear", "moment", "reaction", "load", "wire", "carries"];
/** Keys that say one thing in different ways. A schedule that gives one of the first replaces all the second. */
const FAMILIES: [string[], string[]][] = [
  [
    ["soil", "layer"],
    ["soil", "layer", "known_to", "soil_class"],
  ],
  [
    ["soil_class", "lateral_pressure"],
    ["soil_class", "lateral_pressure"],
  ],
  [
    ["diameter", "side"],
    ["diameter", "side"],
  ],
  [ANY_LOAD, ["load_source", "moment", "reaction", "load", "basis"]],
  // A moment alone says nothing of the shear beside it.
  [ANY_LOAD.filter((key) => key !== "moment"), ["shear", "height"]],
];
/** They stay when all else is replaced, and nothing that was wrong with a row can rest on them. */
const HARMLESS = new Set([...keysBeside("name"), "method", "units", "basis"]);

/** A schedule often has these for only some poles, and the rest get them in the job. A blank leaves them. */
const FROM_ELSEWHERE = new Set(["boring", "latitude", "longitude"]);

const keysIn = (query: string) => query.split("&").map((piece) => piece.split("=", 1)[0] ?? "");

export interface Scope {
  /** Those that the schedule speaks for: a blank cell under one of its columns clears that key. */
  keys: ReadonlySet<string>;
  /** Otherwise the reader has only presumed that its loads are ultimate. */
  statesBasis: boolean;
}

export function spokenFor(entries: readonly PoleEntry[], targets: readonly string[]): Scope {
  const keys = new Set(targets.map((target) => target.split(".", 1)[0] ?? ""));
  const statesBasis = keys.has("basis");
  for (const { query } of entries) for (const key of keysIn(query)) keys.add(key);
  const replaced = FAMILIES.flatMap(([given, all]) => (given.some((key) => keys.has(key)) ? all : []));
  return { keys: new Set([...keys, ...replaced]), statesBasis };
}

export function revised(plan: Plan, entry: PoleEntry, scope: Scope): Plan {
  const given = new Set(keysIn(entry.query));
  const keys = new Set([...scope.keys].filter((key) => given.has(key) || !FROM_ELSEWHERE.has(key)));
  if (!scope.statesBasis && valueIn(planText(plan.query), "basis") === "working") keys.delete("basis");
  // Either side may be in other units than the pole will end with.
  const kept = except(explicit(plan.query), keys);
  const stillWrong = except(kept, HARMLESS) ? (plan.problems ?? []) : [];
  const givesLoads = ANY_LOAD.some((key) => keys.has(key));
  return {
    query: joined(only(explicit(planOf(entry.query)), keys), kept),
    rows: givesLoads ? entry.rows : plan.rows,
    problems: [...new Set([...(entry.problems ?? []), ...stillWrong])],
  };
}

export interface Difference {
  label: string;
  /** For each case, its text under that key; a line for each row. */
  texts: string[];
}

/** The keys under which the cases differ. */
export function differences(cases: readonly Draft[]): Difference[] {
  const drafts = cases.map((draft) =>
    mapTexts(
      draft,
      (input, text) => input.options?.find(([value]) => value === text)?.[1].replaceAll(",", "") ?? text,
    ),
  );
  const keys = new Set(drafts.flatMap((draft) => draft.map(([key]) => key)));
  return [...keys].flatMap((key) => {
    const texts = drafts.map((draft) =>
      draft.flatMap(([each, text]) => (each === key ? [text] : [])).join("\n"),
    );
    return new Set(texts.map(spelling)).size > 1
      ? [{ label: groupOf(key) ? inputOf(key).label : key, texts }]
      : [];
  });
}

/** "12 ft" and "12ft" are one value. */
const spelling = (text: string) => text.replace(/(\d) (?=[a-z])/gi, "$1");

export const planDifferences = (...queries: string[]) => differences(queries.map(plainPlan));
