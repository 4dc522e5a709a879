import { OpenButtons } from "../OpenButtons";
import { counted } from "../storage/records";
import { type Kind, type PoleMark, SYMBOLS } from "./marks";

export function KindSymbol({ kind }: { kind: Kind }) {
  return (
    <svg class="plan-symbol" viewBox="-10 -10 20 20" aria-hidden="true">
      <path d={SYMBOLS[kind].path} style={{ fill: `var(${SYMBOLS[kind].colour})` }} />
    </svg>
  );
}

/** `where` is its distance and direction. */
export function PoleItem({ mark: { kind, name, line }, where }: { mark: PoleMark; where?: string }) {
  const { pole, result, cautions, twin } = line;
  const { reason, confirmation, built, warnings = [] } = result?.values ?? {};
  const [, design, planned] = result?.shown ?? [];
  // As on the crew card: a planned depth that is enough, or else the design depth.
  const depth = kind === "solved" && (planned || design);
  const status = kind === "solved" || reason ? result?.label : SYMBOLS[kind].words;
  const why =
    [reason, ...cautions, twin && "Another pole has this name."].filter(Boolean).join(" ") ||
    warnings[0] ||
    "It has a date dug, but no as-dug check.";
  return (
    <li data-pole={name}>
      <p class="plan-name">
        <b>{name}</b> {where}
      </p>
      <p>
        <KindSymbol kind={kind} /> {status}
        {warnings.length > 0 && `, ${counted(warnings.length, "warning")}`}
      </p>
      {depth && <p class="plan-depth">Dig to {depth}</p>}
      <p class="aside">{kind === "attention" ? why : confirmation || built}</p>
      <div class="buttons">
        <OpenButtons pole={pole} name={name} />
      </div>
    </li>
  );
}
