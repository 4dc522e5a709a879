/** Places on the earth, and where this device is. */

/** Decimal degrees, WGS 84. */
export interface Place {
  latitude: number;
  longitude: number;
}

export interface Fix extends Place {
  /** Metres. */
  accuracy: number;
}

const EARTH_RADIUS_M = 6_371_009;
const PATIENCE_MS = 30_000;
const REFUSALS: Record<number, string> = {
  1: "Location is refused. Allow it for this site in the browser’s settings, then try again.",
  2: "The device cannot find its position. Turn location on, or step into the open, and try again.",
  3: "The device found no position in time. Step into the open, and try again.",
};

/** Never an old position. Rejects with an Error whose message says what to do. */
export function devicePosition(): Promise<Fix> {
  return new Promise((resolve, reject) => {
    if (!isSecureContext || !navigator.geolocation)
      throw new Error("Location needs a browser that offers it, and a site served over HTTPS.");
    navigator.geolocation.getCurrentPosition(
      ({ coords: { latitude, longitude, accuracy } }) => resolve({ latitude, longitude, accuracy }),
      ({ code, message }) => reject(new Error(REFUSALS[code] ?? message)),
      { enableHighAccuracy: true, maximumAge: 0, timeout: PATIENCE_MS },
    );
  });
}

/** From two texts in decimal degrees; none if either is anything else. */
export function placeFrom(latitudeText: string, longitudeText: string): Place | undefined {
  const [latitude = NaN, longitude = NaN] = [latitudeText, longitudeText].map((text) =>
    Number(
      /^\s*([+-]?\d*[.,]?\d+(?:e-\d+)?)\s*(?:°|deg(?:rees?)?)?\s*$/i
        .exec(text.replace("−", "-"))?.[1]
        ?.replace(",", "."),
    ),
  );
  return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 ? { latitude, longitude } : undefined;
}

/** Along the ground, on a sphere. */
export function metresBetween(one: Place, other: Place): number {
  const radians = Math.PI / 180;
  const haversine = (degrees: number) => Math.sin((degrees * radians) / 2) ** 2;
  const across = Math.cos(one.latitude * radians) * Math.cos(other.latitude * radians);
  const sum = haversine(other.latitude - one.latitude) + across * haversine(other.longitude - one.longitude);
  return 2 * EARTH_RADIUS_M * Math.asin(Math.min(1, Math.sqrt(sum)));
}

export function distanceText(metres: number, units: "us" | "si"): string {
  const [length, small, perLarge, large] =
    units === "si" ? [metres, "m", 1000, "km"] : [metres / 0.3048, "ft", 5280, "mi"];
  const shown = (value: number, digits: number) =>
    value.toLocaleString("en", { maximumFractionDigits: digits });
  return length < perLarge ? `${shown(length, 0)} ${small}` : `${shown(length / perLarge, 1)} ${large}`;
}
