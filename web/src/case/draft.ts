/** A case as typed: the pairs of its query string, good or bad. Only Python judges them. */
import { INPUTS, type Input } from "./schema";

export type Pair = readonly [key: string, text: string];
export type Draft = readonly Pair[];
/** A piece of a row that had no colon has no text. */
export type Row = readonly (readonly [key: string, text: string | undefined])[];

const TRACKING = /^(utm_.*|fbclid|gclid)$/;

export function parseDraft(query: string): Draft {
  return [...new URLSearchParams(query.replaceAll("&amp;", "&"))]
    .map(([key, text]): Pair => [key.trim().toLowerCase(), text])
    .filter(([key, text]) => (key || text) && !TRACKING.test(key) && !(key === "v" && text.trim() === "1"));
}

export function draftQuery(draft: Draft): string {
  const encode = (text: string) =>
    /^[\w.:,/-]*$/.test(text)
      ? text
      : new URLSearchParams({ "": text })
          .toString()
          .slice(1)
          .replace(/%(3A|2C|2F)/g, decodeURIComponent);
  return draft.map(([key, text]) => `${encode(key)}=${encode(text)}`).join("&");
}

/** The text under `key`, in a draft or a row; empty if there is none. */
export function textOf(pairs: Row, key: string): string {
  return pairs.find((pair) => pair[0] === key)?.[1] ?? "";
}

export function has(pairs: Row, key: string): boolean {
  return pairs.some((pair) => pair[0] === key);
}

/** Set `key` even to a blank, in its old place if it had one. */
export function withPair<T extends Row[number]>(
  pairs: readonly T[],
  key: string,
  text: string,
): (T | Pair)[] {
  const at = pairs.findIndex((pair) => pair[0] === key);
  return at < 0 ? [...pairs, [key, text]] : pairs.map((pair, index) => (index === at ? [key, text] : pair));
}

export function without<T extends Row[number]>(pairs: readonly T[], key: string): T[] {
  return pairs.filter((pair) => pair[0] !== key);
}

/** Set `key`, or remove it if `text` is empty. */
export function withText<T extends Row[number]>(
  pairs: readonly T[],
  key: string,
  text: string,
): (T | Pair)[] {
  return text ? withPair(pairs, key, text) : without(pairs, key);
}

export function rowsOf(draft: Draft, key: string): Row[] {
  return draft.filter((pair) => pair[0] === key).map((pair) => splitRow(pair[1]));
}

export function withRows(draft: Draft, key: string, rows: readonly Row[]): Draft {
  const found = draft.findIndex((pair) => pair[0] === key);
  const at = found < 0 ? draft.length : found;
  const pairs = rows.map((row): Pair => [key, joinRow(row)]);
  return [...draft.slice(0, at), ...pairs, ...without(draft.slice(at), key)];
}

export function splitRow(text: string): Row {
  return text
    .split(",")
    .filter((piece) => piece.trim())
    .map((piece) => {
      const [key = "", ...rest] = piece.split(":");
      const cell = rest.length ? rest.join(":").replace(/%(2[Cc]|25)/g, decodeURIComponent) : undefined;
      return [key.trim().toLowerCase(), cell];
    });
}

export function joinRow(row: Row): string {
  const escaped = (text: string) => text.replace(/,|%(?=2[Cc5])/g, encodeURIComponent);
  return row.map(([key, text]) => (text === undefined ? key : `${key}:${escaped(text)}`)).join(",");
}

/** Rewrite the text of every declared input, inside rows too. */
export function mapTexts(draft: Draft, change: (input: Input, text: string) => string): Draft {
  return draft.map(([key, text]) => {
    const input = INPUTS.get(key);
    if (!input?.columns) return [key, input ? change(input, text) : text];
    const cells = splitRow(text).map(([name, cell]) => {
      const column = input.columns?.find((each) => each.key === name);
      return [name, column && cell ? change(column, cell) : cell] as const;
    });
    return [key, joinRow(cells)];
  });
}

/** The places of the pairs that no input shows: unknown keys, and the second of a key given twice. */
export function strays(pairs: Row, inputs: (key: string) => Input | undefined): number[] {
  return pairs.flatMap(([key, text], index) => {
    const input = inputs(key);
    const repeated = !input?.columns && pairs.findIndex((pair) => pair[0] === key) < index;
    return !input || repeated || text === undefined ? [index] : [];
  });
}
