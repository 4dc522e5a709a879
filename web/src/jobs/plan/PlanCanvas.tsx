import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Units } from "../../case/schema";
import { useWidth } from "../../ui/useWidth";
import { Button } from "../controls";
import { apart, useGestures } from "./gestures";
import type { Mark } from "./marks";
import { paint, type Scene } from "./paint";
import { fitted, type Point, panned, pixelOf, scaleBar, type View, zoomed } from "./projection";

/** A view that the user has set, or points to fit whatever the plan's size. */
export type Framing = View | readonly Point[];

interface Props {
  scene: Scene;
  framing: Framing;
  units: Units;
  /** With none, the whole line. */
  onFraming(framing?: Framing): void;
  /** The mark that was tapped, then any that overlap it. */
  onTap(marks: Mark[]): void;
  onStep(by: number): void;
}

const REACH_PX = { finger: 24, overlap: 8 };
const STEP_PX = 80;

export function PlanCanvas({ scene, framing, units, onFraming, onTap, onStep }: Props) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const width = useWidth(canvas);
  const size = { width, height: canvas.current?.clientHeight ?? 0 };
  const view = "zoom" in framing ? framing : fitted(framing, size);
  // Two fingers can both move between one drawing and the next.
  const latest = useRef(view);
  latest.current = view;
  const move = (change: (view: View) => View) => {
    latest.current = change(latest.current);
    onFraming(latest.current);
  };
  const zoomBy = (factor: number) => () => move((from) => zoomed(from, factor));
  const panBy = (right: number, down: number) => () => move((from) => panned(from, right, down));
  useRedrawOnChangeOfLook();
  useLayoutEffect(() => {
    if (!canvas.current || !width) return;
    const covered = [
      ...(canvas.current.parentElement?.querySelectorAll<HTMLElement>(".plan-over") ?? []),
    ].map((each) => ({
      x: each.offsetLeft,
      y: each.offsetTop,
      width: each.offsetWidth,
      height: each.offsetHeight,
    }));
    paint(canvas.current, scene, view, size, covered);
  });

  function around(at: Point, reach: number): Mark[] {
    return scene.marks
      .map((mark) => ({ mark, pixels: apart(at, pixelOf(mark.spot, view, size)) }))
      .filter(({ pixels }) => pixels <= reach)
      .sort((one, other) => one.pixels - other.pixels)
      .map(({ mark }) => mark);
  }

  const gestures = useGestures(move, (at) => {
    const [nearest] = around(at, REACH_PX.finger);
    onTap(nearest ? around(pixelOf(nearest.spot, view, size), REACH_PX.overlap) : []);
  });
  const keys: Record<string, () => void> = {
    arrowleft: panBy(STEP_PX, 0),
    arrowright: panBy(-STEP_PX, 0),
    arrowup: panBy(0, STEP_PX),
    arrowdown: panBy(0, -STEP_PX),
    "+": zoomBy(2),
    "=": zoomBy(2),
    "-": zoomBy(0.5),
    f: () => onFraming(),
    n: () => onStep(1),
    p: () => onStep(-1),
  };

  function onKeyDown(event: KeyboardEvent): void {
    const action = keys[event.key.toLowerCase()];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  }

  const bar = width ? scaleBar(view, size, units) : undefined;
  return (
    <div class="plan-frame">
      <canvas
        ref={canvas}
        data-testid="line-plan"
        tabIndex={0}
        aria-label="Plan of the line"
        aria-describedby="plan-keys"
        onKeyDown={onKeyDown}
        {...gestures}
      />
      <p class="plan-keys" id="plan-keys">
        Arrows pan, + and − zoom, F fits. N and P pick the next and previous pole.
      </p>
      <div class="plan-over plan-north">
        <svg viewBox="0 0 24 44" role="img" aria-label="North is up">
          <path d="M12 2l8 22-8-5-8 5z" />
          <text x="12" y="40">
            N
          </text>
        </svg>
      </div>
      <div class="plan-over plan-scale">
        {bar?.text}
        <div data-testid="scale-bar" style={{ width: `${bar?.pixels ?? 0}px` }} />
      </div>
      <div class="plan-over plan-zoom">
        <Button label="Zoom in" onClick={zoomBy(2)}>
          +
        </Button>
        <Button label="Zoom out" onClick={zoomBy(0.5)}>
          −
        </Button>
        <Button onClick={() => onFraming()}>Fit</Button>
      </div>
    </div>
  );
}

/** A canvas does not follow the theme or the window's height by itself. */
function useRedrawOnChangeOfLook(): void {
  const [, redraw] = useState<Event>();
  useEffect(() => {
    const listening = new AbortController();
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", redraw, {
      signal: listening.signal,
    });
    addEventListener("resize", redraw, { signal: listening.signal });
    return () => listening.abort();
  }, []);
}
