import { useState } from "preact/hooks";
import { Dialog } from "./Dialog";
import { toast } from "./toast";

interface Props {
  link(): string;
  label?: string;
  /** Goes before the link. */
  message?: string;
  disabled?: boolean;
}

/** Shares through the device's sheet, else copies, else shows the text to copy by hand. */
export function ShareButton({ link, label = "Share", message, disabled }: Props) {
  const noun = message ? "Message" : "Link";
  const [toCopy, setToCopy] = useState("");

  async function share(): Promise<void> {
    const text = message ? `${message}\n\n${link()}` : link();
    try {
      // Given both a text and an address, some apps keep only one.
      return await navigator.share(
        message ? { title: message.split("\n")[0], text } : { title: "polefoot", url: text },
      );
    } catch (error) {
      if ((error as Error).name === "AbortError") return;
    }
    try {
      await navigator.clipboard.writeText(text);
      toast(message ? "Message and link copied. Paste them into a text or an email." : "Link copied.");
    } catch {
      setToCopy(text);
    }
  }

  return (
    <>
      <button type="button" class="button" disabled={disabled} onClick={share}>
        {label}
      </button>
      {toCopy && (
        <Dialog title={`Copy this ${noun.toLowerCase()}`} onClose={() => setToCopy("")}>
          <textarea
            readOnly
            rows={message ? 12 : 5}
            aria-label={noun}
            value={toCopy}
            onFocus={(event) => event.currentTarget.select()}
          />
        </Dialog>
      )}
    </>
  );
}
