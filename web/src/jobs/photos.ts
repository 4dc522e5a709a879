/** A pole lists its photos. Their bytes are stored apart, and are never allowed to crowd out a record. */

import { storedPhoto, writePhotos } from "./storage/database";
import { newId, photosOf } from "./storage/records";
import { put, readPole, save, store, troubleOf } from "./storage/store";
import { useStored } from "./storage/useStored";

export function usePhotos(poleId: string): string[] | undefined {
  return useStored(async () => {
    const pole = await readPole(poleId);
    return pole ? photosOf(pole) : [];
  }, poleId);
}

/** Nothing if the pole lists it but it has not reached this device. */
export async function readPhoto(id: string): Promise<Blob | undefined> {
  const jpeg = await storedPhoto(id).catch(() => undefined);
  return jpeg && new Blob([jpeg], { type: "image/jpeg" });
}

/** Records are written first. Rejects with an Error whose message says why the photos were not. */
export async function keepPhotos(photos: [id: string, jpeg: ArrayBuffer][]): Promise<void> {
  await save();
  const trouble = store.get().trouble || (await writePhotos(photos).then(() => "", troubleOf));
  if (trouble === "full")
    throw new Error("This device’s storage is too full. Free some space, or empty the bin, and try again.");
  if (trouble) throw new Error("This browser is not letting polefoot store anything.");
}

export async function addPhoto(poleId: string, jpeg: Blob): Promise<void> {
  // Photos are listed by id, so it starts with the time.
  const id = Date.now().toString(36) + newId();
  await keepPhotos([[id, await jpeg.arrayBuffer()]]).catch(({ message }: Error) => {
    throw new Error(`The photo was not kept. ${message}`);
  });
  const pole = await readPole(poleId);
  if (!pole) throw new Error("The photo was not kept, since this pole has been deleted.");
  put([], [{ ...pole, photos: [...photosOf(pole), id] }]);
}

/** For good, and on every device that the job reaches. */
export async function removePhoto(poleId: string, id: string): Promise<void> {
  const pole = await readPole(poleId);
  if (!pole) return;
  const photos = photosOf(pole).filter((each) => each !== id);
  put([], [{ ...pole, photos, removedPhotos: [...(pole.removedPhotos ?? []), id] }]);
}
