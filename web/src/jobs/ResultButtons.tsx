import { useState } from "preact/hooks";
import { Button } from "./controls";
import { exportResults } from "./exports";
import type { Line } from "./results";

const NAMES = { csv: "CSV", xlsx: "XLSX", kml: "KML", geojson: "GeoJSON" };
export const RESULT_FILES = { Poles: ["csv", "xlsx"], Map: ["kml", "geojson"] } as const;

interface Props {
  name: string;
  lines: Line[];
  ready: boolean;
  kinds: readonly (keyof typeof NAMES)[];
}

export function ResultButtons({ name, lines, ready, kinds }: Props) {
  const [writing, setWriting] = useState("");
  async function write(kind: keyof typeof NAMES): Promise<void> {
    setWriting(kind);
    await exportResults(name, lines, kind);
    setWriting("");
  }
  return (
    <div class="buttons">
      {kinds.map((kind) => (
        <Button key={kind} disabled={!ready || !!writing} onClick={() => write(kind)}>
          {writing === kind ? "Writing…" : `Results ${NAMES[kind]}`}
        </Button>
      ))}
    </div>
  );
}
