/** Writes names on the plan where they fit. */
import type { Point, Size } from "./projection";

export interface Box extends Point, Size {}
export type Named = Point & { name: string };

export const TEXT_PX = 14;
const LONGEST_NAME = 24;
/** Right and down from the mark, in the order tried. */
const SIDES = [
  [0, -1],
  [1, 0],
  [0, 1],
  [-1, 0],
  [1, -1],
  [-1, 1],
  [1, 1],
  [-1, -1],
] as const;
/** A short line ties a name to its mark, since others may be as near. */
const TIE_PX = { from: 8, to: 16 };

/** Marks that hide one another share the first's name: "P7 +2". */
export function stacked(marks: Named[]): Named[] {
  const stacks: (Named & { more: number })[] = [];
  for (const each of marks) {
    const stack = stacks.find(({ x, y }) => Math.abs(x - each.x) < 6 && Math.abs(y - each.y) < 6);
    if (stack) stack.more++;
    else stacks.push({ ...each, more: 0 });
  }
  return stacks.map(({ x, y, more, name }) => {
    const short = name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name;
    return { x, y, name: more ? `${short} +${more}` : short };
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

/** Each goes on the first free side of its mark, or is left out. The pen's stroke is the names' halo. */
export function writeNames(pen: CanvasRenderingContext2D, names: Named[], size: Size, covered: Box[]): void {
  const taken = [...covered];
  const ties = new Path2D();
  const isFree = (box: Box) =>
    Math.min(box.x, box.y, size.width - box.x - box.width, size.height - box.y - box.height) > 0 &&
    !taken.some((other) => overlap(box, other));
  Object.assign(pen, { textAlign: "center", textBaseline: "middle", lineWidth: 3, lineJoin: "round" });
  for (const { x, y, name } of names) {
    const [width, height] = [pen.measureText(name).width + 10, TEXT_PX + 2];
    for (const [right, down] of SIDES) {
      const out = (pixels: number) =>
        [
          x + (right * pixels) / Math.hypot(right, down),
          y + (down * pixels) / Math.hypot(right, down),
        ] as const;
      const [endX, endY] = out(TIE_PX.to);
      const box = {
        x: endX + ((right - 1) * width) / 2 - right * 3,
        y: endY + ((down - 1) * height) / 2,
        width,
        height,
      };
      if (!isFree(box)) continue;
      taken.push(box);
      ties.moveTo(...out(TIE_PX.from));
      ties.lineTo(endX, endY);
      pen.strokeText(name, box.x + width / 2, box.y + height / 2);
      pen.fillText(name, box.x + width / 2, box.y + height / 2);
      break;
    }
  }
  Object.assign(pen, { strokeStyle: pen.fillStyle, lineWidth: 1 });
  pen.stroke(ties);
}
