/** Draws the plan on a canvas: 10,000 elements would not pan. */
import type { Fix } from "../../ui/position";
import { type Kind, type Mark, SYMBOLS } from "./marks";
import { type Box, type Named, stacked, TEXT_PX, writeNames } from "./names";
import { metresPerDegree, type Point, pixelOf, type Size, spotOf, type View } from "./projection";

export interface Scene {
  marks: readonly Mark[];
  /** Ringed, and named before other poles. */
  picked: readonly Mark[];
  fix?: Fix;
}

type Pen = CanvasRenderingContext2D;
type Shown = Named & { mark: Mark };

const SYMBOL_PX = 22;
const DOT_PX = 3;
/** With more marks in view than these, they lose their names and are smaller, and then are only dots. */
const MOST = { named: 400, shaped: 1500 };
/** These keep their shapes in any crowd. */
const NOTABLE: Kind[] = ["attention", "boring"];

/** Names keep clear of the `covered` boxes. */
export function paint(canvas: HTMLCanvasElement, scene: Scene, view: View, size: Size, covered: Box[]): void {
  const pen = cleared(canvas, size);
  const style = getComputedStyle(canvas);
  const colour = (name: string) => style.getPropertyValue(name);
  const shown = inView(scene.marks, view, size);
  const picked = inView(scene.picked.slice(0, MOST.named), view, size);
  const isCrowded = shown.length > MOST.named;
  const you: Named[] = [];
  if (scene.fix) {
    const spot = spotOf(scene.fix);
    const here = { ...pixelOf(spot, view, size), name: "You" };
    you.push(here);
    pen.strokeStyle = pen.fillStyle = colour("--accent");
    ring(pen, here, (scene.fix.accuracy * view.zoom) / metresPerDegree(spot.y), 1);
    pen.globalAlpha = 0.15;
    pen.fill();
    pen.globalAlpha = 1;
  }
  for (const kind of Object.keys(SYMBOLS) as Kind[]) {
    const marks = shown.filter(({ mark }) => mark.kind === kind);
    const isNotable = NOTABLE.includes(kind);
    if (shown.length > MOST.shaped && !isNotable) {
      pen.fillStyle = colour(SYMBOLS[kind].colour);
      for (const { x, y } of thinned(marks, DOT_PX - 1))
        pen.fillRect(Math.round(x) - 1, Math.round(y) - 1, DOT_PX, DOT_PX);
    } else {
      const side = !isCrowded ? SYMBOL_PX : isNotable ? 16 : 12;
      const image = symbol(kind, side, colour, !isCrowded);
      const cell = marks.length > MOST.shaped ? side : side / 4;
      for (const { x, y } of thinned(marks, cell))
        pen.drawImage(image, x - side / 2, y - side / 2, side, side);
    }
  }
  pen.strokeStyle = pen.fillStyle = colour("--ink");
  for (const each of picked) ring(pen, each, 13, 2);
  for (const here of you) {
    ring(pen, here, 8, 2);
    ring(pen, here, 3, 1);
    pen.fill();
  }
  const named = isCrowded ? [] : shown;
  const inOrder = [...picked, ...named.filter(({ mark }) => mark.kind === "attention"), ...named];
  const once = [...new Map(inOrder.map((each) => [each.mark, each])).values()];
  // A boring is often at a pole, and each keeps its own name.
  const names = [true, false].flatMap((isBoring) =>
    stacked(once.filter(({ mark }) => (mark.kind === "boring") === isBoring)),
  );
  const marked = [...you, ...named].map(({ x, y }) => ({ x: x - 8, y: y - 8, width: 16, height: 16 }));
  pen.font = `600 ${TEXT_PX}px ${style.fontFamily}`;
  pen.strokeStyle = colour("--card");
  writeNames(pen, [...you, ...names], size, [...covered, ...marked]);
}

function inView(marks: readonly Mark[], view: View, size: Size): Shown[] {
  const shown: Shown[] = [];
  const edge = SYMBOL_PX / 2;
  for (const mark of marks) {
    const { x, y } = pixelOf(mark.spot, view, size);
    if (x > -edge && y > -edge && x < size.width + edge && y < size.height + edge)
      shown.push({ x, y, name: mark.name, mark });
  }
  return shown;
}

/** One point for each square of so many pixels: the others would be all but hidden. */
function thinned(points: Point[], cell: number): Point[] {
  const filled = new Set<number>();
  return points.filter(({ x, y }) => {
    const key = Math.round(x / cell) * 10_000 + Math.round(y / cell);
    return !filled.has(key) && filled.add(key);
  });
}

function cleared(canvas: HTMLCanvasElement, { width, height }: Size): Pen {
  const [across, down] = [Math.round(width * devicePixelRatio), Math.round(height * devicePixelRatio)];
  if (canvas.width !== across || canvas.height !== down)
    Object.assign(canvas, { width: across, height: down });
  const pen = canvas.getContext("2d") as Pen;
  pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  pen.clearRect(0, 0, width, height);
  return pen;
}

function ring(pen: Pen, { x, y }: Point, radius: number, thickness: number): void {
  pen.lineWidth = thickness;
  pen.beginPath();
  pen.arc(x, y, radius, 0, 2 * Math.PI);
  pen.stroke();
}

/** Safari frees canvases slowly and limits their total, so each symbol is drawn once for each look. */
const symbols = new Map<string, HTMLCanvasElement>();

function symbol(kind: Kind, side: number, colour: (name: string) => string, isEdged: boolean) {
  const fill = colour(SYMBOLS[kind].colour);
  const look = [kind, side, fill, isEdged, devicePixelRatio].join();
  const canvas = symbols.get(look) ?? document.createElement("canvas");
  if (symbols.has(look)) return canvas;
  symbols.set(look, canvas);
  const pen = cleared(canvas, { width: side, height: side });
  const path = new Path2D(SYMBOLS[kind].path);
  pen.translate(side / 2, side / 2);
  pen.scale(side / SYMBOL_PX, side / SYMBOL_PX);
  Object.assign(pen, { fillStyle: fill, strokeStyle: colour("--card"), lineWidth: 2, lineJoin: "round" });
  if (isEdged) pen.stroke(path);
  pen.fill(path);
  return canvas;
}
