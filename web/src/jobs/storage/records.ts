/** What is stored. Records of every earlier release must still open: tests/data holds samples. */
import { type Place, placeFrom } from "../../ui/position";

export interface Job {
  id: string;
  name: string;
  /** Milliseconds since 1970. */
  created: number;
}

/** A pole apart from any job. Results are never stored. */
export interface PoleEntry {
  /** The case as typed, with its name and any as-dug record. */
  query: string;
  /** Until it is edited: its rows in the schedule that it came from, and what was wrong with them. */
  rows?: number[];
  problems?: string[];
}

export interface Pole extends PoleEntry {
  id: string;
  job: string;
  /** Poles are listed by this, rising. */
  order: number;
  /** Made because two tabs changed one pole. */
  conflict?: boolean;
}

/** `crypto.randomUUID` is missing on plain HTTP. */
export function newId(): string {
  return crypto.getRandomValues(new BigUint64Array(1)).reduce((_, bits) => bits.toString(36), "");
}

/** One key's text. Parsing every pair of 10,000 poles would hold up the page. */
export function valueIn(query: string, key: string): string {
  const text = new RegExp(`(?:^|&)${key}=([^&]*)`, "i").exec(query)?.[1] ?? "";
  return /[%+]/.test(text) ? (new URLSearchParams(`=${text}`).get("") ?? "") : text;
}

export function poleName(query: string): string {
  return valueIn(query, "name").trim() || "Unnamed pole";
}

export function placeOf(query: string): Place | undefined {
  return placeFrom(valueIn(query, "latitude"), valueIn(query, "longitude"));
}

export function withQuery({ id, job, order }: Pole, query: string): Pole {
  return { id, job, order, query };
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}
