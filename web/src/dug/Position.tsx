import { useState } from "preact/hooks";
import { session, useSession } from "../app/session";
import { has } from "../case/draft";
import { devicePosition } from "../ui/position";
import { toast } from "../ui/toast";
import { clearPosition, POSITION_KEYS, setPosition } from "./record";
import type { Reply } from "./reply";
import { useGone } from "./useGone";

/** Where the crew stands, from the device. */
export function Position({ reply, current }: { reply: Reply; current: boolean }) {
  const { draft, opened } = useSession();
  const [waiting, setWaiting] = useState(false);
  const [refusal, setRefusal] = useState("");
  const isGone = useGone();
  const isKept = POSITION_KEYS.some((key) => has(draft, key));

  async function locate(): Promise<void> {
    setRefusal("");
    setWaiting(true);
    try {
      const fix = await devicePosition();
      if (isGone() || session.get().opened !== opened)
        toast("The position came after you had left that record, and is not kept.");
      else setPosition(fix);
    } catch (error) {
      setRefusal((error as Error).message);
    }
    setWaiting(false);
  }

  return (
    <>
      <div class="buttons">
        <button type="button" class="button large" disabled={waiting} onClick={locate}>
          {waiting ? "Finding the position…" : "Use my position"}
        </button>
        {isKept && (
          <button type="button" class="button quiet" onClick={clearPosition}>
            Clear position
          </button>
        )}
      </div>
      {refusal && (
        <p class="banner bad" role="alert">
          {refusal}
        </p>
      )}
      {isKept && (
        <div class="outcome dug-position" aria-busy={!current} data-testid="dug-position">
          <p>{reply.position}</p>
          {reply.positionWarnings.map((warning) => (
            <p class="banner warn" role="alert" key={warning}>
              {warning}
            </p>
          ))}
        </div>
      )}
    </>
  );
}
