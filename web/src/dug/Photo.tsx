import { useEffect, useState } from "preact/hooks";
import { session } from "../app/session";
import { textOf } from "../case/draft";
import { readPhoto, removePhoto } from "../jobs/photos";
import { Dialog } from "../ui/Dialog";
import { download } from "../ui/download";

/** A thumbnail that opens large, where the photo can be saved or removed. */
export function Photo({ poleId, id, name }: { poleId: string; id: string; name: string }) {
  const photo = usePhoto(id);
  const isMissing = photo === null;
  const [shown, setShown] = useState<"large" | "asking">();
  const save = () =>
    photo && download(`${textOf(session.get().draft, "name")} ${name}.jpg`, photo.jpeg, photo.jpeg.type);
  return (
    <li>
      <button type="button" aria-label={isMissing ? undefined : name} onClick={() => setShown("large")}>
        {photo && <img src={photo.address} alt="" />}
        {isMissing && `${name} is not on this device`}
      </button>
      {shown && (
        <Dialog
          full
          title={name}
          onClose={() => setShown(undefined)}
          actions={
            <>
              <button type="button" class="button" disabled={!photo} onClick={save}>
                Save
              </button>
              <button type="button" class="button" onClick={() => setShown("asking")}>
                Remove
              </button>
            </>
          }
        >
          <div class="photo">
            {shown === "asking" && (
              <div class="banner warn" role="alert">
                <p>Remove this photo from the job? It cannot be brought back.</p>
                <div class="buttons">
                  <button type="button" class="button primary" onClick={() => setShown("large")}>
                    Keep it
                  </button>
                  <button type="button" class="button" onClick={() => removePhoto(poleId, id)}>
                    Remove for good
                  </button>
                </div>
              </div>
            )}
            {photo && <img src={photo.address} alt={`${name} of the hole`} />}
            {isMissing && (
              <p>This photo has not reached this device. Import the job’s file from the one that took it.</p>
            )}
          </div>
        </Dialog>
      )}
    </li>
  );
}

/** Undefined while it is being read, and null if this device lacks it. */
function usePhoto(id: string) {
  const [photo, setPhoto] = useState<{ jpeg: Blob; address: string } | null>();
  useEffect(() => {
    const read = readPhoto(id).then((jpeg) => (jpeg ? { jpeg, address: URL.createObjectURL(jpeg) } : null));
    void read.then(setPhoto);
    return () => void read.then((each) => each && URL.revokeObjectURL(each.address));
  }, [id]);
  return photo;
}
