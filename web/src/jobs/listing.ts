/** Which of a job's poles the table shows, and in what order. */
import type { Line, Status } from "./results";
import { valueIn } from "./storage/records";

type Sortable = string | number | null | undefined;
const WORST_FIRST: Status[] = ["unsolved", "stop", "fails", "enough", "solved"];
const collator = new Intl.Collator("en", { numeric: true, sensitivity: "base" });

export const COLUMNS = {
  Pole: (line) => line.name,
  Status: ({ result }) =>
    result && WORST_FIRST.indexOf(result.values.status) - (result.values.warnings.length ? 0.5 : 0),
  Required: (line) => line.result?.values.required,
  Design: (line) => line.result?.values.design,
  Planned: (line) => line.result?.values.planned,
  Used: (line) => line.result?.values.utilization,
  Dug: (line) => line.dugOn || null,
} satisfies Record<string, (line: Line) => Sortable>;

export interface Sorting {
  column: keyof typeof COLUMNS;
  descending: boolean;
}

export const FILTERS = {
  All: () => true,
  "Need attention": ({ result, cautions, twin, isDug }) =>
    cautions.length > 0 ||
    twin ||
    (!!result && (WORST_FIRST.indexOf(result.values.status) < 3 || (isDug && !result.values.confirmation))),
  "With warnings": ({ result }) => !!result?.values.warnings.length,
  Dug: (line) => line.isDug,
} satisfies Record<string, (line: Line) => boolean>;

export type Filter = keyof typeof FILTERS;

export function listed(lines: Line[], filter: Filter, search: string, sorting?: Sorting): Line[] {
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  const found = lines.filter((line) => FILTERS[filter](line) && (!words.length || matches(line, words)));
  if (!sorting) return found;
  const value = COLUMNS[sorting.column];
  return found.sort((one, other) => compared(value(one), value(other), sorting.descending ? -1 : 1));
}

function matches({ name, result, dugOn, pole }: Line, words: string[]): boolean {
  const texts = [name, result?.label, result?.values.governing, dugOn, valueIn(pole.query, "boring")];
  const text = texts.join(" ").toLowerCase();
  return words.every((word) => text.includes(word));
}

/** Blanks come last either way. */
function compared(one: Sortable, other: Sortable, direction: number): number {
  if (one == null || other == null) return Number(one == null) - Number(other == null);
  return direction * (typeof one === "number" ? one - Number(other) : collator.compare(one, String(other)));
}
