/** What a crew card's code says, and which saved poles it may mean. The code is only ever read as text. */
import { pageAddress } from "../../app/address";
import { draftQuery, parseDraft, textOf, without } from "../../case/draft";
import { INPUTS, schema } from "../../case/schema";
import { ask } from "../../runtime/engine";
import { isBinned } from "../merging/bin";
import { plainPlan } from "../merging/parts";
import { type Job, type Pole, valueIn } from "../storage/records";
import { readAllJobs, readAllPoles, readPole } from "../storage/store";

/** Either of `id` and `query` may be empty. */
export interface Card {
  id: string;
  query: string;
  name: string;
}

export interface Match {
  job: Job;
  pole: Pole;
  /** The inputs in which the card's plan differs; unknown if they could not be compared. */
  differences?: string[];
}

export interface Finding {
  matches: Match[];
  /** The card's own pole, or its job, is in the bin. */
  isInBin: boolean;
  /** The one to open without asking. */
  certain?: Match;
}

/** None if the text is not polefoot's. A card may come from another copy of the site. */
export async function cardIn(text: string): Promise<Card | undefined> {
  const [, address, search = "", hash = ""] =
    /^(https?:\/\/[^?#]*)(?:\?([^#]*))?(?:#(.*))?$/is.exec(text.trim()) ?? [];
  const id = textOf(parseDraft(search), "pole");
  const draft = address
    ? hash.includes("=")
      ? parseDraft(hash)
      : without(parseDraft(search), "pole")
    : parseDraft(text);
  const known = draft.filter(([key]) => INPUTS.has(key)).length;
  const isOurs = address === pageAddress() || (!!id && !!(await readPole(id)));
  const isCase = Object.hasOwn(schema.methods, textOf(draft, "method")) || known >= (isOurs ? 1 : 3);
  if (isCase) return { id, query: draftQuery(draft), name: textOf(draft, "name").trim() };
  return id && isOurs ? { id, query: "", name: "" } : undefined;
}

export async function find(card: Card): Promise<Finding> {
  const jobs = await readAllJobs();
  const pole = card.id ? await readPole(card.id) : undefined;
  const job = jobs.find(({ id }) => id === pole?.job);
  const isGone = (each: Match) => !!each.job.binned || isBinned(each.pole);
  const own = pole && job && { job, pole };
  const found = own && !isGone(own) ? [own] : await namesakes(card.name, jobs);
  const matches = await compared(
    card,
    found.filter((each) => !isGone(each)),
  );
  const isInBin = own ? isGone(own) : found.length > 0 && !matches.length;
  const same = matches.filter((match) => match.differences?.length === 0);
  return { matches, isInBin, certain: same.length === 1 && !isInBin ? same[0] : undefined };
}

async function namesakes(name: string, jobs: Job[]): Promise<Match[]> {
  const plain = (text: string) => text.trim().replace(/\s+/g, " ");
  const wanted = plain(name);
  const found: Match[] = [];
  for (const job of wanted ? jobs : []) {
    for (const pole of await readAllPoles(job.id))
      if (plain(valueIn(pole.query, "name")) === wanted) found.push({ job, pole });
  }
  return found;
}

/** A card's link is Python's rewriting of the case, so only Python can tell whether it means the same. */
async function compared({ query }: Card, found: Match[]): Promise<Match[]> {
  if (!query || !found.length) return found.map((each) => ({ ...each, differences: [] }));
  const plain = (text: string) => draftQuery(plainPlan(text));
  const plans = found.map(({ pole }) => plain(pole.query));
  const keys = await ask<string[][]>("scan.differences", { card: plain(query), plans }).catch(() => []);
  return found.map((each, index) => ({ ...each, differences: keys[index] }));
}
