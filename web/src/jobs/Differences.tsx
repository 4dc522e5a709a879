import { Button } from "./controls";
import type { Difference } from "./merging/revision";

interface Props {
  heading?: string;
  titles: string[];
  rows: Difference[];
  /** Offers a choice between the columns. */
  onKeep?(column: number): void;
}

/** A row's fields, as a link spells them, in a shape to read. */
const readable = (text: string) =>
  text
    .replace(/^name:/gm, "")
    .replace(/([a-z]):(?=\S)/g, "$1 ")
    .replace(/,(?=[a-z])/g, ", ")
    .replace(/(\d)(?=(?:ft|in|kips?|lb|k?N|[cm]?m|p[cs]f)\b)/g, "$1 ");

/** Versions side by side, under only the keys where they differ. */
export function Differences({ heading, titles, rows, onKeep }: Props) {
  return (
    <table class="differences">
      <thead>
        <tr>
          {heading ? <th>{heading}</th> : <td />}
          {titles.map((title, at) => (
            <th key={at} scope="col">
              {title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ label, texts }) => (
          <tr key={label}>
            <th scope="row">{label}</th>
            {texts.map((text, at) => (
              <td key={at}>{readable(text) || <i>none</i>}</td>
            ))}
          </tr>
        ))}
        {onKeep && (
          <tr>
            <td />
            {titles.map((_, at) => (
              <td key={at}>
                <Button onClick={() => onKeep(at)}>
                  Keep version {at + 1}
                </Button>
              </td>
            ))}
          </tr>
        )}
      </tbody>
    </table>
  );
}
