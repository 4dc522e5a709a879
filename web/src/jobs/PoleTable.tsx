import { Button } from "./controls";
import { COLUMNS, type Sorting } from "./listing";
import { OpenButtons } from "./OpenButtons";
import type { Line } from "./results";
import { StandingButtons } from "./StandingButtons";
import { counted, photosOf, valueIn } from "./storage/records";
import "./pole-table.css";

interface Props {
  lines: Line[];
  sorting?: Sorting;
  onSort(sorting: Sorting): void;
  onMore(line: Line): void;
}

const TITLES = Object.keys(COLUMNS) as Sorting["column"][];
const FIGURES = ["Required", "Design", "Planned", "Used"];
const TONES = { unsolved: "bad", stop: "bad", fails: "bad", enough: "good", solved: "" };

export function PoleTable({ lines, sorting, onSort, onMore }: Props) {
  return (
    <table class="poles" data-testid="poles">
      <thead>
        <tr>
          {TITLES.map((column) => {
            const order =
              sorting?.column !== column ? undefined : sorting.descending ? "descending" : "ascending";
            return (
              <th key={column} scope="col" aria-sort={order} class={FIGURES.includes(column) ? "figure" : ""}>
                <button type="button" onClick={() => onSort({ column, descending: order === "ascending" })}>
                  {column}
                  {order && <span aria-hidden="true">{order === "ascending" ? " ▲" : " ▼"}</span>}
                </button>
              </th>
            );
          })}
          <td />
        </tr>
      </thead>
      {lines.map((line) => (
        <PoleRows key={line.pole.id} line={line} onMore={onMore} />
      ))}
    </table>
  );
}

function PoleRows({ line, onMore }: { line: Line } & Pick<Props, "onMore">) {
  const { pole, name, dugOn, twin, result, cautions, mends } = line;
  const {
    reason = "",
    warnings: all = [],
    governing = "",
    confirmation = "",
    short = "",
    built = "",
    status = "solved",
  } = result?.values ?? {};
  // What is amiss with a record is never folded away.
  const amiss = short || (line.isDug && !confirmation && !reason && all[0]) || "";
  const warnings = all.filter((warning) => warning !== amiss);
  const boring = valueIn(pole.query, "boring");
  const photos = photosOf(pole).length;
  const crew = [valueIn(pole.query, "dug_by"), photos && counted(photos, "photo")].filter(Boolean).join(", ");
  return (
    <tbody data-pole={name} data-ft={result?.values.required ?? undefined}>
      <tr>
        <th scope="row">
          {name}
          {governing && <small>{governing}</small>}
          {boring && <small>Boring {boring}</small>}
        </th>
        <td class="status">
          <span class={`tag ${short ? "bad" : TONES[status]}`}>
            {short ? "Hole is short" : (result?.label ?? "Not solved yet")}
          </span>
        </td>
        {FIGURES.map((title, index) => (
          <td key={title} class="figure" data-title={title}>
            {result?.shown[index]}
          </td>
        ))}
        <td class="dug-on" data-title="Dug">
          {dugOn || undefined}
          {crew ? <small>{crew}</small> : undefined}
        </td>
        <td class="pole-actions">
          <div class="buttons">
            <OpenButtons pole={pole} name={name} />
            <Button label={`More for ${name}`} onClick={() => onMore(line)}>
              More
            </Button>
          </div>
        </td>
      </tr>
      {(reason || amiss || warnings.length > 0 || confirmation || built || twin || cautions.length > 0) && (
        <tr class="remarks">
          <td colSpan={TITLES.length + 1}>
            {reason && <p class="bad">{reason}</p>}
            {amiss && <p class="bad">{amiss}</p>}
            {cautions.map((caution) => (
              <p key={caution} class="warn">
                {caution}
              </p>
            ))}
            <StandingButtons pole={pole} mends={mends} />
            {built && <p>{built}</p>}
            {confirmation && <p class="good">{confirmation}</p>}
            {twin && <p class="warn">Another pole in this job has this name. Delete or rename one.</p>}
            {warnings.length > 0 && (
              <details>
                <summary class="warn">{counted(warnings.length, "warning")}</summary>
                {warnings.map((warning) => (
                  <p key={warning}>{warning}</p>
                ))}
              </details>
            )}
          </td>
        </tr>
      )}
    </tbody>
  );
}
