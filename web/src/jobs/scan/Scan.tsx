import { useCallback, useEffect, useRef, useState } from "preact/hooks";
import { markForBack } from "../../app/address";
import { openCase } from "../../app/session";
import { fieldLabel } from "../../case/schema";
import { Dialog } from "../../ui/Dialog";
import { toast } from "../../ui/toast";
import { Waiting } from "../../ui/useAsk";
import { showJob } from "../actions";
import { Button } from "../controls";
import { goToPole } from "../editing";
import { poleName } from "../storage/records";
import { Camera } from "./Camera";
import { type Card, cardIn, type Finding, find, type Match } from "./card";
import { codeInPhoto } from "./decode";
import "./scan.css";

/** Reads a crew card's QR code, and opens that pole in its job. */
export function Scan({ onClose }: { onClose(): void }) {
  const picker = useRef<HTMLInputElement>(null);
  const [card, setCard] = useState<Card>();
  const [refusal, setRefusal] = useState("");
  const [isReading, setReading] = useState(false);
  const take = useCallback(async (text: string) => {
    const read = await cardIn(text);
    if (read) setCard(read);
    setRefusal(read ? "" : "That code is not a polefoot case, so it was not opened.");
  }, []);

  async function readPhoto(file: File): Promise<void> {
    setRefusal("");
    setReading(true);
    await codeInPhoto(file).then(take, ({ message }: Error) => setRefusal(message));
    setReading(false);
  }

  return (
    <Dialog title="Scan a crew card" onClose={onClose}>
      <div class="stack">
        {card ? (
          <Found card={card} onClose={onClose} onAgain={() => setCard(undefined)} />
        ) : (
          <>
            <Camera onCode={take} />
            {refusal && (
              <p class="banner bad" role="alert">
                {refusal}
              </p>
            )}
            <div class="buttons">
              <Button disabled={isReading} onClick={() => picker.current?.click()}>
                {isReading ? "Reading the photo…" : "Use a photo"}
              </Button>
            </div>
            <input
              ref={picker}
              type="file"
              name="card-photo"
              accept="image/*"
              hidden
              onChange={({ currentTarget }) => {
                const [file] = currentTarget.files ?? [];
                if (file) void readPhoto(file);
                currentTarget.value = "";
              }}
            />
          </>
        )}
      </div>
    </Dialog>
  );
}

function Found({ card, onClose, onAgain }: { card: Card; onClose(): void; onAgain(): void }) {
  const [finding, setFinding] = useState<Finding>();

  function open({ pole }: Match): void {
    onClose();
    showJob(pole.job);
    goToPole(pole, "dug");
    if (!card.query) toast("This code holds no plan. Check that the card’s depth is the one shown here.");
  }

  function openUnsaved(): void {
    onClose();
    markForBack();
    openCase(card.query, undefined, "dug");
  }

  useEffect(() => {
    let wanted = true;
    void find(card).then((found) => wanted && (found.certain ? open(found.certain) : setFinding(found)));
    return () => {
      wanted = false;
    };
  }, [card]);
  if (!finding) return <Waiting />;
  return (
    <>
      <p class="banner warn" role="alert">
        {situation(card, finding)}
      </p>
      {finding.matches.map((match) => (
        <div class="scan-match" key={match.pole.id}>
          <p>
            <b>{match.job.name}</b>
            <br />
            {comparison(match)}
          </p>
          <Button
            label={`Open ${poleName(match.pole.query)} in ${match.job.name}`}
            onClick={() => open(match)}
          >
            Open {poleName(match.pole.query)}
          </Button>
        </div>
      ))}
      <div class="buttons">
        {card.query && <Button onClick={openUnsaved}>Open the card’s case, unsaved</Button>}
        <Button onClick={onAgain}>Scan another</Button>
      </div>
    </>
  );
}

function situation({ id, name, query }: Card, { matches, isInBin }: Finding): string {
  const pole = name || "This card’s pole";
  const [first, second] = matches;
  if (isInBin) return `${pole} is in the bin. Ask the office before you dig it, or restore it from the bin.`;
  if (!first)
    return `${pole} is in no job on this device${query ? "" : ", and the code holds no case"}. Import its job file, then scan again.`;
  if (second) return `${matches.length} poles on this device are named ${name}. Choose by job.`;
  const orAnother = first.pole.id === id ? "" : " It may also be a card of another job.";
  return first.differences
    ? `The card’s plan for ${name || "this pole"} differs from the job’s. The card may be out of date, or this device may be.${orAnother} Ask the office which is current before you dig.`
    : "Check that the card’s depth is the job’s before you dig.";
}

function comparison({ differences }: Match): string {
  if (!differences) return "Its plan could not be compared with the card’s.";
  return differences.length
    ? `Differs from the card: ${differences.map(fieldLabel).join("; ")}.`
    : "Same plan as the card.";
}
