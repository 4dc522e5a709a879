/** The inputs as Python declares them, exported at build time so that the form needs no Python. */
import exported from "../../generated/schema.json";

export type Units = "us" | "si";

export interface Input {
  key: string;
  label: string;
  help: string;
  type: "number" | "choice" | "switch" | "text" | "rows";
  /** Applies only while each named key has one of the listed values. */
  when: Record<string, string[]>;
  /** It applies then too, unless this is empty. */
  orWhen: Record<string, string[]>;
  /** In a row, shown only on request. */
  extra: boolean;
  default: string;
  unit?: Record<Units, string>;
  /** A number's default, in those units. */
  hint?: Record<Units, string>;
  options?: [value: string, label: string][];
  noun?: string;
  columns?: Input[];
}

export interface Group {
  title: string;
  /** The result panel or view that shows these inputs; empty for the form. */
  panel: string;
  inputs: Input[];
}

/** A choice on the first screen. */
export interface Start {
  title: string;
  hint: string;
  query: string;
  /** Keys, with the thing's own words for them. */
  asks: Record<string, string>;
  optional: Record<string, string>;
}

interface Schema {
  version: string;
  preliminary: string;
  mostRows: number;
  groups: Group[];
  /** The loads that each method takes, and whether it reads soils and layers or one allowable pressure. */
  methods: Record<string, { basis: string; readsStrata: boolean }>;
  /** Each preset's values as text, by soil, units and layer key. */
  soils: Record<string, Record<Units, Record<string, string>>>;
  panels: { key: string; title: string }[];
  /** In a thing's form a bare one of these is in inches or millimetres, and the case is given that unit. */
  widths: string[];
  starts: Record<string, Start>;
  examples: { source: string; title: string; query: string }[];
}

export const schema = exported as unknown as Schema;

export const INPUTS: ReadonlyMap<string, Input> = new Map(
  schema.groups.flatMap((group) => group.inputs.map((input) => [input.key, input])),
);

export function inputOf(key: string): Input {
  const input = INPUTS.get(key);
  if (!input) throw new Error(`No input is declared as ${key}`);
  return input;
}

export function groupOf(key: string): Group | undefined {
  return schema.groups.find((group) => group.inputs.some((input) => input.key === key));
}

/** The keys of the group that holds `key`. */
export function keysBeside(key: string): string[] {
  return groupOf(key)?.inputs.map((input) => input.key) ?? [];
}

/** Whether `key` belongs to the as-dug record rather than the plan. */
export function isRecordKey(key: string): boolean {
  return groupOf(key)?.panel === "asdug";
}

/** A field address in words: `layer.2.phi` is "Layer 2, friction angle". */
export function fieldLabel(field: string): string {
  const [key = "", number, column] = field.split(".");
  const input = INPUTS.get(key);
  if (!input?.noun || !number) return input?.label ?? field;
  const label = input.columns?.find((each) => each.key === column)?.label ?? column;
  return [
    `${capitalised(input.noun)} ${number}`,
    label?.replace(/^[A-Z](?![A-Z])/, (first) => first.toLowerCase()),
  ]
    .filter(Boolean)
    .join(", ");
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
