import { render } from "preact";
import { Dialog } from "./Dialog";
import "./download.css";

/** Files that wait for a tap before they may be shared. */
let waiting: File[] = [];
const holder = document.createElement("div");

/** Hand the user a file. Characters that file systems refuse are left out of its name. */
export function download(name: string, content: BlobPart, type: string): void {
  const file = new File([content], name.replace(/[\\/:*?"<>|\s]+/g, " ").trim(), { type });
  // An iOS Home Screen app saves nothing from a link. An iPad says that it is a Mac.
  const isIos = /iPhone|iPad|Macintosh/.test(navigator.userAgent) && navigator.maxTouchPoints > 0;
  if (!isIos || !navigator.canShare?.({ files: [file] })) saveByLink(file);
  else {
    // It is refused once the tap is too long ago, or while an earlier file's sheet is open.
    navigator
      .share({ files: [file] })
      .catch((error: Error) => error.name === "AbortError" || offer([...waiting, file]));
  }
}

function saveByLink(file: File): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(file);
  link.download = file.name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

async function shareOnTap(file: File): Promise<void> {
  try {
    await navigator.share({ files: [file] });
  } catch (error) {
    // Cancelled, or tapped twice: the button stays.
    if (/Abort|InvalidState/.test((error as Error).name)) return;
    saveByLink(file);
  }
  offer(waiting.filter((each) => each !== file));
}

/** In a dialog, since nothing else can be tapped above another dialog. */
function offer(files: File[]): void {
  waiting = files;
  if (!holder.isConnected) document.body.append(holder);
  render(
    files.length > 0 && (
      <Dialog title="Share or save" onClose={() => offer([])}>
        {files.map((file, index) => (
          <button key={index} type="button" class="button primary ready" onClick={() => shareOnTap(file)}>
            {file.name} is ready: Share
          </button>
        ))}
      </Dialog>
    ),
    holder,
  );
}
