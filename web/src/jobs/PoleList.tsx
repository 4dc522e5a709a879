import { useMemo, useRef, useState } from "preact/hooks";
import { observable, useObservable } from "../runtime/observable";
import { Options } from "../ui/Options";
import { deletePole, duplicatePole, renamePole } from "./actions";
import { assign } from "./borings/assigning";
import { Button, NameDialog } from "./controls";
import { FILTERS, type Filter, listed, type Sorting } from "./listing";
import { boringKey } from "./merging/borings";
import { PoleTable } from "./PoleTable";
import type { Line } from "./results";
import { type Log, valueIn } from "./storage/records";

const PAGE = 50;
const START = { search: "", filter: "All" as Filter, sorting: undefined as Sorting | undefined, page: 0 };
/** Kept outside the view, so that coming back from a pole finds the list as it was left. */
const place = observable({ job: "", ...START });

/** A job's poles: searched, filtered, sorted, and a page at a time. */
export function PoleList({ job, lines, logs }: { job: string; lines: Line[]; logs: Log[] }) {
  const kept = useObservable(place);
  const { search, filter, sorting, page } = kept.job === job ? kept : START;
  const change = (next: Partial<typeof START>) =>
    place.set({ job, search, filter, sorting, page: 0, ...next });
  const [more, setMore] = useState<Line>();
  const top = useRef<HTMLDivElement>(null);
  const found = useMemo(() => listed(lines, filter, search, sorting), [lines, filter, search, sorting]);
  const last = Math.max(0, Math.ceil(found.length / PAGE) - 1);
  const first = Math.min(page, last) * PAGE;
  const turn = (by: number) => {
    change({ page: Math.min(page, last) + by });
    top.current?.scrollIntoView();
  };
  const poles = () => lines.map(({ pole }) => pole);
  const closing = (action: () => void) => () => {
    setMore(undefined);
    action();
  };
  return (
    <>
      <div class="finder" ref={top}>
        <input
          type="search"
          aria-label="Search poles"
          placeholder="Search poles"
          value={search}
          onInput={(event) => change({ search: event.currentTarget.value })}
        />
        {(Object.keys(FILTERS) as Filter[]).map((each) => (
          <button
            type="button"
            class="button"
            key={each}
            aria-pressed={each === filter}
            onClick={() => change({ filter: each })}
          >
            {`${each}: ${lines.filter(FILTERS[each]).length.toLocaleString("en")}`}
          </button>
        ))}
      </div>
      {found.length ? (
        <PoleTable
          lines={found.slice(first, first + PAGE)}
          sorting={sorting}
          onSort={(next) => change({ sorting: next })}
          onMore={setMore}
        />
      ) : (
        <p role="status">No pole matches. Clear the search, or choose All.</p>
      )}
      {last > 0 && (
        <div class="buttons pager">
          <Button disabled={first === 0} onClick={() => turn(-1)}>
            Previous
          </Button>
          <span>{`${first + 1} to ${Math.min(first + PAGE, found.length)} of ${found.length}`}</span>
          <Button disabled={first === last * PAGE} onClick={() => turn(1)}>
            Next
          </Button>
        </div>
      )}
      {more && (
        <NameDialog
          title={more.name}
          label="Pole name"
          name={more.name}
          action="Rename"
          onName={(name) => renamePole(latest(more, lines), name)}
          onClose={() => setMore(undefined)}
        >
          <Button onClick={closing(() => duplicatePole(latest(more, lines), poles()))}>Duplicate</Button>
          <Button onClick={closing(() => deletePole(latest(more, lines)))}>Delete</Button>
          {logs.length > 0 && (
            <select
              aria-label="Boring"
              value={
                logs.find(({ name }) => boringKey(name) === boringKey(valueIn(more.pole.query, "boring")))
                  ?.name ?? ""
              }
              onChange={({ currentTarget: { value } }) =>
                closing(() => assign(job, [[latest(more, lines), value]]))()
              }
            >
              <Options
                options={[["", "No boring"], ...logs.map(({ name }) => [name, `Boring ${name}`] as const)]}
              />
            </select>
          )}
        </NameDialog>
      )}
    </>
  );
}

/** Another tab may have changed the pole while its dialog was open. */
function latest({ pole }: Line, lines: Line[]): Line["pole"] {
  return lines.find((line) => line.pole.id === pole.id)?.pole ?? pole;
}
