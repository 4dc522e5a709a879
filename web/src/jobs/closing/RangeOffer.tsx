import { useId, useMemo, useState } from "preact/hooks";
import { Button } from "../controls";
import type { Range, Surveyed } from "./documents";

/** The bytes of either that a tablet can show and print. Markup takes far more memory than its size. */
const COMFORTABLE = { markup: 6e6, photos: 30e6 };
/** Past what suits a tablet by this factor, no browser can be trusted to hold it. */
const MOST_LOAD = 8;

/** In bytes. */
type Size = typeof COMFORTABLE;

const loadOf = ({ markup, photos }: Size) => markup / COMFORTABLE.markup + photos / COMFORTABLE.photos;

interface Props {
  title: string;
  about: string;
  poles: Surveyed[];
  /** Roughly what a pole adds to the file. */
  sizeOf(pole: Surveyed): Size;
  onOpen(range: Range): void;
}

/** Offers a document that grows with the job: how large it will be, and which poles to take. */
export function RangeOffer({ title, about, poles, sizeOf, onOpen }: Props) {
  const sizes = useMemo(() => poles.map(sizeOf), [poles]);
  /** As typed: the numbers of the first and last poles of the longest run that is comfortable. */
  function runFrom(start: number): [string, string] {
    let load = 0;
    const over = sizes.slice(start).findIndex((size) => {
      load += loadOf(size);
      return load > 1;
    });
    return [`${start + 1}`, `${over < 0 ? poles.length : start + Math.max(over, 1)}`];
  }
  const [[from, to], setTyped] = useState(() => runFrom(0));
  const range: Range = [Number(from) - 1, Number(to)];
  const [start, end] = range;
  const isValid = range.every(Number.isInteger) && 0 <= start && start < end && end <= poles.length;
  const [whole, part] = [sum(sizes), sum(sizes.slice(start, end))];
  const isLong = loadOf(whole) > 0.2;
  const isTooLarge = loadOf(part) > MOST_LOAD && end - start > 1;
  const chosen = `${poles[start]?.standing.name} to ${poles[end - 1]?.standing.name}: about ${megabytes(part)}.`;
  const fault = !isValid
    ? `Enter two numbers from 1 to ${poles.length}, the smaller first.`
    : isTooLarge && `${chosen} That is too large to make. Take fewer poles.`;
  return (
    <section class="offer" aria-label={title}>
      <div>
        <h3>{title}</h3>
        <p>
          {about}
          {isLong && ` The whole job makes about ${megabytes(whole)}.`}
          {loadOf(whole) > 1 && " That may be too much for a tablet, so take it in parts."}
        </p>
      </div>
      <Button label={`Open the ${title.toLowerCase()}`} disabled={!!fault} onClick={() => onOpen(range)}>
        Open
      </Button>
      {isLong && (
        <div class="range">
          <PoleNumber label="From pole no." value={from} onValue={(text) => setTyped([text, to])} />
          <PoleNumber label="To pole no." value={to} onValue={(text) => setTyped([from, text])} />
          <Button disabled={!isValid || end === poles.length} onClick={() => setTyped(runFrom(end))}>
            Next part
          </Button>
          <p role="status" class={fault ? "banner bad" : loadOf(part) > 1 ? "banner warn" : ""}>
            {fault || `${chosen}${loadOf(part) > 1 ? " Open this on a computer." : ""}`}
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

function sum(sizes: Size[]): Size {
  const total = (key: keyof Size) => sizes.reduce((bytes, size) => bytes + size[key], 0);
  return { markup: total("markup"), photos: total("photos") };
}

function megabytes({ markup, photos }: Size): string {
  return `${Math.max(0.1, (markup + photos) / 1e6).toLocaleString("en", { maximumSignificantDigits: 2 })} MB`;
}
