/** Python's reply to `dug.check`. */
import type { Problem } from "../runtime/engine";

export interface Tap {
  soil: string;
  label: string;
  hint: string;
  look: string;
  blows: string;
}

export interface Advice {
  action: "set" | "dig" | "stop";
  lead: string;
  headline: string;
  reasons: string[];
  assumptions: string[];
}

export interface Reply {
  planned: string;
  planFaults: string[];
  warnings: string[];
  taps: Tap[][];
  /** Depths that the hole is likely to be at, each with the text that enters it. */
  marks: { label: string; text: string }[];
  /** The record's depths in display units, by field. */
  depths: Record<string, number>;
  problems: Problem[];
  advice: Advice | null;
  depthFt: number | null;
  /** The record's position and its accuracy, in words. */
  position: string;
  positionWarnings: string[];
  /** For the engineer; empty unless the crew must stop. */
  message: string;
  figure: string;
}

export function problemAt(reply: Reply, field: string): string | undefined {
  return reply.problems.find((problem) => problem.field === field)?.message;
}
