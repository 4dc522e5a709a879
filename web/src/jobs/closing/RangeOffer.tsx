import { useId, useState } from "preact/hooks";
import { Button } from "../controls";
import type { Range, Surveyed } from "./documents";

/** Past what suits a tablet by this factor, no browser can be trusted to hold it. */
const MOST_TIMES = 8;

interface Props {
  title: string;
  about: string;
  poles: Surveyed[];
  /** Roughly what a pole adds to the file, in bytes. */
  sizeOf(pole: Surveyed): number;
  /** The bytes that a tablet can show and print. */
  comfortable: number;
  onOpen(range: Range): void;
}

/** Offers a document that grows with the job: how large it will be, and which poles to take. */
export function RangeOffer({ title, about, poles, sizeOf, comfortable, onOpen }: Props) {
  const bytesOf = (range: Range) => poles.slice(...range).reduce((sum, pole) => sum + sizeOf(pole), 0);
  /** As typed: the numbers of the first and last poles of the longest run that is comfortable. */
  function runFrom(start: number): [string, string] {
    let bytes = 0;
    const over = poles.slice(start).findIndex((pole) => {
      bytes += sizeOf(pole);
      return bytes > comfortable;
    });
    return [`${start + 1}`, `${over < 0 ? poles.length : start + Math.max(over, 1)}`];
  }
  const [[from, to], setTyped] = useState(() => runFrom(0));
  const range: Range = [Number(from) - 1, Number(to)];
  const [start, end] = range;
  const isValid = range.every(Number.isInteger) && 0 <= start && start < end && end <= poles.length;
  const [whole, bytes] = [bytesOf([0, poles.length]), isValid ? bytesOf(range) : 0];
  const isTooLarge = bytes > MOST_TIMES * comfortable && end - start > 1;
  const chosen = `${poles[start]?.standing.name} to ${poles[end - 1]?.standing.name}: about ${megabytes(bytes)}.`;
  const fault = !isValid
    ? `Enter two numbers from 1 to ${poles.length}, the smaller first.`
    : isTooLarge && `${chosen} That is too large to make. Take fewer poles.`;
  return (
    <section class="offer" aria-label={title}>
      <div>
        <h3>{title}</h3>
        <p>
          {about}
          {whole > 1e6 && ` The whole job makes about ${megabytes(whole)}.`}
          {whole > comfortable && " That may be too much for a tablet, so take it in parts."}
        </p>
      </div>
      <Button label={`Open the ${title.toLowerCase()}`} disabled={!!fault} onClick={() => onOpen(range)}>
        Open
      </Button>
      {whole > comfortable / 4 && (
        <div class="range">
          <PoleNumber label="From pole no." value={from} onValue={(text) => setTyped([text, to])} />
          <PoleNumber label="To pole no." value={to} onValue={(text) => setTyped([from, text])} />
          <Button disabled={!isValid || end === poles.length} onClick={() => setTyped(runFrom(end))}>
            Next part
          </Button>
          <p role="status" class={fault ? "banner bad" : bytes > comfortable ? "banner warn" : ""}>
            {fault || `${chosen}${bytes > comfortable ? " Open this on a computer." : ""}`}
          </p>
        </div>
      )}
    </section>
  );
}

function PoleNumber(props: { label: string; value: string; onValue(text: string): void }) {
  const id = useId();
  return (
    <div class="labelled">
      <label for={id}>{props.label}</label>
      <input
        id={id}
        type="text"
        inputMode="numeric"
        autocomplete="off"
        value={props.value}
        onInput={(event) => props.onValue(event.currentTarget.value)}
      />
    </div>
  );
}

function megabytes(bytes: number): string {
  return `${Math.max(0.1, bytes / 1e6).toLocaleString("en", { maximumSignificantDigits: 2 })} MB`;
}
