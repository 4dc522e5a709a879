/** Asks Python how each pole stands, and for the three documents. */
import { pageAddress } from "../../app/address";
import { ask } from "../../runtime/engine";
import { base64 } from "../../ui/base64";
import { type Frame, framed } from "../../ui/LongDocument";
import type { InChunks } from "../../ui/useChunks";
import { readPhoto } from "../photos";

export interface Entry {
  /** As Python's `review_of` takes it. */
  pole: { query: string; rows?: number[]; problems: string[]; cautions: string[] };
  photos: string[];
}

/** Python takes it back whole, with more fields than these. */
export interface Standing {
  name: string;
  state: string;
  reason: string;
  has_record: boolean;
  has_sheet: boolean;
}

export interface Surveyed extends Entry {
  standing: Standing;
  /** Of each photo, in bytes; 0 if it has not reached this device. */
  photoSizes: number[];
}

export interface Survey {
  poles: Surveyed[];
  /** The name of each state that leaves a pole open, the gravest first. */
  open: Record<string, string>;
  /** Sums over runs of poles, which Python adds up. */
  sums: unknown[];
}

/** The indexes of the first pole and of the one after the last. */
export type Range = [start: number, end: number];

export async function surveyOf(entries: Entry[], inChunks: InChunks): Promise<Survey> {
  const runs = await inChunks(entries, async (some) => {
    const { standings, sums } = await ask<{ standings: Standing[]; sums: unknown[] }>("closing.survey", {
      poles: some.map(({ pole }) => pole),
    });
    const poles: Surveyed[] = [];
    for (const [index, entry] of some.entries()) {
      const photoSizes = [];
      for (const id of entry.photos) photoSizes.push((await readPhoto(id))?.size ?? 0);
      poles.push({ ...entry, standing: standings[index] as Standing, photoSizes });
    }
    return { poles, sums };
  });
  const open = await ask<Survey["open"]>("closing.open_states", {});
  return { poles: runs.flatMap((run) => run.poles), sums: runs.flatMap((run) => run.sums), open };
}

export function hasSection({ standing, photos }: Surveyed): boolean {
  return standing.has_record || photos.length > 0;
}

function cover(title: string, { poles }: Survey, [start, end]: Range) {
  return {
    title,
    date: new Date().toLocaleDateString("en-GB", { dateStyle: "medium" }),
    states: poles.map(({ standing }) => standing.state),
    first: start + 1,
    standings: poles.slice(start, end).map(({ standing }) => standing),
  };
}

/** The poles of the range that `isWanted`, each with its number in the job. */
function numbered({ poles }: Survey, [start, end]: Range, isWanted: (each: Surveyed) => boolean) {
  return poles
    .slice(start, end)
    .flatMap((each, index) => (isWanted(each) ? [{ ...each, number: start + index + 1 }] : []));
}

export async function makeReport(title: string, survey: Survey, range: Range, inChunks: InChunks) {
  const sections = await inChunks(numbered(survey, range, hasSection), async (some) => {
    let html = "";
    for (const { number, pole, photos } of some) {
      const urls = await Promise.all(photos.map(photoUrl));
      const section = await ask<string>("closing.record", { number, pole, photos: urls.map(Boolean) });
      // Python leaves a place for each photo. Users' text cannot pass for one, since its quotes are escaped.
      html += section.replace(/src="photo:(\d+)"/g, (_, index) => `src="${urls[index]}"`);
    }
    return html;
  });
  return framed(await ask<Frame>("closing.report", { cover: cover(title, survey, range) }), sections);
}

async function photoUrl(id: string): Promise<string | undefined> {
  const photo = await readPhoto(id);
  return photo && `data:image/jpeg;base64,${await base64(photo)}`;
}

export async function makePackage(title: string, survey: Survey, range: Range, inChunks: InChunks) {
  const solved = numbered(survey, range, ({ standing }) => standing.has_sheet);
  const sheets = await inChunks(solved, (some) =>
    ask<string>("closing.sheets", {
      queries: some.map(({ number, pole }) => [number, pole.query]),
      address: pageAddress(),
    }),
  );
  return framed(await ask<Frame>("closing.package", { cover: cover(title, survey, range) }), sheets);
}

export function makeTotals(title: string, survey: Survey, kind: "html" | "csv"): Promise<string> {
  const whole = cover(title, survey, [0, survey.poles.length]);
  return ask<string>("closing.totals", { cover: whole, sums: survey.sums, kind });
}
