import { useMemo, useState } from "preact/hooks";
import { toast } from "../../ui/toast";
import { Button, FileButton } from "../controls";
import { boringKey, isBoringBinned, logOf, logsOf, withLog } from "../merging/borings";
import type { Line } from "../results";
import { type Boring, counted, type Log, type Pole, valueIn } from "../storage/records";
import { put } from "../storage/store";
import { AssignDialog } from "./AssignDialog";
import { assign } from "./assigning";
import { BoringEditor } from "./BoringEditor";
import { BoringImport, read } from "./BoringImport";
import { ChooseLog } from "./ChooseLog";
import "./borings.css";

const NEW_LOG: Log = { name: "", text: "", answers: {}, case: null };
const collator = new Intl.Collator("en", { numeric: true });

interface Props {
  job: string;
  lines: Line[];
  /** Those in the bin too. */
  borings: Boring[];
  /** Waiting to be imported. */
  files: File[];
  onFiles(files: File[]): void;
}

/** The job's borings, and which poles take their ground from each. */
export function Borings({ job, lines, borings, files, onFiles }: Props) {
  const [opened, setOpened] = useState<Boring | "new" | "assign">();
  const [busy, setBusy] = useState(false);
  const close = () => setOpened(undefined);
  const live = borings
    .filter((boring) => !isBoringBinned(boring))
    .sort((one, other) => collator.compare(logOf(one).name, logOf(other).name));
  const keys = live.map((boring) => boringKey(logOf(boring).name));
  const users = useMemo(() => polesByBoring(lines), [lines]);
  const following = (log: Log) => users.get(boringKey(log.name)) ?? [];
  const unsettled = live.filter((boring) => !logOf(boring).case);
  const apart = lines.filter(({ mends }) => mends.includes("boring")).map(({ pole }) => pole);
  const wanted = [...users]
    .filter(([key]) => key && !keys.includes(key))
    .map(([, [pole]]) => boringOf(pole as Pole));
  const boring = typeof opened === "object" ? opened : undefined;

  function save(log: Log, before = boring): Boring {
    const inBin = borings.find((each) => boringKey(logOf(each).name) === boringKey(log.name));
    const saved = withLog(job, log, before ?? inBin);
    put([], [], [saved]);
    close();
    return saved;
  }

  function remove(log: Log): void {
    const gone = save({ ...log, binned: true });
    toast(`Moved ${log.name} to the bin. Its poles keep their soil.`, () => save(log, gone));
  }

  async function takeCautious(): Promise<void> {
    setBusy(true);
    try {
      for (const each of unsettled) put([], [], [withLog(job, await read(logOf(each), true), each)]);
    } catch (error) {
      toast((error as Error).message);
    }
    setBusy(false);
  }

  return (
    <>
      <div class="buttons">
        <FileButton name="borings" kind={live.length ? undefined : "primary"} onFiles={onFiles}>
          Import borings
        </FileButton>
        <Button onClick={() => setOpened("new")}>Paste a boring</Button>
        <Button
          kind={live.length ? "primary" : undefined}
          disabled={!live.length || !lines.length}
          onClick={() => setOpened("assign")}
        >
          Assign to poles
        </Button>
      </div>
      {!live.length && (
        <p>
          Import AGS4, AGS3, DIGGS or a table of borings, and give each pole one. Mend a boring, and its poles
          are solved again.
        </p>
      )}
      {wanted.length > 0 && (
        <p class="banner warn">Poles name borings that are not here: {wanted.join(", ")}.</p>
      )}
      {unsettled.length > 1 && (
        <div class="banner warn standing">
          <p>
            {counted(unsettled.length, "boring")} have open questions, and give no soil until they are
            answered.
          </p>
          <Button disabled={busy} onClick={takeCautious}>
            Take every cautious choice
          </Button>
        </div>
      )}
      {apart.length > 0 && (
        <div class="banner warn standing">
          <p>With a boring named, but ground of their own: {counted(apart.length, "pole")}.</p>
          <Button
            onClick={() =>
              assign(
                job,
                apart.map((pole) => [pole, boringOf(pole)]),
              )
            }
          >
            Use the borings’ ground
          </Button>
        </div>
      )}
      <ul class="rows job-card">
        {live.map((each) => {
          const log = logOf(each);
          const trouble = logsOf(each).length > 1 ? "Two versions" : log.case ? "" : "Open questions";
          return (
            <li key={each.id} data-boring={log.name}>
              <p>
                <b>{log.name}</b>{" "}
                <span class="aside">
                  {counted(following(log).length, "pole")}
                  {!log.place && ", no position"}
                </span>
              </p>
              <span class={trouble ? "tag warn" : "tag good"}>{trouble || "Read"}</span>
              <Button label={`Open boring ${log.name}`} onClick={() => setOpened(each)}>
                Open
              </Button>
            </li>
          );
        })}
      </ul>
      {files[0] && (
        <BoringImport
          key={files[0]}
          job={job}
          file={files[0]}
          borings={borings}
          onClose={() => onFiles(files.slice(1))}
        />
      )}
      {opened === "assign" && (
        <AssignDialog poles={lines.map(({ pole }) => pole)} logs={live.map(logOf)} onClose={close} />
      )}
      {boring && logsOf(boring).length > 1 ? (
        <ChooseLog boring={boring} onClose={close} />
      ) : (
        (boring || opened === "new") && (
          <BoringEditor
            log={boring ? logOf(boring) : NEW_LOG}
            taken={keys}
            poles={boring ? following(logOf(boring)).length : 0}
            onSave={save}
            onDelete={() => boring && remove(logOf(boring))}
            onClose={close}
          />
        )
      )}
    </>
  );
}

const boringOf = ({ query }: Pole) => valueIn(query, "boring").trim();

function polesByBoring(lines: readonly Line[]): Map<string, Pole[]> {
  const users = new Map<string, Pole[]>();
  for (const { pole } of lines) {
    const key = boringKey(boringOf(pole));
    if (!users.get(key)?.push(pole)) users.set(key, [pole]);
  }
  return users;
}
