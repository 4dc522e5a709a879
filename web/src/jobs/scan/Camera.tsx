import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { Button } from "../controls";
import { codeInFrame } from "./decode";

/** The densest card is 129 squares across, and each needs about three pixels. */
const WANTED = { facingMode: "environment", width: { ideal: 2560 }, height: { ideal: 1440 } };
const PAUSE_MS = 120;
const MISSING = "No camera was found on this device.";
const BUSY = "The camera is busy or has stopped. Close any other app that uses it, then try again.";
const REFUSALS: Record<string, string> = {
  NotAllowedError: "The camera is refused. Allow it for this site in the browser’s settings, then try again.",
  NotFoundError: MISSING,
  OverconstrainedError: MISSING,
  NotReadableError: BUSY,
  AbortError: BUSY,
};

async function rearCamera(): Promise<MediaStream> {
  if (!isSecureContext) throw new Error("The camera needs a site served over HTTPS, and this one is not.");
  if (!navigator.mediaDevices) throw new Error("This browser offers no camera.");
  return navigator.mediaDevices.getUserMedia({ video: WANTED });
}

/** The camera runs for as long as this is rendered. */
export function Camera({ onCode }: { onCode(text: string): void }) {
  const video = useRef<HTMLVideoElement>(null);
  const [stream, setStream] = useState<MediaStream>();
  const [trouble, setTrouble] = useState("");
  useLayoutEffect(() => {
    if (trouble) return;
    const opening = rearCamera();
    opening.then(setStream, ({ name, message }: Error) => setTrouble(REFUSALS[name] ?? message));
    return () => {
      setStream(undefined);
      // Permission may be given only after the dialog has closed.
      opening.then(stop, () => {});
    };
  }, [trouble]);
  useEffect(() => {
    const shown = video.current;
    if (!stream || !shown) return;
    if (shown.srcObject !== stream) shown.srcObject = stream;
    const look = () => {
      if (!stream.active) return setTrouble(BUSY);
      timer = setTimeout(look, PAUSE_MS);
      const text = codeInFrame(shown);
      if (text !== undefined) onCode(text);
    };
    let timer = setTimeout(look, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [stream, onCode]);
  if (trouble)
    return (
      <div class="banner bad" role="alert">
        <p>{trouble} A photo of the card works without it.</p>
        <Button onClick={() => setTrouble("")}>Try again</Button>
      </div>
    );
  return (
    <>
      <video ref={video} class="scan-view" aria-label="What the camera sees" autoplay muted playsInline />
      <p role="status">
        {stream
          ? "Hold the card flat and still, with its code filling about half the picture."
          : "Starting the camera…"}
      </p>
    </>
  );
}

function stop(stream: MediaStream): void {
  for (const track of stream.getTracks()) track.stop();
}
