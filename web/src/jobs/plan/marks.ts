/** A job's poles as the plan marks them. */
import type { Units } from "../../case/schema";
import type { Place } from "../../ui/position";
import { FILTERS } from "../listing";
import type { Line } from "../results";
import { type Pole, placeOf, valueIn } from "../storage/records";
import { type Spot, spotOf } from "./projection";

/** Each is an SVG path about its middle, and a colour of the theme. Later ones are drawn on top. */
export const SYMBOLS = {
  boring: { words: "Boring", colour: "--warn", path: "M-8-2.5h5.5V-8h5v5.5H8v5H2.5V8h-5V2.5H-8z" },
  dug: { words: "Dug and agrees", colour: "--good", path: "M-6-6H6V6H-6z" },
  waiting: { words: "Not solved yet", colour: "--muted", path: "M0-8 8 0 0 8-8 0zM0-4-4 0 0 4 4 0z" },
  solved: {
    words: "Solved or enough",
    colour: "--accent",
    path: "M-6.5 0a6.5 6.5 0 1 0 13 0 6.5 6.5 0 1 0-13 0",
  },
  attention: { words: "Needs attention", colour: "--bad", path: "M0-9 9 7H-9z" },
};

export type Kind = keyof typeof SYMBOLS;

export interface Mark {
  kind: Kind;
  name: string;
  spot: Spot;
}

export interface PoleMark extends Mark {
  line: Line;
}

/** A job is redrawn many times as it is solved, and its poles stay the same objects meanwhile. */
const read = new WeakMap<Pole, { spot?: Spot; isMetric: boolean }>();

function readingOf(pole: Pole) {
  let reading = read.get(pole);
  if (!reading) {
    const place = placeOf(pole.query);
    reading = {
      spot: place && spotOf(place),
      isMetric: /^\s*si\s*$/i.test(valueIn(pole.query, "units")),
    };
    read.set(pole, reading);
  }
  return reading;
}

function kindOf(line: Line): Kind {
  if (FILTERS["Need attention"](line)) return "attention";
  if (!line.result) return "waiting";
  return line.result.values.confirmation ? "dug" : "solved";
}

/** Those that have a position. */
export function poleMarks(lines: readonly Line[]): PoleMark[] {
  const marks: PoleMark[] = [];
  for (const line of lines) {
    const { spot } = readingOf(line.pole);
    if (spot) marks.push({ kind: kindOf(line), name: line.name, spot, line });
  }
  return marks;
}

export function boringMark({ name, place }: { name: string; place: Place }): Mark {
  return { kind: "boring", name, spot: spotOf(place) };
}

/** Those of most poles. */
export function jobUnits(lines: readonly Line[]): Units {
  return lines.filter(({ pole }) => readingOf(pole).isMetric).length * 2 > lines.length ? "si" : "us";
}
