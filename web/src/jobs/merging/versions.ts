/** Version vectors: which of two versions of a thing was made from the other, if either was. */
import { type Clock, newId, type Version } from "../storage/records";

const DEVICE = "polefoot device";

export function covers(one: Clock, other: Clock): boolean {
  return Object.entries(other).every(([author, time]) => (one[author] ?? 0) >= time);
}

export function joinedClocks(clocks: readonly Clock[]): Clock {
  const latest = new Map<string, number>();
  for (const [author, time] of clocks.flatMap((clock) => Object.entries(clock)))
    latest.set(author, Math.max(time, latest.get(author) ?? 0));
  return Object.fromEntries([...latest].sort());
}

/** A clock later than all of `clocks`. An author must only ever extend its own last version. */
export function after(clocks: readonly Clock[], author: string): Clock {
  const clock = joinedClocks(clocks);
  return joinedClocks([clock, { [author]: Math.max(Date.now(), (clock[author] ?? 0) + 1) }]);
}

function lastEdited({ clock }: Version<unknown>): number {
  return Math.max(0, ...Object.values(clock));
}

/** Those that no other was made from, the latest first. Of two that are the same, the one listed first stays. */
export function surviving<T>(versions: readonly Version<T>[], keyOf: (value: T) => string): Version<T>[] {
  const replaces = (one: Version<T>, other: Version<T>, isListedFirst: boolean) =>
    covers(one.clock, other.clock) &&
    (!covers(other.clock, one.clock) || (isListedFirst && keyOf(one.value) === keyOf(other.value)));
  const rank = (version: Version<T>) => JSON.stringify([keyOf(version.value), joinedClocks([version.clock])]);
  return versions
    .filter((each, at) => !versions.some((other, place) => place !== at && replaces(other, each, place < at)))
    .sort((one, other) => lastEdited(other) - lastEdited(one) || (rank(one) < rank(other) ? -1 : 1));
}

/** One version for each different value. Two devices that made the same change do not disagree. */
export function distinct<T>(versions: readonly Version<T>[], keyOf: (value: T) => string): Version<T>[] {
  const keys = versions.map(({ value }) => keyOf(value));
  return versions.filter((_, at) => keys.indexOf(keys[at] ?? "") === at);
}

/** The first version, and any that say the same, replaced by `value`. Those that disagree with it stay. */
export function rewritten<T>(
  versions: readonly Version<T>[],
  keyOf: (value: T) => string,
  value: T,
  author: string,
): Version<T>[] {
  const [first, ...rest] = versions;
  const rivals = first ? rest.filter((each) => keyOf(each.value) !== keyOf(first.value)) : [];
  const clocks = versions.filter((each) => !rivals.includes(each)).map(({ clock }) => clock);
  return [{ value, clock: after(clocks, author) }, ...rivals];
}

/** 64 bits of two FNV-1a variants. `crypto.subtle` is missing on plain HTTP. Stored clocks depend on it. */
export function digest(text: string): string {
  let [low, high] = [0x811c9dc5, 0x9e3779b9];
  for (let at = 0; at < text.length; at++) {
    low = Math.imul(low ^ text.charCodeAt(at), 0x01000193);
    high = Math.imul(high ^ (high >>> 15) ^ text.charCodeAt(at), 0x5bd1e995);
  }
  return [low, high].map((half) => (half >>> 0).toString(36).padStart(7, "0")).join("");
}

let device: string | undefined;

/** It only lets a choice between versions say which was made here. */
function thisDevice(): string {
  try {
    device ??= localStorage.getItem(DEVICE) ?? newId().slice(-6);
    localStorage.setItem(DEVICE, device);
  } catch {
    device ??= newId().slice(-6);
  }
  return device;
}

export function newAuthor(): string {
  return `${device ?? thisDevice()}-${newId().slice(-8)}`;
}

/** A column's heading. A part's first version has a count in place of a time. */
export function origin(version: Version<unknown>, index: number): string {
  const time = lastEdited(version);
  const [author = ""] = Object.entries(version.clock).find((entry) => entry[1] === time) ?? [];
  const when = new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
  const where = author.startsWith(`${thisDevice()}-`) ? "on this device" : "on another device";
  return `Version ${index + 1}\n${time > 1 ? `Made ${where}, ${when}` : "As imported"}`;
}
