import { useMemo, useState } from "preact/hooks";
import { Dialog } from "../../ui/Dialog";
import { download } from "../../ui/download";
import { LongDocument } from "../../ui/LongDocument";
import { Waiting } from "../../ui/useAsk";
import { Counting, type InChunks, useChunks } from "../../ui/useChunks";
import { Button } from "../controls";
import type { Line } from "../results";
import type { Job } from "../storage/records";
import { photosOf } from "../storage/records";
import {
  type Entry,
  hasSection,
  makePackage,
  makeReport,
  makeTotals,
  type Range,
  type Survey,
  type Surveyed,
  surveyOf,
} from "./documents";
import { RangeOffer } from "./RangeOffer";
import { StillOpen } from "./StillOpen";
import "./closing.css";

/** In bytes, as measured on usual poles. A photo grows by a third in base 64. */
const SIZES = { row: 400, section: 2500, sheet: 55_000, photo: 4 / 3 };

const REPORT = {
  title: "As-built report",
  about: "Each pole as planned, found and dug, with its verdict and photos.",
  noun: "records",
  make: makeReport,
  sizeOf: (pole: Surveyed) => ({
    markup: SIZES.row + (hasSection(pole) ? SIZES.section : 0),
    photos: pole.photoSizes.reduce((sum, size) => sum + SIZES.photo * size, 0),
  }),
};
const PACKAGE = {
  title: "Calculation package",
  about: "Contents, then every pole’s calculation sheet.",
  noun: "sheets",
  make: makePackage,
  sizeOf: ({ standing }: Surveyed) => ({
    markup: SIZES.row + (standing.has_sheet ? SIZES.sheet : 0),
    photos: 0,
  }),
};

/** What is still open in a job, and its closing documents. It changes nothing that is stored. */
export function CloseJob({ job, lines, onClose }: { job: Job; lines: Line[]; onClose(): void }) {
  // Lines are replaced as the job is solved, which is no reason to start again.
  const request = useMemo(
    () =>
      JSON.stringify(
        lines.map(
          ({ pole, problems, cautions }): Entry => ({
            pole: { query: pole.query, rows: pole.rows, problems, cautions },
            photos: photosOf(pole),
          }),
        ),
      ),
    [lines],
  );
  const progress = useChunks(request, (inChunks) => surveyOf(JSON.parse(request), inChunks));
  const survey = progress.value;
  return (
    <Dialog title="Close the job" onClose={onClose}>
      <div class="stack closing">
        {!lines.length ? (
          <p>This job has no poles yet.</p>
        ) : survey ? (
          <>
            <StillOpen survey={survey} />
            <Offers name={job.name} survey={survey} />
          </>
        ) : (
          <Counting {...progress} noun="poles" />
        )}
      </div>
    </Dialog>
  );
}

interface Opened {
  title: string;
  fileName: string;
  noun: string;
  make(inChunks: InChunks): Promise<string>;
}

function Offers({ name, survey }: { name: string; survey: Survey }) {
  const [opened, setOpened] = useState<Opened>();
  const [error, setError] = useState<Error>();

  function open({ title, noun, make }: typeof REPORT, range: Range): void {
    const [start, end] = range;
    const part = end - start < survey.poles.length ? `, poles ${start + 1} to ${end}` : "";
    const fileName = `${name} ${title.toLowerCase()}${part}.html`;
    setOpened({ title, noun, fileName, make: (inChunks) => make(name, survey, range, inChunks) });
  }

  function openTotals(): void {
    const make = () => makeTotals(name, survey, "html");
    setOpened({ title: "Total quantities", noun: "poles", fileName: `${name} quantities.html`, make });
  }

  function saveTotals(): void {
    setError(undefined);
    makeTotals(name, survey, "csv").then(
      (text) => download(`${name} quantities.csv`, text, "text/csv"),
      setError,
    );
  }

  return (
    <>
      {[REPORT, PACKAGE].map((kind) => (
        <RangeOffer key={kind.title} {...kind} poles={survey.poles} onOpen={(range) => open(kind, range)} />
      ))}
      <section class="offer" aria-label="Total quantities">
        <div>
          <h3>Total quantities</h3>
          <p>Drilling, spoil, backfill, concrete and steel, as planned and as dug.</p>
        </div>
        <div class="buttons">
          <Button label="Save the total quantities as CSV" onClick={saveTotals}>
            CSV
          </Button>
          <Button label="Open the total quantities" onClick={openTotals}>
            Open
          </Button>
        </div>
      </section>
      {error && <Waiting error={error} />}
      <p class="aside">Nothing here changes or locks the job.</p>
      {opened && <LongDocument {...opened} request={opened} onClose={() => setOpened(undefined)} />}
    </>
  );
}
