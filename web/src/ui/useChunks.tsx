/** Long work for Python, asked for a little at a time: the count moves, and leaving frees Python at once. */
import { useEffect, useState } from "preact/hooks";
import { Superseded, useEngine } from "../runtime/engine";
import { Waiting } from "./useAsk";

const TURN_MS = 150;
const MOST_AT_ONCE = 200;

/** Runs `turn` on each run of `items`, which starts at index `start`, and gives the replies in order. */
export type InChunks = <Item, Reply>(
  items: Item[],
  turn: (some: Item[], start: number) => Promise<Reply>,
) => Promise<Reply[]>;

interface Progress<T> {
  done: number;
  total: number;
  value?: T;
  error?: Error;
}

/** Does `work` afresh whenever `request` changes. Nothing made for an earlier request is returned. */
export function useChunks<T>(request: unknown, work: (inChunks: InChunks) => Promise<T>): Progress<T> {
  const failed = useEngine().phase === "failed";
  const [latest, setLatest] = useState<Progress<T> & { request: unknown }>();
  useEffect(() => {
    let wanted = true;
    const show = (progress: Partial<Progress<T>>) =>
      wanted && setLatest({ request, done: 0, total: 0, ...progress });
    const inChunks: InChunks = async (items, turn) => {
      const replies = [];
      for (let done = 0, size = 2; done < items.length; ) {
        if (!wanted) throw new Superseded();
        show({ done, total: items.length });
        const began = performance.now();
        replies.push(await turn(items.slice(done, done + size), done));
        done += size;
        const fitting = Math.ceil((size * TURN_MS) / (performance.now() - began + 1));
        size = Math.min(fitting, 2 * size, MOST_AT_ONCE);
      }
      if (!wanted) throw new Superseded();
      return replies;
    };
    work(inChunks).then(
      (value) => show({ value }),
      (error: Error) => show({ error }),
    );
    return () => {
      wanted = false;
    };
  }, [request, failed]);
  return latest && latest.request === request ? latest : { done: 0, total: 0 };
}

/** What to show until the work is done. `noun` is what is counted, in the plural. */
export function Counting({ done, total, error, noun }: Progress<unknown> & { noun: string }) {
  if (useEngine().phase !== "ready" || error || total < 2) return <Waiting error={error} />;
  return (
    <p role="status">
      <progress max={total} value={done} aria-label={`Progress through the ${noun}`} />{" "}
      {`${done.toLocaleString("en")} of ${total.toLocaleString("en")} ${noun} done.`}
    </p>
  );
}
