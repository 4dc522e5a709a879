import { useState } from "preact/hooks";
import { setDraftWithUndo, useSession } from "../app/session";
import { textOf, without, withPair, withRows, withText } from "../case/draft";
import { unitsOf } from "../case/meaning";
import { Dialog } from "../ui/Dialog";
import { Options } from "../ui/Options";
import { useAsk } from "../ui/useAsk";
import { type Boring, BoringReading, BoringText, BoringTrouble, type Reading } from "./BoringReading";
import { dated } from "./record";

/** The case's keys for what a boring gives, by the key that its rows go under. */
const KEYS = {
  layer: { water: "water", rock: "rock" },
  found: { water: "found_water", rock: "found_rock" },
};

interface Props {
  onClose(): void;
  /** The key that the rows go under: the plan's layers, or the as-dug record's. */
  into?: "layer" | "found";
}

/** Turns a pasted boring table into rows of the open case, once the user has seen how each was read. */
export function BoringPaste({ onClose, into = "layer" }: Props) {
  const { draft } = useSession();
  const [text, setText] = useState("");
  const [name, setName] = useState("");
  const [answers, setAnswers] = useState<Record<string, string>>({});
  const keys = KEYS[into];
  const pasted = text.trim() !== "";
  const args = { text, name, answers, units: unitsOf(draft), water: textOf(draft, keys.water) };
  const { value, error, current } = useAsk<Reading>("boring.read", pasted ? args : undefined, 100);
  const boring = value?.boring;
  const ready = pasted && current && boring?.rows.length ? boring : undefined;

  function paste(next: string): void {
    setText(next);
    // They were given for other lines, perhaps of another boring.
    setAnswers({});
  }

  function apply({ rows, water, rock, end }: Boring): void {
    const base = into === "layer" ? withText(without(draft, "soil"), "known_to", end) : dated(draft);
    // A record holds the soils seen, and no values.
    const layered = withRows(base, into, into === "layer" ? rows : rows.map((row) => without(row, "weight")));
    const wet = water ? withPair(layered, keys.water, water) : layered;
    const taken = ["Layers", water && "water", rock && "rock"].filter(Boolean).join(" and ");
    setDraftWithUndo(rock ? withPair(wet, keys.rock, rock) : wet, `${taken} taken from the boring.`);
    onClose();
  }

  const use = (
    <button type="button" class="button primary" disabled={!ready} onClick={() => ready && apply(ready)}>
      Use these layers
    </button>
  );
  return (
    <Dialog title="Paste a boring" onClose={onClose} actions={use} full>
      <div class="boring">
        <BoringText text={text} onText={paste} />
        {pasted && !value && <BoringTrouble error={error} />}
        {pasted && value && (
          <div class="outcome" aria-busy={!current}>
            {value.names.length > 0 && (
              <label>
                There are {value.names.length} borings here. Which is at this pole?
                <select
                  name="boring.name"
                  value={name}
                  onChange={(event) => setName(event.currentTarget.value)}
                >
                  {!boring && <option value={name}>Choose…</option>}
                  <Options options={value.names.map((each) => [each, each])} />
                </select>
              </label>
            )}
            <BoringReading reading={value} answers={answers} onAnswers={setAnswers} />
          </div>
        )}
      </div>
    </Dialog>
  );
}
