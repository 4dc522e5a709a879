/** Deleting a pole is a mark on it, so that the deletion travels and can be taken back. */
import { draftQuery } from "../../case/draft";
import { type Clock, newId, type Pole, photosOf, valueIn } from "../storage/records";
import { except, joined, NAME, planOf } from "./parts";
import { defined, partsOf, planIn, withParts } from "./pieces";
import { after, covers, joinedClocks } from "./versions";

/** Everything that has been done to the pole, but for showing it in other units. */
function clockOf(pole: Pole): Clock {
  const { clocks, rivals = {} } = pole.clocks ? pole : withParts(pole, partsOf(pole));
  const others = [rivals.name, rivals.plan, rivals.record].flatMap((versions) => versions ?? []);
  const photos = Object.fromEntries(photosOf(pole).map((id) => [id, 1]));
  const own = clocks ? [clocks.name, clocks.plan, clocks.record] : [];
  return joinedClocks([photos, ...own, ...others.map(({ clock }) => clock)]);
}

export function binned(pole: Pole, author = newId()): Pole {
  const clocked = withParts(pole, partsOf(pole), pole.query);
  return { ...clocked, deleted: after([clockOf(clocked), pole.deleted ?? {}], author) };
}

export function restored(pole: Pole): Pole {
  return defined({ ...pole, restored: pole.deleted });
}

function isDeleted({ deleted, restored }: Pole): boolean {
  return !!deleted && !covers(restored ?? {}, deleted);
}

/** A deletion holds only for the pole as it was seen. A change made elsewhere brings it back. */
export function isBinned(pole: Pole): boolean {
  return isDeleted(pole) && covers(pole.deleted ?? {}, clockOf(pole));
}

export function isBackFromBin(pole: Pole): boolean {
  return isDeleted(pole) && !isBinned(pole);
}

/** A plan or a record that is being replaced, as a pole of its own in the bin. */
export function setAside(pole: Pole, part: "plan" | "record"): Pole {
  const name = `${valueIn(pole.query, "name").trim()} (${part} set aside)`.trim();
  const kept = except(part === "plan" ? planOf(pole.query) : pole.query, NAME);
  const query = joined(draftQuery([["name", name]]), kept);
  return binned({ id: newId(), job: pole.job, order: pole.order, ...planIn(pole), query });
}
