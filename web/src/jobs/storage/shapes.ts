/** Whether JSON from a file has the shape of a stored record. */
import type { Ground, Log, Piece, Pole } from "./records";

type Test = (value: unknown) => boolean;

const text: Test = (value) => typeof value === "string";
const number: Test = Number.isFinite;
const optional = (test: Test) => (value: unknown) => value === undefined || test(value);
const listOf = (test: Test) => (value: unknown) => Array.isArray(value) && value.every(test);
const isObject = (value: unknown): value is Record<string, unknown> => typeof value === "object" && !!value;
const mapOf = (test: Test) => (value: unknown) => isObject(value) && Object.values(value).every(test);
const having = (tests: Record<string, Test>) => (value: unknown) =>
  isObject(value) && Object.entries(tests).every(([key, test]) => test(value[key]));

const clock = mapOf(number);
const versionOf = (value: Test) => having({ value, clock });
const GROUND: Record<keyof Ground, Test> = { from: text, wrote: text, own: text };
const PIECE: Record<keyof Piece, Test> = {
  query: text,
  rows: optional(listOf(Number.isInteger)),
  problems: optional(listOf(text)),
  ground: optional(having(GROUND)),
  planSeen: optional(text),
};
const POLE: Record<Exclude<keyof Pole, "job">, Test> = {
  id: text,
  order: number,
  ...PIECE,
  clocks: optional(having({ name: clock, units: clock, plan: clock, record: clock })),
  rivals: optional(mapOf(listOf(versionOf(having(PIECE))))),
  photos: optional(listOf(text)),
  removedPhotos: optional(listOf(text)),
  deleted: optional(clock),
  restored: optional(clock),
};
const LOG: Record<keyof Log, Test> = {
  name: text,
  text,
  answers: mapOf(text),
  place: optional(having({ latitude: number, longitude: number })),
  case: (value) => value === null || text(value),
  binned: optional((value) => typeof value === "boolean"),
};

export const POLE_FIELDS = Object.keys(POLE);
export const isPole = having(POLE);
export const isLogVersion = versionOf(having(LOG));
