import { useMemo, useRef, useState } from "preact/hooks";
import { observable, useObservable } from "../../runtime/observable";
import { devicePosition, distanceText, type Fix, type Place } from "../../ui/position";
import { Button } from "../controls";
import type { Line } from "../results";
import { counted } from "../storage/records";
import { byDistance, gathered } from "./distances";
import { boringMark, jobUnits, type Kind, type Mark, type PoleMark, poleMarks, SYMBOLS } from "./marks";
import { FEW, Nearest } from "./Nearest";
import { type Framing, PlanCanvas } from "./PlanCanvas";
import { KindSymbol, PoleItem } from "./PoleItem";
import { spotOf } from "./projection";
import "./plan.css";

const LEGEND: Kind[] = ["attention", "solved", "dug", "waiting", "boring"];
const HOW = "Import a schedule with Latitude and Longitude columns, or open a pole and enter them.";
const START = { framing: undefined as Framing | undefined, picked: [] as string[], listed: FEW };
/** Kept outside the view, so that coming back from a pole finds the plan as it was left. */
const left = observable({ job: "", ...START });

interface Locating {
  isBusy?: boolean;
  fix?: Fix & { time: string };
  refusal?: string;
}

function keyOf(mark: Mark | PoleMark): string {
  return "line" in mark ? mark.line.pole.id : `boring ${mark.name}`;
}

/** A plan of the line that needs no map tiles, and the poles nearest to the device. */
export function LinePlan({ lines, borings }: { lines: Line[]; borings: { name: string; place: Place }[] }) {
  const job = lines[0]?.pole.job ?? "";
  const kept = useObservable(left);
  const { framing, picked: keys, listed } = kept.job === job ? kept : START;
  const change = (next: Partial<typeof START>) =>
    left.set({ ...(left.get().job !== job && START), job, ...next });
  // Not kept: by the time the user is back from a pole, they may have walked to the next.
  const [{ isBusy, fix, refusal }, setLocating] = useState<Locating>({});
  const answer = useRef<HTMLDivElement>(null);
  const { poles, marks, units, spots, strays, counts } = useMemo(() => {
    const [poles, bored] = [poleMarks(lines), borings.map(boringMark)];
    const marks: (Mark | PoleMark)[] = [...poles, ...bored];
    const counts = LEGEND.map((kind) => [kind, marks.filter((mark) => mark.kind === kind).length] as const);
    return { poles, marks, counts, units: jobUnits(lines), ...gathered(poles, bored) };
  }, [lines, borings]);
  const picked = useMemo((): (Mark | PoleMark)[] => {
    const byKey = new Map<string, Mark | PoleMark>(
      keys.length ? marks.map((mark) => [keyOf(mark), mark]) : [],
    );
    return keys.flatMap((key) => byKey.get(key) ?? []);
  }, [marks, keys]);
  if (!poles.length)
    return <p class="banner">No pole in this job has a position, so there is no map. {HOW}</p>;

  const pick = (some: Mark[]) => change({ picked: some.map(keyOf), listed: FEW });

  /** On a narrow screen the answer is below the plan. */
  const reveal = () =>
    requestAnimationFrame(() => answer.current?.querySelector("li")?.scrollIntoView({ block: "nearest" }));

  function step(by: number): void {
    const at = poles.indexOf(picked[0] as PoleMark);
    const next = poles.at(at < 0 ? Math.min(0, by) : (at + by) % poles.length) as PoleMark;
    pick([next]);
    if (framing) change({ framing: "zoom" in framing ? { ...framing, ...next.spot } : undefined });
  }

  async function locate(): Promise<void> {
    setLocating({ isBusy: true });
    pick([]);
    try {
      const found = await devicePosition();
      setLocating({ fix: { ...found, time: new Date().toLocaleTimeString([], { timeStyle: "short" }) } });
      const near = byDistance(poles, found).slice(0, FEW);
      change({ framing: [spotOf(found), ...near.map(({ mark }) => mark.spot)] });
      reveal();
    } catch (error) {
      setLocating({ refusal: (error as Error).message });
    }
  }

  const [stray] = strays;
  const unplaced = lines.length - poles.length;
  return (
    <div class="plan">
      <div class="plan-locate stack">
        <Button kind="primary" onClick={() => isBusy || locate()}>
          {isBusy ? "Finding your position…" : "Nearest to me"}
        </Button>
        {refusal && (
          <p class="banner bad" role="alert">
            {refusal}
          </p>
        )}
      </div>
      <PlanCanvas
        scene={{ marks, picked, fix }}
        framing={framing ?? spots}
        units={units}
        onFraming={(next) => change({ framing: next })}
        onTap={(some) => {
          pick(some);
          if (some.length) reveal();
        }}
        onStep={step}
      />
      <div class="plan-answer stack" aria-live="polite" ref={answer}>
        {picked.length > 0 && (
          <section class="stack" aria-label="Picked on the plan">
            <ul class="plan-list">
              {picked.slice(0, listed).map((mark) =>
                "line" in mark ? (
                  <PoleItem key={keyOf(mark)} mark={mark} />
                ) : (
                  <li key={keyOf(mark)}>
                    <KindSymbol kind="boring" /> Boring <b>{mark.name}</b>
                  </li>
                ),
              )}
            </ul>
            {picked.length > listed && (
              <Button onClick={() => change({ listed: listed + 10 })}>
                {`Show more of these ${picked.length.toLocaleString("en")}`}
              </Button>
            )}
          </section>
        )}
        {!picked.length &&
          (fix ? (
            <Nearest poles={poles} fix={fix} units={units} />
          ) : (
            <p class="aside">Tap a pole for its status and depth.</p>
          ))}
      </div>
      <div class="plan-notes stack">
        <ul class="plan-legend" aria-label="Legend">
          {counts.map(
            ([kind, count]) =>
              (count > 0 || kind !== "boring") && (
                <li key={kind}>
                  <KindSymbol kind={kind} /> {`${SYMBOLS[kind].words}: ${count.toLocaleString("en")}`}
                </li>
              ),
          )}
        </ul>
        {stray && (
          <div class="banner warn">
            <p>
              {`${stray.mark.name} is ${distanceText(stray.metres, units)} from the middle of the line`}
              {strays.length > 1 && `, with ${counted(strays.length - 1, "pole")} farther still`}. Fit leaves{" "}
              {strays.length > 1 ? "them" : "it"} out. Check the latitude and longitude.
            </p>
            <Button
              onClick={() => {
                pick(strays.map(({ mark }) => mark));
                change({ framing: poles.map(({ spot }) => spot) });
              }}
            >
              Show every pole
            </Button>
          </div>
        )}
        {unplaced > 0 && (
          <p class="banner">{`Not on the map, nor among the nearest: ${counted(unplaced, "pole")} with no position. ${HOW}`}</p>
        )}
      </div>
    </div>
  );
}
