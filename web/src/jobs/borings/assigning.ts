/** Gives poles their borings. */
import { metresBetween, type Place } from "../../ui/position";
import { toast } from "../../ui/toast";
import { takeBack } from "../actions";
import { boringKey } from "../merging/borings";
import { planIn } from "../merging/pieces";
import { replanned } from "../merging/poles";
import { newAuthor } from "../merging/versions";
import { counted, type Log, type Plan, type Pole } from "../storage/records";
import { put, readBorings } from "../storage/store";
import { inTurns } from "../turns";
import { withGround } from "./following";
import { naming, sourcesOf, ungrounded } from "./ground";

/** Each pole takes the boring named beside it, in place of any soil of its own. With no name it has its own back. */
export async function assign(job: string, wanted: readonly (readonly [Pole, string])[]): Promise<void> {
  const sources = sourcesOf(await readBorings(job));
  const author = newAuthor();
  const poles: Pole[] = [];
  try {
    const plans = await withGround(
      wanted.map(([pole, name]) => [
        naming(name ? planIn(pole) : ungrounded(planIn(pole)), name),
        name ? sources.get(boringKey(name)) : undefined,
      ]),
    );
    await inTurns(wanted.entries(), ([at, [pole]]) => poles.push(replanned(pole, plans[at] as Plan, author)));
  } catch (error) {
    toast(`No pole was changed. ${(error as Error).message}`);
    return;
  }
  put([], poles);
  const changes = poles.map((is, at) => ({ was: wanted[at]?.[0], is }));
  toast(`Changed the ground of ${counted(poles.length, "pole")}.`, () => takeBack(job, changes));
}

export function nearest(place: Place, logs: readonly Log[]): Log | undefined {
  let [best, least]: [Log | undefined, number] = [undefined, Infinity];
  for (const log of logs) {
    const metres = log.place ? metresBetween(place, log.place) : Infinity;
    if (metres < least) [best, least] = [log, metres];
  }
  return best;
}
