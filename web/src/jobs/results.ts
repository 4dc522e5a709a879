/** Solves a job's poles a few at a time. Results live in memory, under the exact text that gave them. */
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { ask, useEngine } from "../runtime/engine";
import type { Sources } from "./borings/ground";
import { type Standing, standingOf } from "./standing";
import { type Pole, poleName, valueIn } from "./storage/records";
import { inTurns } from "./turns";

export type Status = "unsolved" | "stop" | "fails" | "enough" | "solved";

export interface Solved {
  /** Depths are in ft. Python takes these back for the plot and the exports. */
  values: {
    status: Status;
    reason: string;
    warnings: string[];
    system: string;
    required: number | null;
    design: number | null;
    planned: number | null;
    utilization: number | null;
    governing: string;
    confirmation: string;
    short: string;
    built: string;
  };
  label: string;
  shown: [required: string, design: string, planned: string, utilization: string];
}

export interface Line extends Standing {
  pole: Pole;
  name: string;
  /** The date of its as-dug record. */
  dugOn: string;
  /** It has a record, even one that is unfinished or undated. */
  isDug: boolean;
  /** Another pole has its name. */
  twin: boolean;
  result?: Solved;
}

/** Each request should take about this long, so that Stop and the calculator never wait more. */
const TURN_MS = 150;
const REDRAW_MS = 300;
/** By pole id, with what Python was given. */
const results = new Map<string, { line: Line; solved: Solved }>();

function resultOf({ pole, problems }: Line): Solved | undefined {
  const known = results.get(pole.id);
  const same =
    known?.line.pole.query === pole.query &&
    known.line.pole.rows?.[0] === pole.rows?.[0] &&
    known.line.problems.join() === problems.join();
  return same ? known.solved : undefined;
}

async function solve(lines: Line[], wanted: () => boolean, onProgress: () => void): Promise<void> {
  for (const [id, { line }] of results) if (line.pole.job !== lines[0]?.pole.job) results.delete(id);
  const waiting = lines.filter((line) => !line.isBehind && !resultOf(line));
  let size = 20;
  let last = performance.now();
  async function lane(): Promise<void> {
    while (wanted() && waiting.length) {
      const chunk = waiting.splice(0, size);
      const cases = chunk.map(({ pole: { query, rows }, problems }) => ({ query, rows, problems }));
      const solved = await ask<Solved[]>("schedule.solve", { cases });
      for (const [index, line] of chunk.entries())
        results.set(line.pole.id, { line, solved: solved[index] as Solved });
      const now = performance.now();
      size = Math.min(200, Math.ceil((chunk.length * TURN_MS) / (now - last + 1)));
      last = now;
      onProgress();
    }
  }
  // With a second request queued, Python does not idle while the page draws.
  await Promise.all([lane(), lane()]);
}

export function useResults(unsolved: Line[]) {
  const [drawn, setDrawn] = useState(0);
  const [stopped, setStopped] = useState(false);
  const [error, setError] = useState<Error>();
  const failed = useEngine().phase === "failed";
  useEffect(() => {
    let wanted = !stopped;
    let due = 0;
    const redraw = () => {
      due = performance.now() + REDRAW_MS;
      setDrawn(due);
    };
    if (wanted) setError(undefined);
    solve(
      unsolved,
      () => wanted,
      () => performance.now() > due && redraw(),
    ).then(redraw, (reason: Error) => {
      if (wanted) setError(reason);
      wanted = false;
    });
    return () => {
      wanted = false;
    };
  }, [unsolved, stopped, failed]);
  const shown = useRef<Line[]>([]);
  const lines = useMemo(() => {
    // An unchanged line is reused, since a long job is redrawn many times as it is solved.
    shown.current = unsolved.map((line, index) => {
      const [before, result] = [shown.current[index], resultOf(line)];
      const isSame = before?.problems === line.problems && before.result === result;
      return isSame ? before : { ...line, result };
    });
    return shown.current;
  }, [unsolved, drawn]);
  return { lines, done: lines.filter((line) => line.result).length, stopped, setStopped, error };
}

/** With no results yet. */
export async function linesOf(poles: readonly Pole[], sources: Sources): Promise<Line[]> {
  const twins = sharedNames(poles);
  const lines: Line[] = [];
  await inTurns(poles, (pole) => {
    const name = poleName(pole.query);
    const dugOn = valueIn(pole.query, "dug_on");
    const isDug = !!dugOn || /(?:^|&)(?:found\w*|dug_depth)=[^&]/i.test(pole.query);
    lines.push({ ...standingOf(pole, sources), pole, name, dugOn, isDug, twin: twins.has(name) });
  });
  return lines;
}

function sharedNames(poles: readonly Pole[]): Set<string> {
  const seen = new Set<string>();
  return new Set(
    poles.map(({ query }) => valueIn(query, "name")).filter((name) => seen.has(name) || !seen.add(name)),
  );
}
