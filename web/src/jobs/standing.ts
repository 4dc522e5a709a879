/** What the job, and not a pole's own case, has to say about its depth. */
import { hasOwnGround, isBehind, type Sources, sourceFor } from "./borings/ground";
import { isBackFromBin } from "./merging/bin";
import { conflictIn } from "./merging/poles";
import { changesSinceDug } from "./merging/seen";
import { type Pole, valueIn } from "./storage/records";

export interface Standing {
  /** Why it is held, and must show no depth. */
  problems: string[];
  /** What to look at before its depth is trusted. */
  cautions: string[];
  /** What the user can do about them. */
  mends: ("choose" | "keep" | "boring" | "record")[];
  /** Its boring has changed, and it has yet to follow. */
  isBehind: boolean;
}

export function standingOf(pole: Pole, sources: Sources): Standing {
  const standing: Standing = {
    problems: [...(pole.problems ?? [])],
    cautions: [],
    mends: [],
    isBehind: false,
  };
  const { problems, cautions, mends } = standing;
  const conflict = conflictIn(pole);
  if (conflict) {
    const part = conflict.part === "record" ? "as-dug record" : conflict.part;
    problems.push(`Its ${part} was changed in two places, and both versions are kept until one is chosen.`);
    mends.push("choose");
  }
  if (isBackFromBin(pole)) {
    cautions.push("It was deleted in one place and changed in another.");
    mends.push("keep");
  }
  const source = sourceFor(pole, sources);
  if (source && hasOwnGround(pole)) {
    const since = pole.ground && pole.ground.from !== source.from ? ", which has changed since" : "";
    cautions.push(`It has ground of its own, and does not follow boring ${source.name}${since}.`);
    if (!source.problem) mends.push("boring");
  } else if (source) {
    if (valueIn(pole.query, "lateral_pressure") || valueIn(pole.query, "ground_factor"))
      cautions.push(
        `Its typed soil value may stand in place of boring ${source.name}. Check that it suits that ground.`,
      );
    standing.isBehind = isBehind(pole, source);
    if (source.problem || standing.isBehind)
      problems.push(source.problem || `It has yet to take its soil from boring ${source.name}.`);
  } else if (pole.ground && valueIn(pole.query, "boring")) {
    cautions.push(
      `Boring ${valueIn(pole.query, "boring")} is not in this job. It keeps the soil that it had.`,
    );
  }
  const since = sinceDug(pole);
  if (since) {
    cautions.push(since);
    mends.push("record");
  }
  return standing;
}

export function sinceDug(pole: Pole): string {
  const changes = changesSinceDug(pole);
  return changes.length ? `Since the hole was recorded, the plan has changed its ${changes.join(", ")}.` : "";
}
