import { useMemo } from "preact/hooks";
import type { Units } from "../../case/schema";
import { distanceText, type Fix } from "../../ui/position";
import { byDistance, direction, mayBeNearer } from "./distances";
import type { PoleMark } from "./marks";
import { PoleItem } from "./PoleItem";

export const FEW = 3;
/** Longer than a span, so the device is not on the line. */
const FAR_M = 500;

interface Props {
  poles: PoleMark[];
  fix: Fix & { time: string };
  units: Units;
}

export function Nearest({ poles, fix, units }: Props) {
  const ranged = useMemo(() => byDistance(poles, fix), [poles, fix]);
  const [nearest] = ranged;
  if (!nearest) return null;
  const text = (metres: number) => distanceText(metres, units);
  const isFar = nearest.metres - fix.accuracy > FAR_M;
  const rival = ranged.find((other) => other !== nearest && mayBeNearer(fix, nearest, other));
  return (
    <section class="stack" aria-label="Nearest poles">
      <p class="aside">{`From where you were at ${fix.time}, good to ${text(fix.accuracy)}.`}</p>
      {isFar ? (
        <p class="banner warn">
          {`The nearest pole is ${text(nearest.metres)} away. Check that this is the right job.`}
        </p>
      ) : (
        rival && (
          <p class="banner warn">
            {`Your position is too rough to tell ${nearest.mark.name} from ${rival.mark.name}. Check the stake, or scan the card.`}
          </p>
        )
      )}
      <ol class="plan-list">
        {ranged.slice(0, FEW).map(({ mark, metres }) => (
          <PoleItem
            key={mark.line.pole.id}
            mark={mark}
            where={`${text(metres)}${metres > fix.accuracy ? ` ${direction(fix, mark.spot)}` : ", too near for a direction"}`}
          />
        ))}
      </ol>
    </section>
  );
}
