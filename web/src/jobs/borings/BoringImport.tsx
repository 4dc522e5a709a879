import { useEffect, useState } from "preact/hooks";
import { BoringTrouble, type Reading, withCaution } from "../../dug/BoringReading";
import { ask, InputProblems } from "../../runtime/engine";
import { forPython } from "../../ui/base64";
import { Dialog } from "../../ui/Dialog";
import { Button } from "../controls";
import { boringKey, isBoringBinned, logOf, withLog } from "../merging/borings";
import { type Boring, counted, type Log, someOf } from "../storage/records";
import { put } from "../storage/store";

interface Split {
  borings: { name: string; text: string; latitude: number | null; longitude: number | null }[];
  notes: string[];
}

/** An answer can bring up a further question. */
const MOST_ROUNDS = 10;

/** The log with the keys that it gives. If `isCautious`, its questions take their cautious choices. */
export async function read(log: Log, isCautious = false): Promise<Log> {
  let { answers } = log;
  for (let round = 1; ; round++) {
    const { boring } = await ask<Reading>("boring.read", { text: log.text, answers, units: "" }).catch(
      (error) => {
        // A table that cannot be read is one boring's fault, and is mended in its editor.
        if (error instanceof InputProblems) return { boring: null };
        throw error;
      },
    );
    const next = isCautious && boring ? withCaution(boring.questions, answers) : answers;
    if (JSON.stringify(next) === JSON.stringify(answers) || round === MOST_ROUNDS)
      return { ...log, answers, case: boring?.case ?? null };
    answers = next;
  }
}

async function logsIn(file: File, isWanted: () => boolean): Promise<{ logs: Log[]; notes: string[] }> {
  const { borings, notes } = await ask<Split>("boring.split", {
    data: await forPython(file),
    name: file.name,
  });
  const logs = new Map<string, Log>();
  for (const { name: given, text, latitude, longitude } of borings) {
    if (!isWanted()) break;
    let name = given;
    for (let number = 2; logs.has(boringKey(name)); number++) name = `${given} (${number})`;
    if (name !== given) notes.push(`${given} is too like another name, and is called ${name} here.`);
    const place = latitude === null || longitude === null ? {} : { place: { latitude, longitude } };
    logs.set(boringKey(name), await read({ name, text, answers: {}, ...place, case: null }));
  }
  return { logs: [...logs.values()], notes };
}

interface Props {
  job: string;
  file: File;
  borings: Boring[];
  onClose(): void;
}

/** What a file of borings would add to the job, and what it would replace. */
export function BoringImport({ job, file, borings, onClose }: Props) {
  const [found, setFound] = useState<Awaited<ReturnType<typeof logsIn>>>();
  const [error, setError] = useState<Error>();
  useEffect(() => {
    let wanted = true;
    logsIn(file, () => wanted).then(setFound, setError);
    return () => {
      wanted = false;
    };
  }, [file]);
  const pairs = (found?.logs ?? []).map((log) => {
    const held = borings.find((each) => boringKey(logOf(each).name) === boringKey(log.name));
    const was = held && !isBoringBinned(held) ? logOf(held) : undefined;
    const isSame =
      was?.text === log.text && (!log.place || JSON.stringify(log.place) === JSON.stringify(was.place));
    // A position that was typed stays, and so do the answers for a table that is as it was.
    const next = was?.text === log.text ? { ...was, place: log.place } : { place: was?.place, ...log };
    return {
      log: next,
      held,
      kind: !was ? "New" : isSame ? "The same as in the job" : "Different from the job’s",
    };
  });
  const under = (kind: string) => pairs.filter((pair) => pair.kind === kind);
  const [added, changed] = [under("New"), under("Different from the job’s")];
  const open = [...added, ...changed].filter(({ log }) => !log.case);
  const take = (taken: typeof pairs) => () => {
    put(
      [],
      [],
      taken.map(({ log, held }) => withLog(job, log, held)),
    );
    onClose();
  };
  return (
    <Dialog title="Import borings" onClose={onClose}>
      {found ? (
        <div class="stack">
          <p>
            <b>{file.name}</b>: {counted(pairs.length, "boring")}.
          </p>
          <ul>
            {[...new Set(pairs.map(({ kind }) => kind))].map((kind) => (
              <li key={kind}>
                <b>{kind}:</b> {someOf(under(kind).map(({ log }) => log.name))}
              </li>
            ))}
            {open.length > 0 && (
              <li>
                <b>With questions to answer:</b> {someOf(open.map(({ log }) => log.name))}
              </li>
            )}
          </ul>
          <div class="buttons">
            {added.length > 0 && (
              <Button kind="primary" onClick={take(added)}>
                Add {counted(added.length, "boring")}
              </Button>
            )}
            {changed.length > 0 && (
              <Button onClick={take([...added, ...changed])}>
                {added.length ? "Add, and replace" : "Replace"} {counted(changed.length, "boring")}
              </Button>
            )}
          </div>
          {changed.length > 0 && (
            <p class="aside">Replacing drops the mends and answers that were made here.</p>
          )}
          {found.notes.map((note) => (
            <p class="aside" key={note}>
              {note}
            </p>
          ))}
        </div>
      ) : (
        <BoringTrouble error={error} />
      )}
    </Dialog>
  );
}
