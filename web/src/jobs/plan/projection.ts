/** Mercator's projection, which keeps north up and shapes true everywhere, and a window on it. */
import type { Units } from "../../case/schema";
import { metresBetween, type Place } from "../../ui/position";

/** In degrees of longitude, east and north. */
export interface Point {
  x: number;
  y: number;
}

export type Spot = Place & Point;

export interface Size {
  width: number;
  height: number;
}

/** The point in the middle, and the pixels to a degree of longitude. */
export interface View extends Point {
  zoom: number;
}

export const RADIANS = Math.PI / 180;
const DEGREE_M = metresBetween({ latitude: 0, longitude: 0 }, { latitude: 0, longitude: 1 });
/** The projection puts the earth's poles at infinity. This is a metre short of them. */
const FARTHEST_Y = northing(89.99999);
const LEAST_ZOOM = 0.5;
const METRES_PER_PIXEL = { closest: 0.02, fitted: 0.2 };
/** Room round a fitted plan, for names and buttons. */
const MARGIN = 64;
const LONGEST_BAR = 130;

function northing(latitude: number): number {
  return Math.asinh(Math.tan(latitude * RADIANS)) / RADIANS;
}

function onEarth(y: number): number {
  return Math.max(-FARTHEST_Y, Math.min(FARTHEST_Y, y));
}

/** The short way round, so that a line may cross the 180° meridian. */
export function wrapped(degrees: number): number {
  return degrees - 360 * Math.round(degrees / 360);
}

export function spotOf({ latitude, longitude }: Place): Spot {
  return { latitude, longitude, x: longitude, y: onEarth(northing(latitude)) };
}

export function metresPerDegree(y: number): number {
  return DEGREE_M / Math.cosh(y * RADIANS);
}

/** From the top left corner. */
export function pixelOf({ x, y }: Point, view: View, { width, height }: Size): Point {
  return { x: width / 2 + wrapped(x - view.x) * view.zoom, y: height / 2 - (y - view.y) * view.zoom };
}

/** The plan dragged right and down by so many pixels. */
export function panned({ x, y, zoom }: View, right: number, down: number): View {
  return { x: wrapped(x - right / zoom), y: onEarth(y + down / zoom), zoom };
}

/** The point so many pixels right of and below the middle stays where it is. */
export function zoomed(view: View, factor: number, right = 0, down = 0): View {
  const closest = metresPerDegree(view.y) / METRES_PER_PIXEL.closest;
  const zoom = Math.max(LEAST_ZOOM, Math.min(closest, view.zoom * factor));
  return panned({ ...panned(view, -right, -down), zoom }, right, down);
}

export function fitted(points: readonly Point[], { width, height }: Size): View {
  const first = points[0]?.x ?? 0;
  let [west, east, south, north] = [0, 0, Infinity, -Infinity];
  for (const { x, y } of points) {
    west = Math.min(west, wrapped(x - first));
    east = Math.max(east, wrapped(x - first));
    south = Math.min(south, y);
    north = Math.max(north, y);
  }
  const y = (south + north) / 2;
  const zoom = Math.min(
    Math.max(1, width - 2 * MARGIN) / (east - west),
    Math.max(1, height - 2 * MARGIN) / (north - south),
    metresPerDegree(y) / METRES_PER_PIXEL.fitted,
  );
  return { x: wrapped(first + (west + east) / 2), y, zoom };
}

/** A round length, and its pixels at the middle of the view. */
export function scaleBar(view: View, { height }: Size, units: Units): { text: string; pixels: number } {
  const perPixel = metresPerDegree(view.y) / view.zoom;
  const most = perPixel * LONGEST_BAR;
  const [unit, metres] =
    units === "si"
      ? most < 1000
        ? ["m", 1]
        : ["km", 1000]
      : most < 1609.344
        ? ["ft", 0.3048]
        : ["mi", 1609.344];
  const power = 10 ** Math.floor(Math.log10(most / metres));
  const length = power * ([5, 2].find((step) => step * power * metres <= most) ?? 1);
  const atEdge = metresPerDegree(Math.abs(view.y) + height / 2 / view.zoom) / view.zoom;
  const where = atEdge < 0.95 * perPixel ? " at the middle" : "";
  return { text: `${length.toLocaleString("en")} ${unit}${where}`, pixels: (length * metres) / perPixel };
}
