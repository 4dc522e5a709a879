import { Bin } from "./Bin";
import { restored } from "./merging/bin";
import { isBoringBinned, logOf, withLog } from "./merging/borings";
import { hasRecord } from "./merging/parts";
import { type Boring, counted, type Pole, photosOf, poleName, valueIn } from "./storage/records";
import { drop, put } from "./storage/store";

/** A job's deleted poles and borings. */
export function JobBin({ poles, borings }: { poles: Pole[]; borings: Boring[] }) {
  const items = [
    ...borings.filter(isBoringBinned).map((boring) => ({
      id: boring.id,
      name: logOf(boring).name,
      holds: "boring",
      poles: [],
      borings: [boring],
    })),
    ...poles.map((pole) => ({
      id: pole.id,
      name: poleName(pole.query),
      holds: holds(pole),
      poles: [pole],
      borings: [],
    })),
  ];
  const back = (boring: Boring) => withLog(boring.job, { ...logOf(boring), binned: false }, boring);
  return (
    <Bin
      items={items}
      onRestore={(item) => put([], item.poles.map(restored), item.borings.map(back))}
      onDelete={(all) =>
        drop(
          [],
          all.flatMap((item) => item.poles),
          all.flatMap((item) => item.borings),
        )
      }
    />
  );
}

function holds(pole: Pole): string {
  const photos = photosOf(pole).length;
  const record =
    hasRecord(pole.query) &&
    ["as-dug record", ...["dug_on", "dug_by", "dug_depth"].map((key) => valueIn(pole.query, key))]
      .filter(Boolean)
      .join(", ");
  return [record, photos && counted(photos, "photo")].filter(Boolean).join(", ");
}
