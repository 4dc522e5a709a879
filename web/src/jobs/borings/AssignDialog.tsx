import { useMemo, useState } from "preact/hooks";
import { Dialog } from "../../ui/Dialog";
import { distanceText, metresBetween } from "../../ui/position";
import { Button, CheckControl, SelectControl, TextControl } from "../controls";
import { only, SOIL_KEYS } from "../merging/parts";
import { counted, type Log, type Pole, placeOf, poleName, someOf, valueIn } from "../storage/records";
import { assign, nearest } from "./assigning";

const [NEAREST, NONE] = ["nearest", "none"];
const MOST_SHOWN = 50;
/** Our own bound for a boring that says little about a pole: 500 ft. */
const FAR_M = 152.4;

/** Gives a run of poles one boring, or each its nearest. */
export function AssignDialog({ poles, logs, onClose }: { poles: Pole[]; logs: Log[]; onClose(): void }) {
  const hasPlaces = logs.some(({ place }) => place);
  const [choice, setChoice] = useState(hasPlaces ? NEAREST : "0");
  const [from, setFrom] = useState("");
  const [to, setTo] = useState("");
  const [sparing, setSparing] = useState(true);
  const names = useMemo(() => poles.map(({ query }) => poleName(query).toLowerCase()), [poles]);
  const placeIn = (name: string, blank: number) =>
    name.trim() ? names.indexOf(name.trim().toLowerCase()) : blank;
  const ends = [placeIn(from, 0), placeIn(to, poles.length - 1)];
  const run = ends.includes(-1) ? [] : poles.slice(Math.min(...ends), Math.max(...ends) + 1);
  const hasBoring = ({ query }: Pole) => !!valueIn(query, "boring");
  const chosen = run.filter((pole) => (choice === NONE ? hasBoring(pole) : !sparing || !hasBoring(pole)));
  const rows = chosen.map((pole) => {
    const place = placeOf(pole.query);
    const log = choice === NEAREST ? place && nearest(place, logs) : logs[Number(choice)];
    return { pole, log, metres: place && log?.place && metresBetween(place, log.place) };
  });
  const given = rows.filter(({ log }) => log || choice === NONE);
  const namesOf = (some: typeof rows) => some.map(({ pole }) => poleName(pole.query));
  const warnings = Object.entries({
    "With no position, and so left as they are": rows.filter(({ log }) => !log && choice === NEAREST),
    "More than 500 ft (150 m) from the boring": given.filter(({ metres = 0 }) => metres > FAR_M),
    "With soil of their own, which the boring replaces": given.filter(
      ({ pole, log }) => log && !pole.ground && only(pole.query, SOIL_KEYS),
    ),
  }).filter(([, some]) => some.length);
  const apply = () => {
    void assign(
      poles[0]?.job ?? "",
      given.map(({ pole, log }) => [pole, log?.name ?? ""]),
    );
    onClose();
  };
  const button = (
    <Button kind="primary" disabled={!given.length} onClick={apply}>
      Change {counted(given.length, "pole")}
    </Button>
  );
  const options = [
    ...(hasPlaces ? [[NEAREST, "The nearest to each pole"] as const] : []),
    ...logs.map(({ name }, at) => [String(at), name] as const),
    [NONE, "None: their own soil again"] as const,
  ];
  return (
    <Dialog title="Assign borings" onClose={onClose} actions={button}>
      <div class="stack">
        <SelectControl label="Boring" value={choice} options={options} onValue={setChoice} />
        <div class="side-by-side">
          <TextControl label="From pole" placeholder="The first" value={from} onValue={setFrom} />
          <TextControl label="To pole" placeholder="The last" value={to} onValue={setTo} />
        </div>
        {choice !== NONE && run.some(hasBoring) && (
          <CheckControl checked={sparing} onChecked={setSparing}>
            Leave the {counted(run.filter(hasBoring).length, "pole")} with a boring already
          </CheckControl>
        )}
        {ends.includes(-1) && (
          <p class="banner bad" role="alert">
            No pole is named “{ends[0] === -1 ? from : to}”. Type its whole name, or leave it blank.
          </p>
        )}
        {warnings.map(([heading, some]) => (
          <p key={heading} class="banner warn">
            <b>{heading}:</b> {someOf(namesOf(some))}
          </p>
        ))}
        <ul class="rows" data-testid="assignments">
          {given.slice(0, MOST_SHOWN).map(({ pole, log, metres }) => (
            <li key={pole.id}>
              <b>{poleName(pole.query)}</b> {log?.name ?? "Its own soil"}
              {metres !== undefined &&
                `, ${distanceText(metres, valueIn(pole.query, "units") === "si" ? "si" : "us")} away`}
            </li>
          ))}
        </ul>
        {given.length > MOST_SHOWN && (
          <p class="aside">And {counted(given.length - MOST_SHOWN, "more pole")}.</p>
        )}
      </div>
    </Dialog>
  );
}
