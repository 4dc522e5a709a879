import { PrintPreview } from "./PrintPreview";
import { Counting, type InChunks, useChunks } from "./useChunks";

/** What Python puts before and after a document's repeated parts. */
export interface Frame {
  opening: string;
  closing: string;
}

export function framed({ opening, closing }: Frame, parts: string[]): string {
  return opening + parts.join("") + closing;
}

interface Props {
  title: string;
  fileName: string;
  /** What the count is of, in the plural. */
  noun: string;
  /** The document is made again when this changes. */
  request: unknown;
  make(inChunks: InChunks): Promise<string>;
  onClose(): void;
}

/** The preview of a document that Python writes a few poles at a time. */
export function LongDocument({ noun, request, make, ...preview }: Props) {
  const progress = useChunks(request, make);
  return (
    <PrintPreview {...preview} html={progress.value}>
      <Counting {...progress} noun={noun} />
    </PrintPreview>
  );
}
