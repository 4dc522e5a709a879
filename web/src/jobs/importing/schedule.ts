/** A schedule on its way in. Python holds the file, and is sent it again if it has restarted. */
import type { Pair } from "../../case/draft";
import { ask } from "../../runtime/engine";
import { forPython } from "../../ui/base64";
import { newId, type PoleEntry } from "../storage/records";

export type RemarkAnswer = readonly [choice: string, text?: string];

export interface Choices {
  /** By column letter. */
  columns: Record<string, string>;
  units: Record<string, string>;
  jobWide: readonly Pair[];
  decimal: string;
  /** By place: `ignore`, `hold`, or a key with its value. */
  remarks: Record<string, RemarkAnswer>;
  sheet: string;
  encoding: string;
  /** Whether poles that lack a soil, a size or a load come in as they are, unsolved. */
  later: boolean;
}

export interface Column {
  letter: string;
  title: string;
  target: string;
  unit: string;
  units: string[];
  samples: string[];
}

export interface Question {
  about: "sheet" | "column" | "unit" | "decimal" | "missing" | "basis" | "remark";
  message: string;
  /** Its letter, or a remark's place. */
  column: string;
  /** The likely ones. */
  answers: string[];
}

export interface Remark {
  place: string;
  where: string;
  text: string;
  isOfRows: boolean;
}

export interface Preview {
  rows: number;
  poles: number;
  sheet: string;
  sheets: string[];
  codePage: string;
  columns: Column[];
  questions: Question[];
  remarks: Remark[];
  moreRemarks: number;
  /** Those that a remark may be said to give. */
  remarkKeys: string[];
  notes: string[];
  targets: [group: string, options: [target: string, label: string][]][];
}

export interface Source {
  token: string;
  name: string;
  content: Blob;
}

export const NO_CHOICES: Choices = {
  columns: {},
  units: {},
  jobWide: [],
  decimal: "",
  remarks: {},
  sheet: "",
  encoding: "",
  later: false,
};
const CHUNK = 500;

export function sourceOf(name: string, content: Blob): Source {
  return { token: newId(), name, content };
}

async function askAbout<T>({ token, content }: Source, op: string, args: object): Promise<T> {
  // A file's ending helps to name a format that is not read.
  const fileName = content instanceof File ? content.name : "";
  for (;;) {
    const reply = await ask<T | null>(op, { token, ...args });
    if (reply) return reply;
    await ask("schedule.keep", { token, name: fileName, data: await forPython(content) });
  }
}

export function previewOf(source: Source, choices: Choices): Promise<Preview> {
  return askAbout(source, "schedule.preview", { choices });
}

/** The file's poles, a run at a time. */
export async function* polesOf(source: Source, choices: Choices, total: number): AsyncGenerator<PoleEntry[]> {
  for (let start = 0; start < total; start += CHUNK) {
    yield await askAbout<PoleEntry[]>(source, "schedule.poles", { choices, start, count: CHUNK });
  }
}

/** Free Python's memory. An engine that has failed holds nothing. */
export function forgetFile(): void {
  ask("schedule.forget", {}).catch(() => {});
}
