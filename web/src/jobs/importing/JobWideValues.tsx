import { useState } from "preact/hooks";
import { session } from "../../app/session";
import { type Draft, has, textOf, without, withText } from "../../case/draft";
import { readsStrata, unitsOf, withExplicitUnits } from "../../case/meaning";
import { type Input, inputOf, schema } from "../../case/schema";
import { Field } from "../../form/Field";
import type { Problem } from "../../runtime/engine";
import { Button, SelectControl } from "../controls";
import { counted } from "../storage/records";

interface Props {
  values: Draft;
  /** What the columns give. */
  targets: string[];
  problems: Problem[];
  onChange(values: Draft): void;
}

export const OFFERED = schema.groups
  .flatMap((group) => (group.panel ? [] : group.inputs))
  .filter(
    ({ key, columns }) =>
      !columns && !["name", "units", "load_source", "latitude", "longitude"].includes(key),
  );

/** A bare number takes the unit that its field shows. */
export function withUnits(values: Draft): Draft {
  return withExplicitUnits([["units", unitsOf(session.get().draft)], ...values]).slice(1);
}

export function JobWideValues({ values, targets, problems, onChange }: Props) {
  const [added, setAdded] = useState<string[]>([]);
  const { draft } = session.get();
  const given = (...keys: string[]) => targets.some((target) => keys.includes(target.split(".")[0] ?? ""));
  const hasStrata = readsStrata(values);
  const usual = [
    "method",
    "basis",
    !hasStrata ? "soil_class" : given("layer") || has(values, "layer") ? "" : "soil",
    given("side") ? "" : "diameter",
    hasStrata ? "water" : "",
    "neglect",
  ].filter((key) => key && !given(key));
  const keys = new Set([...usual, ...added, ...values.map(([key]) => key)]);
  const shown = [...keys].map(inputOf).filter((input) => !input.columns);
  const layers = withExplicitUnits(draft).filter(([key]) => key === "layer");
  const field = (input: Input) => (
    <Field
      key={input.key}
      input={input}
      name={`job.${input.key}`}
      text={textOf(values, input.key)}
      units={unitsOf(draft)}
      help=""
      placeholder={input.key === "basis" ? "Usual for the method" : undefined}
      error={problems.find(({ field }) => field === input.key)?.message}
      onText={(text) => onChange(withText(values, input.key, text))}
    />
  );
  return (
    <section class="stack">
      <h3>Job-wide values</h3>
      <p class="aside">Used where the schedule has no column, or an empty cell.</p>
      <div class="fields">{shown.map(field)}</div>
      {problems.map(
        ({ field, message }) =>
          field === "layer" && <p class="banner bad" key={message}>{`Layers: ${message}`}</p>,
      )}
      <div class="import-options">
        <SelectControl
          key={added.length}
          label="Add another value"
          value=""
          options={[
            ["", "Choose…"],
            ...OFFERED.filter(({ key }) => !keys.has(key)).map(({ key, label }) => [key, label] as const),
          ]}
          onValue={(key) => key && setAdded([...added, key])}
        />
        {has(values, "layer") ? (
          <Button onClick={() => onChange(without(values, "layer"))}>Remove the job-wide layers</Button>
        ) : (
          layers.length > 0 && (
            <Button onClick={() => onChange([...without(values, "soil"), ...layers])}>
              Use the Pole view’s {counted(layers.length, "layer")}
            </Button>
          )
        )}
      </div>
    </section>
  );
}
