/** Ties the open case to a saved pole: every edit is saved, and a reload comes back to it. */
import { markForBack } from "../app/address";
import { type Binding, openCase, session, type View } from "../app/session";
import { toast } from "../ui/toast";
import { isBinned, setAside } from "./merging/bin";
import { hasRecord } from "./merging/parts";
import { asShown, edited } from "./merging/poles";
import { newAuthor } from "./merging/versions";
import { rememberPole } from "./resume";
import type { Pole } from "./storage/records";
import { isSaved, put, readPole, store } from "./storage/store";

interface PoleBinding extends Binding {
  /** As this tab last saved or saw it. */
  pole: Pole;
}

/** Where an edit on its way to the database is kept, so that a reload cannot cut it off. */
const JOURNAL = "polefoot unsaved edit";
let journalled: string | undefined;

const openBinding = () => session.get().binding as PoleBinding | undefined;

export function openedPole(): Pole | undefined {
  return openBinding()?.pole;
}

function bindingTo(pole: Pole): PoleBinding {
  const author = newAuthor();
  const binding: PoleBinding = {
    pole,
    save(query) {
      if (query === binding.pole.query) return;
      if (hasRecord(binding.pole.query) && !hasRecord(query)) put([], [setAside(binding.pole, "record")]);
      binding.pole = edited(binding.pole, query, author);
      saveEdit(binding.pole);
    },
  };
  return binding;
}

function saveEdit(pole: Pole): void {
  keepJournal(pole);
  put([], [pole]);
}

function openPole(pole: Pole, view: View): void {
  openCase(pole.query, bindingTo(pole), view);
}

/** From the job's table, which Back then returns to. */
export function goToPole(pole: Pole, view: View): void {
  markForBack();
  openPole(pole, view);
}

/** Keep the case as it is on screen, and save it to `pole` from now on. */
export function saveEditsTo(pole: Pole | undefined): void {
  session.set({ binding: pole && bindingTo(pole) });
}

/** After a reload. The saved pole is the truth, so nothing in the address can overwrite it. */
export async function resumeEditing(id: string): Promise<void> {
  const { opened } = session.get();
  const unsaved = savedJournal(id);
  const pole = await readPole(id);
  if (opened !== session.get().opened) return;
  const { view } = session.get();
  if (pole && (unsaved || !isBinned(pole))) {
    if (unsaved) saveEdit(unsaved);
    openPole(unsaved ?? pole, view);
  } else {
    if (unsaved) openCase(unsaved.query, undefined, view);
    rememberPole(openedPole()?.id);
    toast("This pole is not among the saved jobs. Use Save to job to keep it.");
  }
}

export async function openFromCard(id: string): Promise<void> {
  const pole = await readPole(id);
  if (pole && !isBinned(pole)) openPole(pole, "dug");
  else toast("This card’s pole is not in the jobs here. Use Scan where the job is kept.", undefined, 12_000);
}

function keepJournal(pole: Pole | undefined): void {
  journalled = pole?.id;
  try {
    if (pole) sessionStorage.setItem(JOURNAL, JSON.stringify({ pole }));
    else sessionStorage.removeItem(JOURNAL);
  } catch {
    // The database write goes ahead, and reports its own failure.
  }
}

function savedJournal(id: string): Pole | undefined {
  try {
    const found: { pole: Pole } | null = JSON.parse(sessionStorage.getItem(JOURNAL) ?? "null");
    return found?.pole.id === id ? found.pole : undefined;
  } catch {
    return undefined;
  }
}

/** Show what another tab, a merge, Rename or Delete has made of the open pole. */
async function followStore(): Promise<void> {
  const binding = openBinding();
  const before = binding?.pole;
  if (!before) return;
  const stored = await readPole(before.id);
  if (openedPole() !== before || (!stored && store.get().trouble)) return;
  const kept = stored && !isBinned(stored) ? stored : undefined;
  const same = kept && asShown(kept, before);
  if (same) {
    binding.pole = same;
    return;
  }
  const { view } = session.get();
  if (kept) openPole(kept, view);
  else saveEditsTo(undefined);
  if (view !== "jobs")
    toast(kept ? "This pole was changed elsewhere." : "This pole was deleted in another tab.");
}

let followed = store.get().revision;
let bound = session.get().binding;

store.subscribe(({ revision }) => {
  if (journalled && isSaved(journalled)) keepJournal(undefined);
  if (revision !== followed) void followStore();
  followed = revision;
});
session.subscribe(({ binding }) => {
  rememberPole(openedPole()?.id);
  // Undo can bring back a binding whose pole has changed since.
  if (binding !== bound) void followStore();
  bound = binding;
});
