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

type Props = { title: string; onClose(): void } & ({ poles: CardPole[] } | { queries: string[] });

/** One card for each pole, as a document to read, print or save. */
export function CrewCards(props: Props) {
  const { title, onClose } = props;
  const given = "poles" in props ? props.poles : props.queries.map(withOpenPole);
  const poles = given.map(({ query, id, problems, cautions }) => ({
    query,
    saved: { pole_id: id, problems, cautions },
  }));
  const heading = poles.length === 1 ? "Crew card" : "Crew cards";

  async function make(inChunks: InChunks): Promise<string> {
    const cards = await inChunks(poles, (some) =>
      ask<string>("card.cards", {
        queries: some.map(({ query }) => query),
        saved: some.map(({ saved }) => saved),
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
      request={JSON.stringify([poles, title])}
      make={make}
      onClose={onClose}
    />
  );
}

/** The open case may be a saved pole. Asking jobs/ would load all of it with the card. */
function withOpenPole(query: string): CardPole {
  const { binding, view, query: open } = session.get();
  const saved = view !== "jobs" && query === open && (binding as { pole?: CardPole } | undefined)?.pole;
  return { ...saved, query };
}
