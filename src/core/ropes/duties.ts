// The least static safety factor of a duty. A value between two rows takes the more severe one.
import { FOOT, FOOT_PER_MINUTE } from "../../common/constants";
import { uncovered } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { atMost } from "../../common/tolerance";
import { listed, type RowOf } from "../table";
import * as tables from "./tables";

/** A duty's name, or the factor that it requires. */
export type Duty = string | number;

export const FACTOR_EDITIONS = "factors of ANSI A17.1-1978, CEFET-RJ, EN 81 and ISO 4308-1:2003";

const SOURCES = ["ansi", "cefet", "iso", "en81"] as const;
/** EN 81 asks this of a passenger elevator that hangs on just two ropes. */
export const TWO_ROPE_FACTOR = 16;

/** What the rules for lifts ask of a passenger elevator besides its factor: D / d, and d in mm. */
export const PASSENGER_ELEVATOR = { duty: "passenger elevator", sheaveRatio: 40, diameter: 8 };

/** M1 to M8, which FEM and NBR 8400 name otherwise. */
export const MECHANISM_GROUPS = Object.fromEntries(
  ["1Dm", "1Cm", "1Bm", "1Am", "2m", "3m", "4m", "5m"].map((name, i) => [`M${i + 1}`, [`M${i + 1}`, name]]),
);

export const dutyWords = () => ({
  ...Object.fromEntries(tables.duties().map(({ id, id_pt }) => [id, [id_pt]])),
  ...MECHANISM_GROUPS,
});

export const liftRules = (duty: Duty) => (duty === PASSENGER_ELEVATOR.duty ? PASSENGER_ELEVATOR : undefined);

/** The sheave of a level, or the larger one that the duty asks. */
export const sheaveForDuty = (sheave: number, diameter: number, duty: Duty): number =>
  Math.max(sheave, (liftRules(duty)?.sheaveRatio ?? 0) * diameter);

/** An omitted speed or length takes the most severe row: the fastest elevator, the shallowest shaft. */
function rowOf(duty: string, speed: number | undefined, length = 0) {
  const rows = tables.duties().filter(({ id }) => id === duty);
  const fastest = listed(rows.at(-1));
  if (fastest.max_speed_ft_min === undefined) {
    return listed(rows.find((row) => atMost(length, FOOT * (row.max_length_ft ?? Infinity))));
  }
  const limitOf = (row: typeof fastest) => FOOT_PER_MINUTE * listed(row.max_speed_ft_min);
  const row = speed === undefined ? fastest : rows.find((candidate) => atMost(speed, limitOf(candidate)));
  if (row) return row;
  throw uncovered(
    t(
      en`the table covers this duty up to ${limitOf(fastest)} m/s.`,
      pt`a tabela cobre esta aplicação até ${limitOf(fastest)} m/s.`,
    ),
    "duty",
    "speed",
  );
}

export const highestFactor = (row: RowOf<typeof tables.duties>): number =>
  Math.max(...SOURCES.map((source) => row[source] ?? 0));

export function minFactor(
  duty: string,
  speed: number | undefined,
  length: number | undefined,
  method: "ansi" | "cefet" | "highest",
): number {
  const row = rowOf(duty, speed, length);
  const factor = method === "highest" ? highestFactor(row) : row[method];
  if (factor !== undefined) return factor;
  throw uncovered(
    t(
      `that source has no figure for this duty; use "highest".`,
      `essa fonte não traz valor para esta aplicação; use "maior".`,
    ),
    "duty",
    "method",
  );
}

export function requiredFactor(duty: Duty, speed: number | undefined, length: number, count: number): number {
  if (typeof duty === "number") return duty;
  const factor = minFactor(duty, speed, length, "highest");
  return liftRules(duty) && count === 2 ? Math.max(factor, TWO_ROPE_FACTOR) : factor;
}

/** Those that carry people, who may not hang on one rope. */
export const TWO_ROPE_DUTIES: readonly Duty[] = [PASSENGER_ELEVATOR.duty, "private elevator"];

/** The least D / d_w that Shigley advises. */
export function leastWireRatio(duty: Duty): number {
  return typeof duty === "string" && (duty.endsWith("elevator") || duty === "mine shaft") ? 800 : 400;
}
