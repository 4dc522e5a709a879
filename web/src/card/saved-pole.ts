import { sourcesOf } from "../jobs/borings/ground";
import { openedPole } from "../jobs/editing";
import { standingOf } from "../jobs/standing";
import { readBorings, readPole } from "../jobs/storage/store";

/** The open pole’s id and what its job says of it, so that its card is the one that the job would print. */
export async function savedPole() {
  const open = openedPole();
  if (!open) return undefined;
  const [stored, borings] = await Promise.all([readPole(open.id), readBorings(open.job)]);
  const { problems, cautions } = standingOf(stored ?? open, sourcesOf(borings));
  return { id: open.id, problems, cautions };
}
