/** A stored pole as the versions of its four parts, and back. */
import { draftQuery, parseDraft } from "../../case/draft";
import { hasOwnGround, ungrounded } from "../borings/ground";
import {
  type Clock,
  type Part,
  type Piece,
  type Plan,
  type Pole,
  type Version,
  valueIn,
} from "../storage/records";
import { except, explicitPlan, joined, NAME, only, planOf, planText, recordOf, sorted } from "./parts";
import { seenWith } from "./seen";
import { digest } from "./versions";

export type Parts = Record<Part, [Version<Piece>, ...Version<Piece>[]]>;

const UNITS = new Set(["units"]);
const LABELS = new Set([...NAME, ...UNITS]);

export function nameKey({ query }: Plan): string {
  return valueIn(query, "name").normalize().trim().replace(/\s+/g, " ");
}

/** Two versions of a part with one key say the same. Stored clocks hold digests of these. */
export const KEYS: Record<Part, (piece: Piece) => string> = {
  name: nameKey,
  units: ({ query }) => (/si/i.test(query) ? "si" : ""),
  // What a boring wrote is the boring's, and is written again after any merge.
  plan: (plan) =>
    [
      planText(plan.ground && !hasOwnGround(plan) ? ungrounded(plan).query : plan.query),
      ...(plan.problems ?? []),
    ].join("\n"),
  record: ({ query }) => query && draftQuery(sorted(parseDraft(query))),
};

export function byPart<T>(make: (part: Part) => T): Record<Part, T> {
  return { name: make("name"), units: make("units"), plan: make("plan"), record: make("record") };
}

/** JSON leaves out what is undefined, and so must the database. */
export function defined<T extends object>(fields: T): T {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as T;
}

export function planIn({ query, rows, problems, ground }: Plan): Plan {
  const listed = <T>(list?: T[]) => (list?.length ? list : undefined);
  return defined({ query: planOf(query), rows: listed(rows), problems: listed(problems), ground });
}

/** Every number has its unit, so that a part means the same beside another's display units. */
export function piecesOf(whole: Piece): Record<Part, Piece> {
  const { query, planSeen } = whole;
  return {
    name: { query: only(query, NAME) },
    units: { query: only(query, UNITS) },
    plan: { ...planIn(whole), query: except(explicitPlan(planOf(query)), LABELS) },
    record: defined({ query: recordOf(query), planSeen }),
  };
}

/** A part that was never edited is known by its content, so that copies of it need no common history. */
export function birth(key: string): Clock {
  return key ? { [digest(key)]: 1 } : {};
}

export function partsOf(pole: Pole): Parts {
  const { clocks, rivals } = pole;
  const pieces = piecesOf(clocks ? pole : { ...pole, planSeen: seenWith(pole, pole.query) });
  return byPart((part) => [
    { value: pieces[part], clock: clocks?.[part] ?? birth(KEYS[part](pieces[part])) },
    ...(rivals?.[part] ?? []),
  ]);
}

/** `typed` is the first versions as one query, where there is one to keep as it was typed. */
export function withParts(pole: Pole, parts: Record<Part, Version<Piece>[]>, typed?: string): Pole {
  const first = byPart((part) => parts[part][0] as Version<Piece>);
  const rivals = defined(byPart((part) => (parts[part].length > 1 ? parts[part].slice(1) : undefined)));
  const { rows, problems, ground } = first.plan.value;
  return defined({
    ...pole,
    query: typed ?? joined(...Object.values(first).map(({ value }) => value.query)),
    rows,
    problems,
    ground,
    planSeen: first.record.value.planSeen,
    clocks: byPart((part) => first[part].clock),
    rivals: Object.keys(rivals).length ? rivals : undefined,
  });
}
