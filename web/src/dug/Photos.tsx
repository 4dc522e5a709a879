import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { useSession } from "../app/session";
import { openedPole } from "../jobs/editing";
import { addPhoto, usePhotos } from "../jobs/photos";
import { toast } from "../ui/toast";
import { Photo } from "./Photo";
import { scaledDown } from "./scale-down";
import { useGone } from "./useGone";
import "./photos.css";

interface Props {
  onCount(photos: number): void;
}

/** The photos of the saved pole that is open. */
export function Photos(props: Props) {
  useSession();
  const id = openedPole()?.id;
  return id ? <PolePhotos key={id} poleId={id} {...props} /> : null;
}

function PolePhotos({ poleId, onCount }: Props & { poleId: string }) {
  const ids = usePhotos(poleId) ?? [];
  const [adding, setAdding] = useState(false);
  const [refusals, setRefusals] = useState<string[]>([]);
  const isGone = useGone();
  useLayoutEffect(() => onCount(ids.length), [ids.length]);

  /** One at a time, since a photo takes some 50 MB while it is open. */
  async function add(files: File[]): Promise<void> {
    const refused: string[] = [];
    setRefusals([]);
    setAdding(true);
    for (const file of files) {
      try {
        await addPhoto(poleId, await scaledDown(file));
      } catch (error) {
        refused.push(`“${file.name}”: ${(error as Error).message}`);
      }
    }
    if (isGone() && refused.length) toast(refused.join(" "));
    setRefusals(refused);
    setAdding(false);
  }

  return (
    <>
      {ids.length > 0 && (
        <ul class="photos">
          {ids.map((id, index) => (
            <Photo key={id} {...{ poleId, id }} name={`Photo ${index + 1}`} />
          ))}
        </ul>
      )}
      <div class="buttons">
        <Picker label="Take a photo" camera disabled={adding} onFiles={add} />
        <Picker label="Choose photos" disabled={adding} onFiles={add} />
      </div>
      {refusals.map((refusal) => (
        <p class="banner bad" role="alert" key={refusal}>
          {refusal}
        </p>
      ))}
      <p class="aside" role="status">
        {adding ? "Adding…" : "Photos are kept with the job on this device. They do not travel in a link."}
      </p>
    </>
  );
}

interface PickerProps {
  label: string;
  camera?: boolean;
  disabled: boolean;
  onFiles(files: File[]): void;
}

function Picker({ label, camera, disabled, onFiles }: PickerProps) {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" class="button large" disabled={disabled} onClick={() => input.current?.click()}>
        {label}
      </button>
      <input
        hidden
        ref={input}
        type="file"
        name={camera ? "camera" : "photos"}
        accept="image/*"
        capture={camera ? "environment" : undefined}
        multiple={!camera}
        onChange={({ currentTarget }) => {
          onFiles([...(currentTarget.files ?? [])]);
          // Or the same file could not be chosen again.
          currentTarget.value = "";
        }}
      />
    </>
  );
}
