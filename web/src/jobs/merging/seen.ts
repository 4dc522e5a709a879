/** A record is of the hole that was planned when it was made. It says nothing of a wider one, or one elsewhere. */
import { keysBeside } from "../../case/schema";
import { metresBetween } from "../../ui/position";
import { type Piece, type Pole, placeOf } from "../storage/records";
import { except, hasRecord, joined, only, planOf, planText, SOIL_KEYS } from "./parts";

const BUILT = {
  "pole’s size": new Set(["diameter", "side", "pole_length", "wood_class", "steel_class", "post_size"]),
  "hole or backfill": new Set(keysBeside("hole")),
  "pad or pier": new Set(["pad", "pad_thickness", ...keysBeside("pier")]),
};
const KEPT = new Set([
  ...Object.values(BUILT).flatMap((keys) => [...keys]),
  ...SOIL_KEYS,
  "latitude",
  "longitude",
]);
const FOUND = new Set(["found"]);
const TITLE = new Set([...keysBeside("name"), "units"]);
/** A new survey moves a stake by less. */
const MOVED_M = 3;

/** A hole that polefoot picks follows from the whole plan. */
const isPicked = (plan: string) => /(?:^|&)pick_hole=(?!no)/i.test(plan);

function seenIn(query: string): string {
  const plan = planText(planOf(query));
  return isPicked(plan) ? plan : only(plan, KEPT);
}

/** What the record has seen of the plan, once `before` has become `query`. Entering a soil looks at the soil again. */
export function seenWith(before: Piece, query: string): string | undefined {
  if (!hasRecord(query)) return undefined;
  const seen = before.planSeen ?? seenIn(hasRecord(before.query) ? before.query : query);
  if (only(before.query, FOUND) === only(query, FOUND)) return seen;
  return planText(joined(except(seen, SOIL_KEYS), only(seenIn(query), SOIL_KEYS)));
}

/** In words, each thing that the plan now has otherwise than when the record was made. */
export function changesSinceDug({ query, planSeen: was }: Pole): string[] {
  if (was === undefined) return [];
  const is = seenIn(query);
  if (was === is) return [];
  const differs = (keys: ReadonlySet<string>) => only(was, keys) !== only(is, keys);
  const [from, to] = [placeOf(was), placeOf(is)];
  const changes = {
    "soil (which the crew found “as planned”)": /planned/i.test(only(query, FOUND)) && differs(SOIL_KEYS),
    ...Object.fromEntries(Object.entries(BUILT).map(([words, keys]) => [words, differs(keys)])),
    "inputs that pick the hole": isPicked(was) && isPicked(is) && except(was, TITLE) !== except(is, TITLE),
    position: from && to && metresBetween(from, to) > MOVED_M,
  };
  return Object.entries(changes).flatMap(([words, hasChanged]) => (hasChanged ? [words] : []));
}
