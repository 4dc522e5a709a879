import { pageAddress } from "../app/address";
import { session } from "../app/session";
import { ask } from "../runtime/engine";
import { type Frame, framed, LongDocument } from "../ui/LongDocument";
import type { InChunks } from "../ui/useChunks";

export interface CardPole {
  query: string;
  /** Of a saved pole, so that Scan finds it in its job. */
  id?: string;
  /** Why it is held, and so gets no depth. */
  problems?: string[];
  /** The job’s doubts about it, printed as warnings. */
  cautions?: string[];
}

/** `queries` is for the open case, which may be a saved pole. */
type Props = { title: string; onClose(): void } & ({ poles: CardPole[] } | { queries: string[] });

/** One card for each pole, as a document to read, print or save. */
export function CrewCards(props: Props) {
  const { title, onClose } = props;
  const given: CardPole[] =
    "poles" in props
      ? props.poles.map(({ query, id, problems, cautions }) => ({ query, id, problems, cautions }))
      : props.queries.map((query) => ({ query }));
  const heading = given.length === 1 ? "Crew card" : "Crew cards";

  async function make(inChunks: InChunks): Promise<string> {
    const open = "queries" in props && (await openSavedPole());
    const cards = await inChunks<CardPole, string>(open ? [open] : given, (some) =>
      ask("card.cards", {
        queries: some.map(({ query }) => query),
        saved: some.map(({ id, problems, cautions }) => ({ pole_id: id, problems, cautions })),
        address: pageAddress(),
        title,
      }),
    );
    return framed(await ask<Frame>("card.frame", { title }), cards);
  }

  return (
    <LongDocument
      title={heading}
      fileName={`${title} ${heading.toLowerCase()}.html`}
      noun="cards"
      request={JSON.stringify([given, title])}
      make={make}
      onClose={onClose}
    />
  );
}

/** jobs/ is fetched only if a saved pole is open. */
async function openSavedPole(): Promise<CardPole | undefined> {
  const { binding, view, query } = session.get();
  if (!binding || view === "jobs") return undefined;
  return { ...(await (await import("./saved-pole")).savedPole()), query };
}
