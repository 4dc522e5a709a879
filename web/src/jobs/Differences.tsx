import type { ComponentChildren } from "preact";
import type { Difference } from "./merging/revision";

/** A row's fields, as a link spells them, in a shape to read. */
const readable = (text: string) => text.replace(/([a-z]):(?=\S)/g, "$1 ").replace(/,(?=[a-z])/g, ", ");

/** Versions side by side, under only the keys where they differ. */
export function Differences(props: { titles: string[]; rows: Difference[]; children?: ComponentChildren }) {
  return (
    <table class="differences">
      <thead>
        <tr>
          <td />
          {props.titles.map((title, at) => (
            <th key={at} scope="col">
              {title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {props.rows.map(({ label, texts }) => (
          <tr key={label}>
            <th scope="row">{label}</th>
            {texts.map((text, at) => (
              <td key={at}>{readable(text) || <i>none</i>}</td>
            ))}
          </tr>
        ))}
        {props.children}
      </tbody>
    </table>
  );
}
