/** Files as text, for Python and for JSON. */
import { InputProblems } from "../runtime/errors";

export function base64(content: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(";base64,")[1] ?? "");
    reader.onerror = () => reject(new Error("The file could not be read. Choose it again."));
    reader.readAsDataURL(content);
  });
}

export function bytesOf(base64Text: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64Text);
  return new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
}

/** Python has the same limit; this saves reading a huge file just to refuse it. */
export async function forPython(content: Blob): Promise<string> {
  const message = "This is larger than the limit of 20 MB. Split it into smaller files.";
  if (content.size > 20 * 2 ** 20) throw new InputProblems([{ field: "file", message }]);
  return base64(content);
}
