import type { ComponentChildren } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { Dialog } from "./Dialog";
import { download } from "./download";
import { printInPlaceOfPage } from "./printed-copy";

interface Props {
  title: string;
  /** A self-contained document. Until it is there, `children` say why not. */
  html: string | undefined;
  fileName: string;
  onClose(): void;
  children?: ComponentChildren;
}

export function PrintPreview({ title, html, fileName, onClose, children }: Props) {
  const [loaded, setLoaded] = useState<{ html: string; shown: Document }>();
  const shown = loaded?.html === html ? loaded?.shown : undefined;
  useLayoutEffect(() => shown && printInPlaceOfPage(shown), [shown]);
  const actions = html && (
    <>
      <button type="button" class="button primary" disabled={!shown} onClick={() => print()}>
        Print
      </button>
      <button type="button" class="button" onClick={() => download(fileName, html, "text/html")}>
        Save
      </button>
    </>
  );
  return (
    <Dialog title={title} onClose={onClose} actions={actions} full>
      {html ? (
        <iframe
          class="preview"
          title={title}
          srcdoc={html}
          sandbox="allow-same-origin allow-popups allow-popups-to-escape-sandbox"
          onLoad={({ currentTarget: { contentDocument } }) => {
            if (contentDocument?.URL !== "about:srcdoc") return;
            for (const link of contentDocument.links) {
              // A bare "#" would lead to the page around the frame.
              if (link.getAttribute("href")?.startsWith("#")) link.href = `about:srcdoc${link.hash}`;
              // The frame runs no scripts, so polefoot could not open in it.
              else link.target = "_blank";
            }
            setLoaded({ html, shown: contentDocument });
          }}
        />
      ) : (
        children
      )}
    </Dialog>
  );
}
