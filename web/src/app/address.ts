/** Keeps the address and the open case the same, both ways. */
import { draftQuery } from "../case/draft";
import { isBlank, withExplicitUnits } from "../case/meaning";
import { inputOf } from "../case/schema";
import { beforeReload } from "../offline/reload";
import { rememberCase } from "./last-case";
import { openCase, openCaseWithUndo, session, showView, type View } from "./session";
import { solution } from "./solution";

/** Safari allows about 100 address changes in 30 s. */
const PAUSE_MS = 350;
let written = "";
let pause: ReturnType<typeof setTimeout> | undefined;

/** The page's own address, with no case. */
export function pageAddress(): string {
  return location.origin + location.pathname;
}

/** The whole link to the open case. */
export function currentLink(): string {
  const { draft, query } = session.get();
  const isUsual = query.startsWith(`method=${inputOf("method").default}`);
  if (isBlank(draft) && draft.length < 3 && isUsual) return pageAddress();
  const reply = solution.get();
  return `${pageAddress()}#${(reply.query === query && reply.link) || draftQuery(withExplicitUnits(draft))}`;
}

export function followAddress(): void {
  openCase(caseIn(location), undefined, history.state?.view as View | undefined);
  addEventListener("hashchange", ({ newURL }) => {
    // Only an entry that this page has written, and that Back has returned to, has a view.
    const view: View | undefined = history.state?.view;
    if (view === "jobs") openCase(caseIn(new URL(newURL)), undefined, view);
    else openCaseWithUndo(caseIn(new URL(newURL)), view ? "Went back to this pole." : "Opened the link.");
  });
  addEventListener("popstate", ({ state }) => {
    // A write that is still waiting must not land on top of the link that has just arrived.
    endPause();
    if (state?.view && location.href === written) showView(state.view);
  });
  session.subscribe(writeSoon);
  solution.subscribe(writeSoon);
  beforeReload(() => void write());
  document.addEventListener("visibilitychange", () => document.hidden && pause && write());
}

/** Call before opening another case, so that Back returns to this one. */
export function markForBack(): void {
  write();
  history.pushState(history.state, "");
  // Until the next case is written the two entries have one address, and Back would change nothing.
  endPause();
}

/** The saved pole that a crew card names, where its code had no room for the case. */
export function poleIn({ hash, search }: URL | Location): string | undefined {
  return hash.includes("=") ? undefined : /^\?pole=(\w+)$/.exec(search)?.[1];
}

function caseIn(address: URL | Location): string {
  const { hash, search } = address;
  return (hash.includes("=") || !search || poleIn(address) ? hash : search).slice(1);
}

function endPause(): void {
  clearTimeout(pause);
  pause = undefined;
}

/** The first change is written at once; any that follow it closely are written together. */
function writeSoon(): void {
  if (pause || !write()) return;
  pause = setTimeout(() => {
    endPause();
    writeSoon();
  }, PAUSE_MS);
}

function write(): boolean {
  const { draft, query, view } = session.get();
  const link = currentLink();
  written = link;
  if (link === location.href && view === history.state?.view) return false;
  history.replaceState({ ...history.state, view }, "", link);
  if (!isBlank(draft)) rememberCase(query);
  return true;
}
