/** Long work on the page's thread, with pauses for taps and drawing. */

const TURN_MS = 30;

export async function inTurns<T>(items: Iterable<T>, work: (item: T) => void): Promise<void> {
  let due = performance.now() + TURN_MS;
  for (const item of items) {
    work(item);
    if (performance.now() < due) continue;
    await nextTurn();
    due = performance.now() + TURN_MS;
  }
}

/** A message, since a timer waits a second or more in a tab that is hidden. */
export function nextTurn(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(null);
  }).finally(() => port1.close());
}
