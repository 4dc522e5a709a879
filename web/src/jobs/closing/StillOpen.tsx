import { counted } from "../storage/records";
import type { Survey } from "./documents";

const MOST_NAMED = 50;

/** The poles that are not done with, by what holds them up. */
export function StillOpen({ survey: { poles, open } }: { survey: Survey }) {
  const standings = poles.map(({ standing }) => standing);
  const count = standings.filter(({ state }) => state in open).length;
  const missing = poles.flatMap(({ photoSizes }) => photoSizes).filter((size) => !size).length;
  return (
    <>
      <div class={`banner ${count ? "warn" : "good"}`} data-testid="still-open">
        <p>
          <b>
            {count
              ? `Still open: ${count.toLocaleString("en")} of ${counted(poles.length, "pole")}.`
              : "Every pole is dug, and deep enough."}
          </b>
        </p>
        {Object.entries(open).map(([state, label]) => {
          const held = standings.filter((each) => each.state === state);
          return (
            held.length > 0 && (
              <details key={state}>
                <summary>{`${label}: ${held.length.toLocaleString("en")}`}</summary>
                <ul>
                  {held.slice(0, MOST_NAMED).map(({ name, reason }, index) => (
                    <li key={index}>
                      <b>{name}</b> {reason}
                    </li>
                  ))}
                  {held.length > MOST_NAMED && <li>The as-built report lists the rest.</li>}
                </ul>
              </details>
            )
          );
        })}
      </div>
      {missing > 0 && (
        <p class="banner warn">
          Not on this device: {counted(missing, "photo")}. Photos come with the crew’s job file.
        </p>
      )}
    </>
  );
}
