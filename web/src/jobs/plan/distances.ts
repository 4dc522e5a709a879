/** Which poles are near a place, and which are far from the rest. */
import { type Fix, metresBetween, type Place } from "../../ui/position";
import type { Mark } from "./marks";
import { RADIANS, wrapped } from "./projection";

export type Ranged<T> = { mark: T; metres: number };

const COMPASS = ["north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west"];
/** A stray is beyond this, and so many times farther out than the last of the rest. */
const STRAY = { metres: 2000, times: 10, share: 0.2 };

/** Nearest first. */
export function byDistance<T extends Mark>(marks: readonly T[], from: Place): Ranged<T>[] {
  return marks
    .map((mark) => ({ mark, metres: metresBetween(from, mark.spot) }))
    .sort((one, other) => one.metres - other.metres);
}

/** The way to set out, from true north. */
export function direction(from: Place, to: Place): string {
  const [start, end] = [from.latitude * RADIANS, to.latitude * RADIANS];
  const across = (to.longitude - from.longitude) * RADIANS;
  const north = Math.cos(start) * Math.sin(end) - Math.sin(start) * Math.cos(end) * Math.cos(across);
  const bearing = Math.atan2(Math.sin(across) * Math.cos(end), north) / RADIANS;
  return COMPASS.at(Math.round(bearing / 45)) ?? "";
}

/** Whether `other` is the nearer of the two from somewhere within the fix's accuracy. */
export function mayBeNearer({ accuracy }: Fix, nearest: Ranged<Mark>, other: Ranged<Mark>): boolean {
  const apart = metresBetween(nearest.mark.spot, other.mark.spot);
  return other.metres ** 2 - nearest.metres ** 2 <= 2 * apart * accuracy;
}

function median(values: number[]): number {
  return Float64Array.from(values).sort()[values.length >> 1] ?? 0;
}

/**
 * What Fit shows, and the few poles that it leaves out. One wrong sign in a longitude would otherwise
 * shrink the whole line to a dot.
 */
export function gathered<T extends Mark>(poles: readonly T[], borings: readonly Mark[]) {
  const sum = (part: (angle: number) => number) =>
    poles.reduce((total, { spot }) => total + part(spot.longitude * RADIANS), 0);
  const meridian = Math.atan2(sum(Math.sin), sum(Math.cos)) / RADIANS;
  const middle = {
    latitude: median(poles.map(({ spot }) => spot.latitude)),
    longitude: meridian + median(poles.map(({ spot }) => wrapped(spot.longitude - meridian))),
  };
  const ranged = byDistance(poles, middle);
  const reach = (count: number) => Math.max(STRAY.metres, STRAY.times * (ranged[count - 1]?.metres ?? 0));
  let count = Math.max(2, Math.floor(poles.length * (1 - STRAY.share)));
  while ((ranged[count]?.metres ?? Infinity) <= reach(count)) count++;
  const within = (ranged[Math.min(count, poles.length) - 1]?.metres ?? 0) + STRAY.metres;
  const near = [
    ...ranged.slice(0, count),
    ...byDistance(borings, middle).filter((each) => each.metres <= within),
  ];
  return { spots: near.map(({ mark }) => mark.spot), strays: ranged.slice(count) };
}
