/** Draws the plan on a canvas: 10,000 elements would not pan. */
import type { Fix } from "../../ui/position";
import { type Kind, type Mark, SYMBOLS } from "./marks";
import { metresPerDegree, type Point, pixelOf, type Size, spotOf, type View } from "./projection";

export interface Scene {
  marks: readonly Mark[];
  /** Ringed, and named before any other. */
  picked: readonly Mark[];
  fix?: Fix;
}

export interface Box extends Point, Size {}

type Pen = CanvasRenderingContext2D;
type Shown = Point & { mark: Mark };

const SYMBOL_PX = 22;
/** With more marks in view they are drawn smaller, and no name could be told from its neighbour's. */
const CROWD = 400;
const LONGEST_NAME = 24;
const TEXT_PX = 14;

/** Names keep clear of the `covered` boxes. */
export function paint(canvas: HTMLCanvasElement, scene: Scene, view: View, size: Size, covered: Box[]): void {
  const pen = cleared(canvas, size);
  const style = getComputedStyle(canvas);
  const colour = (name: string) => style.getPropertyValue(name);
  const inView = (marks: readonly Mark[]) => {
    const shown: Shown[] = [];
    for (const mark of marks) {
      const { x, y } = pixelOf(mark.spot, view, size);
      if (x > -9 && y > -9 && x < size.width + 9 && y < size.height + 9) shown.push({ x, y, mark });
    }
    return shown;
  };
  const [shown, picked] = [inView(scene.marks), inView(scene.picked.slice(0, CROWD))];
  const isCrowded = shown.length > CROWD;
  const device = scene.fix && spotOf(scene.fix);
  const here = device && pixelOf(device, view, size);
  pen.strokeStyle = pen.fillStyle = colour("--accent");
  if (scene.fix && device && here) {
    ring(pen, here, (scene.fix.accuracy * view.zoom) / metresPerDegree(device.y), 1);
    pen.globalAlpha = 0.15;
    pen.fill();
    pen.globalAlpha = 1;
  }
  for (const kind of Object.keys(SYMBOLS) as Kind[]) {
    const side = isCrowded && !["attention", "boring"].includes(kind) ? SYMBOL_PX / 2 : SYMBOL_PX;
    const marks = shown.filter(({ mark }) => mark.kind === kind);
    stamp(pen, symbol(kind, side, colour, !isCrowded), side, marks);
  }
  pen.strokeStyle = pen.fillStyle = colour("--ink");
  for (const each of picked) ring(pen, each, 13, 2);
  const names = stacked(
    isCrowded ? picked : [...new Map([...picked, ...shown].map((each) => [each.mark, each])).values()],
  );
  if (here) {
    ring(pen, here, 8, 2);
    ring(pen, here, 3, 1);
    pen.fill();
    names.unshift({ ...here, text: "You" });
  }
  pen.font = `600 ${TEXT_PX}px ${style.fontFamily}`;
  pen.strokeStyle = colour("--card");
  const taken = [...(isCrowded ? [] : shown), ...(here ? [here] : [])].map(({ x, y }) => ({
    x: x - 8,
    y: y - 8,
    width: 16,
    height: 16,
  }));
  writeNames(pen, names, size, [...covered, ...taken]);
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

/** A mark that would all but cover one of its own kind is left out. */
function stamp(pen: Pen, image: HTMLCanvasElement, side: number, points: Point[]): void {
  const stamped = new Set<number>();
  const cell = side / 5;
  for (const { x, y } of points) {
    const key = Math.round(x / cell) * 10_000 + Math.round(y / cell);
    if (stamped.has(key)) continue;
    stamped.add(key);
    pen.drawImage(image, x - side / 2, y - side / 2, side, side);
  }
}

/** Marks that hide one another share a name: "P7 +2". */
function stacked(shown: Shown[]): (Point & { text: string })[] {
  const stacks: (Shown & { more: number })[] = [];
  for (const each of shown) {
    const stack = stacks.find(({ x, y }) => Math.abs(x - each.x) < 6 && Math.abs(y - each.y) < 6);
    if (stack) stack.more++;
    else stacks.push({ ...each, more: 0 });
  }
  return stacks.map(({ x, y, more, mark: { name } }) => {
    const short = name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name;
    return { x, y, text: more ? `${short} +${more}` : short };
  });
}

function overlap(one: Box, other: Box): boolean {
  return (
    one.x < other.x + other.width &&
    other.x < one.x + one.width &&
    one.y < other.y + other.height &&
    other.y < one.y + one.height
  );
}

/** Each goes on the first free side of its mark, or is left out. */
function writeNames(pen: Pen, names: (Point & { text: string })[], size: Size, taken: Box[]): void {
  Object.assign(pen, { textAlign: "center", textBaseline: "middle", lineWidth: 3, lineJoin: "round" });
  for (const { x, y, text } of names) {
    const [width, height] = [pen.measureText(text).width + 6, TEXT_PX + 2];
    const box = [
      { x: x - width / 2, y: y - 14 - height },
      { x: x + 13, y: y - height / 2 },
      { x: x - width / 2, y: y + 14 },
      { x: x - 13 - width, y: y - height / 2 },
    ]
      .map((corner) => ({ ...corner, width, height }))
      .filter(
        (each) => each.x > 0 && each.y > 0 && each.x + width < size.width && each.y + height < size.height,
      )
      .find((each) => !taken.some((other) => overlap(each, other)));
    if (!box) continue;
    taken.push(box);
    pen.strokeText(text, box.x + width / 2, box.y + height / 2);
    pen.fillText(text, box.x + width / 2, box.y + height / 2);
  }
}
