/** Drag, pinch, wheel and tap on the plan. */
import { useRef } from "preact/hooks";
import { type Point, panned, type View, zoomed } from "./projection";

/** A gloved finger wanders this many pixels in a tap. */
const TAP_SLACK = 10;
const WHEEL_LINE = 30;

/** Handlers for the canvas. `onTap` gets pixels from its top left corner. */
export function useGestures(move: (change: (view: View) => View) => void, onTap: (at: Point) => void) {
  const { current: touch } = useRef({ fingers: new Map<number, Point>(), isTap: false });
  const { fingers } = touch;
  const lift = (event: PointerEvent) => fingers.delete(event.pointerId);
  return {
    onPointerDown(event: PointerEvent) {
      if (event.button) return;
      (event.currentTarget as Element).setPointerCapture(event.pointerId);
      fingers.set(event.pointerId, fromMiddle(event));
      touch.isTap = fingers.size === 1;
    },
    onPointerMove(event: PointerEvent) {
      const [from, to] = [fingers.get(event.pointerId), fromMiddle(event)];
      if (!from || (touch.isTap && apart(from, to) < TAP_SLACK)) return;
      touch.isTap = false;
      const pivot = [...fingers].find(([id]) => id !== event.pointerId)?.[1];
      fingers.set(event.pointerId, to);
      const [right, down] = [to.x - from.x, to.y - from.y];
      if (!pivot) return move((view) => panned(view, right, down));
      const factor = Math.max(1, apart(to, pivot)) / Math.max(1, apart(from, pivot));
      const between = [(to.x + pivot.x) / 2, (to.y + pivot.y) / 2] as const;
      move((view) => zoomed(panned(view, right / 2, down / 2), factor, ...between));
    },
    onPointerUp(event: PointerEvent) {
      if (lift(event) && touch.isTap) onTap({ x: event.offsetX, y: event.offsetY });
    },
    onPointerCancel: lift,
    onWheel(event: WheelEvent) {
      event.preventDefault();
      const { x, y } = fromMiddle(event);
      // A pinch on a trackpad arrives as small turns of the wheel, with Ctrl.
      const turn = event.deltaY * (event.deltaMode ? WHEEL_LINE : 1) * (event.ctrlKey ? 4 : 1);
      move((view) => zoomed(view, 2 ** Math.max(-1, Math.min(1, -turn / 250)), x, y));
    },
  };
}

function fromMiddle({ currentTarget, clientX, clientY }: MouseEvent): Point {
  const { left, top, width, height } = (currentTarget as Element).getBoundingClientRect();
  return { x: clientX - left - width / 2, y: clientY - top - height / 2 };
}

export function apart(one: Point, other: Point): number {
  return Math.hypot(one.x - other.x, one.y - other.y);
}
