/** The keys of a pole's case, as text: the office's plan apart from the crew's record. */
import { type Draft, draftQuery, parseDraft } from "../../case/draft";
import { openedDraft, withExplicitUnits } from "../../case/meaning";
import { INPUTS, isRecordKey } from "../../case/schema";

const RECORD_KEYS = new Set([...INPUTS.keys()].filter(isRecordKey));
export const NAME: ReadonlySet<string> = new Set(["name"]);
export const SOIL_KEYS: ReadonlySet<string> = new Set(["soil", "layer", "soil_class"]);

const keyOf = (piece: string) => (piece.split("=", 1)[0] ?? "").trim().toLowerCase();

/** The pairs under `keys`, as typed. It parses nothing, since it runs on every pole of a long job. */
export function only(query: string, keys: ReadonlySet<string>): string {
  return joined(...query.split("&").filter((piece) => keys.has(keyOf(piece))));
}

export function except(query: string, keys: ReadonlySet<string>): string {
  return joined(...query.split("&").filter((piece) => !keys.has(keyOf(piece))));
}

export function joined(...queries: string[]): string {
  return queries.filter(Boolean).join("&");
}

export function explicit(query: string): string {
  return draftQuery(withExplicitUnits(parseDraft(query)));
}

/** Merging one pole asks the same of it many times. */
function remembering(work: (query: string) => string): typeof work {
  const known = new Map<string, string>();
  return (query) => {
    const answer = known.get(query) ?? work(query);
    if (known.size > 50) known.clear();
    known.set(query, answer);
    return answer;
  };
}

export function planOf(query: string): string {
  return except(query, RECORD_KEYS);
}

export function hasRecord(query: string): boolean {
  return only(query, RECORD_KEYS) !== "";
}

/** With its units, so that it means the same beside a plan that is shown in others. */
export const recordOf = remembering((query) => (hasRecord(query) ? only(explicit(query), RECORD_KEYS) : ""));

/** A plan as the form would write it, so that merely opening a pole changes nothing. */
export function plainPlan(query: string): Draft {
  const draft = withExplicitUnits(openedDraft(planOf(query)));
  return sorted(draft.filter(([key, text]) => key !== "units" || text !== "us"));
}

/** By key. Rows keep their order. */
export function sorted(draft: Draft): Draft {
  return [...draft].sort(([one], [other]) => Number(one > other) - Number(one < other));
}

export const explicitPlan = remembering(explicit);
export const planText = remembering((query) => draftQuery(plainPlan(query)));

export function samePlan(one: string, other: string): boolean {
  return one === other || planText(planOf(one)) === planText(planOf(other));
}
