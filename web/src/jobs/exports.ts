/** The spreadsheets and maps that Python writes. */
import { pageAddress } from "../app/address";
import { ask } from "../runtime/engine";
import { bytesOf } from "../ui/base64";
import { download } from "../ui/download";
import { toast } from "../ui/toast";
import type { Line } from "./results";

const TYPES = {
  csv: "text/csv",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  kml: "application/vnd.google-earth.kml+xml",
  geojson: "application/geo+json",
};

const report = (error: Error) => void toast(`The file could not be made. ${error.message}`);

export function exportResults(name: string, lines: Line[], kind: keyof typeof TYPES): Promise<void> {
  const entries = lines.map((line) => [line.name, line.pole.query, line.result?.values]);
  const args = { entries, address: pageAddress(), kind };
  return ask<{ data: string; note: string }>("schedule.export", args).then(({ data, note }) => {
    download(`${name} results.${kind}`, bytesOf(data), TYPES[kind]);
    if (note) toast(note);
  }, report);
}

export function downloadTemplate(): Promise<void> {
  return ask<string>("schedule.template", {}).then(
    (text) => download("Schedule template.csv", text, TYPES.csv),
    report,
  );
}
