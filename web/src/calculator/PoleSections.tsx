import { useEffect, useId, useState } from "preact/hooks";
import { setDraft } from "../app/session";
import { has, textOf, without, withPair, withText } from "../case/draft";
import { applies, settled, thingOf } from "../case/meaning";
import { inputOf, keysBeside } from "../case/schema";
import { CaseField } from "../form/CaseField";
import { RowEditor } from "../form/RowEditor";
import { useForm, useOnceTrue } from "../form/useForm";

export function SizeSection() {
  const { draft } = useForm();
  const id = useId();
  const square = has(draft, "side");

  function reshape(shape: string): void {
    const size = textOf(draft, "side") || textOf(draft, "diameter");
    const rest = without(without(draft, "side"), "diameter");
    setDraft(shape === "square" ? withPair(rest, "side", size) : withText(rest, "diameter", size));
  }

  return (
    <div class="fields">
      {(!square || has(draft, "diameter")) && (
        <CaseField
          name="diameter"
          help={thingOf(draft) === "loads" ? "Like 2.5, 30 in or 2′-6″." : undefined}
        />
      )}
      {square && <CaseField name="side" />}
      <div class="field">
        <label for={id}>Section</label>
        <select
          id={id}
          value={square ? "square" : "round"}
          onChange={(event) => reshape(event.currentTarget.value)}
        >
          <option value="round">Round</option>
          <option value="square">Square</option>
        </select>
      </div>
    </div>
  );
}

/** A utility pole by its class and length. Steel has no standard sizes, so it needs its own. */
export function ClassSection() {
  const { draft, hasProblem } = useForm();
  const id = useId();
  const steel = has(draft, "steel_class") && !has(draft, "wood_class");
  const hasSize = useOnceTrue(has(draft, "diameter") || has(draft, "side"));
  const classField = (name: string) => (
    <CaseField
      name={name}
      help={name === "wood_class" ? "On its brand or tag." : undefined}
      placeholder={textOf(draft, name) ? "" : undefined}
    />
  );

  function remake(key: string): void {
    const chosen = textOf(draft, "wood_class") || textOf(draft, "steel_class");
    setDraft(withPair(without(without(draft, "wood_class"), "steel_class"), key, chosen));
  }

  return (
    <>
      <div class="fields">
        <CaseField name="pole_length" help="Top to butt." />
        {!steel && classField("wood_class")}
        {has(draft, "steel_class") && classField("steel_class")}
        <div class="field">
          <label for={id}>Made of</label>
          <select
            id={id}
            value={steel ? "steel_class" : "wood_class"}
            onChange={(event) => remake(event.currentTarget.value)}
          >
            <option value="wood_class">Wood</option>
            <option value="steel_class">Steel</option>
          </select>
        </div>
        {(!steel || hasProblem("species")) && <CaseField name="species" help="" wide={false} />}
        <SpareHeight />
      </div>
      {(steel || hasSize) && <SizeSection />}
    </>
  );
}

/** Offered once the pole has a length, and out of the way until it is wanted. */
function SpareHeight() {
  const { draft } = useForm();
  const [wanted, setWanted] = useState(false);
  const wasUsed = useOnceTrue(has(draft, "spare_height"));
  useEffect(() => {
    if (wanted) document.querySelector<HTMLElement>(".case-form [name=spare_height]")?.focus();
  }, [wanted]);
  if (wanted || wasUsed) return <CaseField name="spare_height" wide />;
  if (!has(draft, "pole_length")) return null;
  return (
    <button type="button" class="button quiet add-spare" onClick={() => setWanted(true)}>
      Add spare height
    </button>
  );
}

const PRESET_NEEDS: Record<string, string[]> = { "250c": ["speed"], "250d": ["speed", "ice"] };

/** With `hasLength`, the pole's length is asked for elsewhere. */
export function LoadSection({ hasLength = false }) {
  const { draft, hasProblem } = useForm();
  const source = settled(draft, "load_source");
  const lengthAtFault = useOnceTrue(source !== "structure" && hasProblem("pole_length"));
  const byType = keysBeside("load").filter((key) => key !== "load");
  const structure = keysBeside("pole_length").filter(
    (key) => key !== "pole_length" || (!hasLength && (source === "structure" || lengthAtFault)),
  );
  return (
    <div class="fields">
      <CaseField
        name="load_source"
        text={source}
        placeholder=""
        help={source === "class" ? "Choose Wires and wind to design for the line itself." : ""}
      />
      <CaseField name="carries" />
      <CaseField name="shear" help="" />
      <CaseField name="height" help="Above the ground." />
      <CaseField name="reaction" />
      <CaseField name="basis" placeholder="" help="" />
      <CaseField name="load_type" placeholder="Not stated" />
      {applies(inputOf("load"), draft) || hasProblem("load") ? (
        <RowEditor
          input={inputOf("load")}
          needs={(row) => (["W", "E"].includes(textOf(row, "type")) ? ["level"] : [])}
          placeholder={(_, key) => (key === "level" ? "Not stated: taken as strength" : undefined)}
        />
      ) : null}
      {[...byType, ...structure].map((key) =>
        key === "spare_height" ? (
          !hasLength && <SpareHeight key={key} />
        ) : key === "load_case" && source === "structure" ? (
          <RowEditor
            key={key}
            input={inputOf(key)}
            needs={(row) => PRESET_NEEDS[textOf(row, "preset")] ?? []}
          />
        ) : (
          <CaseField
            key={key}
            name={key}
            placeholder={key === "top_diameter" && has(draft, "wood_class") ? "By its class" : undefined}
          />
        ),
      )}
    </div>
  );
}
