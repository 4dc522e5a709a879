/** What is stored. Records of every earlier release must still open: tests/data holds samples. */
import { type Place, placeFrom } from "../../ui/position";

/** For each run of edits behind a version, the time of its last edit. */
export type Clock = Readonly<Record<string, number>>;

export interface Version<T> {
  value: T;
  clock: Clock;
}

export interface Job {
  id: string;
  name: string;
  /** Milliseconds since 1970. */
  created: number;
  renamed?: number;
  /** On this device only. */
  binned?: boolean;
}

/** A pole apart from any job. Results are never stored. */
export interface PoleEntry {
  /** The case as typed, with its name and any as-dug record. */
  query: string;
  /** Until its plan is edited: its rows in the schedule that it came from, and what was wrong with them. */
  rows?: number[];
  problems?: string[];
  ground?: Ground;
}

/** How a boring gave a pole its soil, water and rock. */
export interface Ground {
  /** A digest of the boring's keys at the time. */
  from: string;
  /** The pole's keys for its ground as the boring left them, and as they were before. */
  wrote: string;
  own: string;
}

/** An entry whose query has no record. */
export type Plan = PoleEntry;

/** Each merges apart from the others. */
export type Part = "name" | "units" | "plan" | "record";

/** One part's keys, or a whole pole's, with what is kept beside them. */
export interface Piece extends PoleEntry {
  /** Of a record: the soil, sizes and position that were planned when it was made. */
  planSeen?: string;
}

export interface Pole extends Piece {
  /** The same on every device. */
  id: string;
  job: string;
  /** Poles are listed by this, rising. */
  order: number;
  /** Absent until it is first changed. */
  clocks?: Record<Part, Clock>;
  /** Versions made elsewhere without sight of this one. */
  rivals?: Partial<Record<Part, Version<Piece>[]>>;
  photos?: string[];
  removedPhotos?: string[];
  /** All that had been done to it when it was deleted, and the deletions that were taken back. */
  deleted?: Clock;
  restored?: Clock;
}

export interface Log {
  name: string;
  /** A boring table, and the answers to its questions. */
  text: string;
  answers: Record<string, string>;
  place?: Place;
  /** The keys that it gives a pole; null while a question is open. */
  case: string | null;
  binned?: boolean;
}

export interface Boring {
  id: string;
  job: string;
  /** The latest first. */
  versions: Version<Log>[];
}

/** `crypto.randomUUID` is missing on plain HTTP. */
export function newId(): string {
  return crypto.getRandomValues(new BigUint64Array(1)).reduce((_, bits) => bits.toString(36), "");
}

const PATTERNS: Record<string, RegExp> = {};

/** One key's text. Parsing every pair of 10,000 poles would hold up the page. */
export function valueIn(query: string, key: string): string {
  PATTERNS[key] ??= new RegExp(`(?:^|&)${key}=([^&]*)`, "i");
  const text = PATTERNS[key].exec(query)?.[1] ?? "";
  return /[%+]/.test(text) ? (new URLSearchParams(`=${text}`).get("") ?? "") : text;
}

export function poleName(query: string): string {
  return valueIn(query, "name").trim() || "Unnamed pole";
}

export function placeOf(query: string): Place | undefined {
  return placeFrom(valueIn(query, "latitude"), valueIn(query, "longitude"));
}

export function photosOf(pole: Pole): string[] {
  return pole.photos ?? [];
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

const MOST_NAMES = 30;

export function someOf(names: readonly string[]): string {
  const more = names.length - MOST_NAMES;
  return names.slice(0, MOST_NAMES).join(", ") + (more > 0 ? ` and ${more.toLocaleString("en")} more` : "");
}
