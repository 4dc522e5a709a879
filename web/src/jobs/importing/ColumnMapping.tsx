import { Options } from "../../ui/Options";
import { Button, SelectControl } from "../controls";
import type { Choices, Column, Preview } from "./schedule";

interface Props {
  preview: Preview;
  choices: Choices;
  onChange(change: Partial<Choices>): void;
}

const DECIMALS = [
  ["", "Choose…"],
  [".", "Point: 1,234.5"],
  [",", "Comma: 1.234,5"],
] as const;
const CODE_PAGES = [
  ["cp1252", "Western European"],
  ["cp1250", "Central European"],
  ["cp1251", "Cyrillic"],
  ["cp1253", "Greek"],
  ["cp1254", "Turkish"],
  ["cp1257", "Baltic"],
  ["mac-roman", "Old Mac"],
  ["cp850", "DOS"],
] as const;

/** The choices about the whole file, each shown only if the file calls for it. */
export function FileOptions({ preview, choices, onChange }: Props) {
  const asks = (about: string) => preview.questions.some((question) => question.about === about);
  const sheets = preview.sheets.map((name) => [name, name] as const);
  return (
    <>
      {sheets.length > 1 && (
        <SelectControl
          label="Sheet"
          value={choices.sheet || (asks("sheet") ? "" : preview.sheet)}
          options={asks("sheet") ? [["", "Choose…"], ...sheets] : sheets}
          onValue={(sheet) => onChange({ sheet, columns: {}, units: {}, remarks: {} })}
        />
      )}
      {(asks("decimal") || choices.decimal) && (
        <SelectControl
          label="Decimal mark"
          value={choices.decimal}
          options={DECIMALS}
          onValue={(decimal) => onChange({ decimal })}
        />
      )}
      {(choices.later || preview.questions.some(({ answers }) => answers.includes("later"))) && (
        <Button onClick={() => onChange({ later: !choices.later })}>
          {choices.later ? "Give what is missing now" : "Give what is missing later"}
        </Button>
      )}
      {preview.codePage && (
        <SelectControl
          label="Encoding"
          value={choices.encoding || preview.codePage}
          options={CODE_PAGES}
          onValue={(encoding) => onChange({ encoding })}
        />
      )}
    </>
  );
}

export function ColumnMapping(props: Props) {
  return (
    <ul class="mapping" aria-label="Columns">
      {props.preview.columns.map((column) => (
        <ColumnRow key={column.letter} column={column} {...props} />
      ))}
    </ul>
  );
}

function ColumnRow({ column, preview, choices, onChange }: Props & { column: Column }) {
  const { letter, title, samples, units } = column;
  const target = choices.columns[letter] ?? column.target;
  const asked = preview.questions.find(({ about, column }) => about !== "remark" && column === letter)?.about;
  const undecided = asked === "column" && !(letter in choices.columns);
  const { [letter]: _, ...otherUnits } = choices.units;
  return (
    <li data-unused={!target} data-asked={asked}>
      <div class="said">
        <b>{`${letter}  ${title || "(no header)"}`}</b>
        <span class="aside">{samples.join(" | ") || "Empty"}</span>
      </div>
      <select
        aria-label={`Column ${letter} gives`}
        value={undecided ? "?" : target}
        onChange={({ currentTarget }) =>
          onChange({ columns: { ...choices.columns, [letter]: currentTarget.value }, units: otherUnits })
        }
      >
        {undecided && <option value="?">Choose…</option>}
        <option value="">Not used</option>
        {preview.targets.map(([group, options]) => (
          <optgroup key={group} label={group}>
            <Options options={options} />
          </optgroup>
        ))}
      </select>
      {units.length > 0 && target === column.target && (
        <select
          aria-label={`Unit of column ${letter}`}
          value={choices.units[letter] ?? column.unit}
          onChange={({ currentTarget }) =>
            onChange({ units: { ...otherUnits, [letter]: currentTarget.value } })
          }
        >
          {!column.unit && <option value="">{asked === "unit" ? "Unit?" : "In cells"}</option>}
          {units.map((unit) => (
            <option key={unit}>{unit}</option>
          ))}
        </select>
      )}
    </li>
  );
}
