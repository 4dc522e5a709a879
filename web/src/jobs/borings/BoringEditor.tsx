import { useRef, useState } from "preact/hooks";
import { BoringReading, BoringText, BoringTrouble, type Reading } from "../../dug/BoringReading";
import { Dialog } from "../../ui/Dialog";
import { Markup } from "../../ui/Markup";
import { placeFrom } from "../../ui/position";
import { useAsk } from "../../ui/useAsk";
import { useWidth } from "../../ui/useWidth";
import { Button, TextControl } from "../controls";
import { boringKey } from "../merging/borings";
import { counted, type Log } from "../storage/records";

interface Props {
  /** With no name it is a new one. */
  log: Log;
  /** The keys of the job's borings. */
  taken: string[];
  /** How many follow it. */
  poles: number;
  onSave(log: Log): void;
  onDelete(): void;
  onClose(): void;
}

/** One boring: its log, its questions, and the table that it is read from. */
export function BoringEditor({ log, taken, poles, onSave, onDelete, onClose }: Props) {
  const [name, setName] = useState(log.name);
  const [{ text, answers }, setTable] = useState({ text: log.text, answers: log.answers });
  const [latitude, setLatitude] = useState(String(log.place?.latitude ?? ""));
  const [longitude, setLongitude] = useState(String(log.place?.longitude ?? ""));
  const figure = useRef<HTMLDivElement>(null);
  const width = Math.min(Math.max(useWidth(figure), 300), 760);
  const args = text.trim() ? { text, answers, units: "", width } : undefined;
  const { value, error, current } = useAsk<Reading>("boring.read", args, 100);
  const reading = args && value;
  const place = placeFrom(latitude, longitude);
  const fault =
    (!log.name &&
      taken.includes(boringKey(name)) &&
      `The job has a boring named ${name}. Give another name.`) ||
    (!place &&
      (latitude + longitude).trim() &&
      "Position: give both in decimal degrees, like 44.98 and -93.27.") ||
    (!!reading?.names.length &&
      "This table holds several borings. Save it as a file, and use Import borings.");
  const boring = current && !fault && name.trim() ? reading?.boring : undefined;
  const save = (
    <Button
      kind="primary"
      disabled={!boring}
      onClick={() =>
        boring && onSave({ name: name.trim(), text, answers, ...(place && { place }), case: boring.case })
      }
    >
      Save
    </Button>
  );

  function retype(next: string): void {
    // Answers go by line number, so only those for a line that is as it was, and where it was, still hold.
    const [was, is] = [text.split("\n"), next.split("\n")];
    const isHeld = (key: string) => {
      const line = Number(/^(?:soil|water|line)\.(\d+)/.exec(key)?.[1]);
      return line ? was.length === is.length && was[line - 1] === is[line - 1] : false;
    };
    setTable({
      text: next,
      answers: Object.fromEntries(Object.entries(answers).filter(([key]) => isHeld(key))),
    });
  }

  return (
    <Dialog title={log.name ? `Boring ${log.name}` : "New boring"} onClose={onClose} actions={save} full>
      <div class="boring-editor">
        <div class="boring stack">
          {poles > 0 && <p class="banner">Saving solves its {counted(poles, "pole")} again.</p>}
          {fault && (
            <p class="banner bad" role="alert">
              {fault}
            </p>
          )}
          {!log.name && <TextControl label="Boring name" value={name} onValue={setName} />}
          <BoringText text={text} onText={retype} />
          <div class="side-by-side">
            <TextControl label="Latitude" value={latitude} onValue={setLatitude} />
            <TextControl label="Longitude" value={longitude} onValue={setLongitude} />
          </div>
          {args && !reading && <BoringTrouble error={error} />}
          {reading && (
            <div class="outcome" aria-busy={!current}>
              <BoringReading
                reading={reading}
                answers={answers}
                onAnswers={(next) => setTable({ text, answers: next })}
              />
            </div>
          )}
          <div class="buttons">{log.name && <Button onClick={onDelete}>Delete this boring</Button>}</div>
        </div>
        <div class="boring-log outcome" aria-busy={!!args && !current} ref={figure}>
          {reading?.boring?.log && <Markup html={reading.boring.log} testId="boring-log" />}
        </div>
      </div>
    </Dialog>
  );
}
