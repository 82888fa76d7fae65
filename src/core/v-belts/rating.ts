import { FOOT_PER_MINUTE, HORSEPOWER, INCH, METRIC_HORSEPOWER } from "../../common/constants";
import { lazy } from "../../common/lazy";
import { uncovered, type Refusal } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { atMost, isAbove, isBelow, roundHalfUp } from "../../common/tolerance";
import { rimSpeed } from "../drives/power";
import { between, interpolate, interpolateHeld } from "../numerics/interpolate";
import { groupBy, listed, type RowOf } from "../table";
import { sectionNotCovered, type Method, type Section } from "./sections";
import * as tables from "./tables";

/** Shigley's SI and US editions round their tables differently. */
export type Edition = "si" | "us";

export interface RatingDuty {
  readonly section: Section;
  /** Of the small pulley, in rpm. */
  readonly speed: number;
  readonly smallDiameter: number;
  readonly ratio: number;
  readonly method: Method;
  readonly edition: Edition;
}

/** What one belt carries, in kW, before the wrap and length factors. */
export interface Rating {
  readonly basicPower: number;
  readonly additionalPower: number;
  /** The table's largest diameter, where the rating was taken there for a larger pulley. */
  readonly cappedAt?: number;
  /** The belt runs faster than the table's last column. */
  readonly isExtrapolated?: boolean;
}

/** In m/s. Shigley's own problem 17-17 runs a little past his table. */
export const EXTRAPOLATED_SPEED = 26;

export const SHIGLEY_UNITS = {
  si: { length: 1, power: 1, speedStep: 5 },
  us: { length: INCH, power: HORSEPOWER, speedStep: 1000 * FOOT_PER_MINUTE },
};

type Points = readonly { readonly speed: number; readonly power: number }[];

/** A row of table 17-12 in house units. Its columns are even steps of belt speed, to which we add no power at rest. */
export function ratedRow(
  { section, ...figures }: RowOf<typeof tables.shigleyRatingSi | typeof tables.shigleyRatingUs>,
  units: typeof SHIGLEY_UNITS.si,
) {
  const [diameter, ...powers] = Object.values<number | undefined>(figures);
  const points: Points = [0, ...powers].flatMap((power, column) =>
    power === undefined ? [] : { speed: column * units.speedStep, power: power * units.power },
  );
  return { section, diameter: listed(diameter) * units.length, points };
}

const bySection = (rows: ReturnType<typeof ratedRow>[]) => groupBy(rows, (row) => row.section);

const SHIGLEY = {
  si: lazy(() => bySection(tables.shigleyRatingSi().map((row) => ratedRow(row, SHIGLEY_UNITS.si)))),
  us: lazy(() => bySection(tables.shigleyRatingUs().map((row) => ratedRow(row, SHIGLEY_UNITS.us)))),
};

const fitOf = (section: Section, method: Method) =>
  tables.catalogRating().find((row) => row.method === method && row.section === section.name);

export function isRated(section: Section, method: Method): boolean {
  return method === "shigley" ? SHIGLEY.si().has(section.name) : fitOf(section, method) !== undefined;
}

export function checkRated(section: Section, method: Method): void {
  if (!isRated(section, method)) throw sectionNotCovered(section, (other) => isRated(section, other));
}

export function beltRating(duty: RatingDuty): Rating {
  checkRated(duty.section, duty.method);
  return duty.method === "shigley" ? shigleyRating(duty) : catalogRating(duty);
}

/** Shigley, table 17-12: linear in belt speed, then in diameter. A section's last row serves all larger pulleys. */
function shigleyRating({ section, speed, smallDiameter, edition }: RatingDuty): Rating {
  const rows = listed(SHIGLEY[edition]().get(section.name));
  const smallest = listed(rows[0]).diameter;
  if (isBelow(smallDiameter, smallest)) throw pulleyTooSmall(smallest);
  const beltSpeed = rimSpeed(smallDiameter, speed);
  const lastColumn = Math.max(...rows.map(({ points }) => listed(points.at(-1)).speed));
  const powerOfRow = ({ points }: (typeof rows)[number]) => powerAt(points, beltSpeed, lastColumn);
  return {
    basicPower: interpolateHeld(rows, smallDiameter, (row) => row.diameter, powerOfRow),
    additionalPower: 0,
    isExtrapolated: isAbove(beltSpeed, lastColumn),
  };
}

/** Just past the last column, a row that is falling goes on along its last segment, and any other keeps its last cell. */
export function pastTheTable(points: Points, beltSpeed: number): number {
  const [before, last] = [listed(points.at(-2)), listed(points.at(-1))];
  return Math.min(last.power, between(beltSpeed, before.speed, before.power, last.speed, last.power));
}

function powerAt(points: Points, beltSpeed: number, lastColumn: number): number {
  const tabled = interpolate(
    points,
    beltSpeed,
    (point) => point.speed,
    (point) => point.power,
  );
  if (tabled !== undefined) return tabled;
  const [last, power] = [listed(points.at(-1)), pastTheTable(points, beltSpeed)];
  const fastest = last.speed === lastColumn && power > 0 ? EXTRAPOLATED_SPEED : last.speed;
  if (isAbove(beltSpeed, fastest)) throw beltTooFast(beltSpeed, fastest);
  return power;
}

/**
 * The Goodyear and Gates tables as one fitted formula, with r = n/1000 and x = r d, d in inches:
 *
 *     basic = c1 x − c2 r − c3 x³ − c4 x log₁₀ x        additional = r × the power of the ratio's band
 */
function catalogRating({ section, speed, smallDiameter, ratio, method }: RatingDuty): Rating {
  const fit = listed(fitOf(section, method));
  const { c1, c2, c3, c4, min_speed_rpm: slowest, max_speed_rpm: fastest, max_diameter_mm: largest } = fit;
  const beltSpeed = rimSpeed(smallDiameter, speed);
  if (isBelow(smallDiameter, fit.min_diameter_mm)) throw pulleyTooSmall(fit.min_diameter_mm);
  if (isBelow(speed, slowest) || isAbove(speed, fastest)) {
    throw uncovered(
      t(
        en`this section is rated from ${slowest} to ${fastest} rpm.`,
        pt`esta seção tem tabela de ${slowest} a ${fastest} rpm.`,
      ),
      "speed",
    );
  }
  if (isAbove(beltSpeed, fit.max_belt_speed_m_s)) throw beltTooFast(beltSpeed, fit.max_belt_speed_m_s);

  const r = speed / 1000;
  const x = (r * Math.min(smallDiameter, largest)) / INCH;
  const basic = c1 * x - c2 * r - c3 * x ** 3 - c4 * x * Math.log10(x);
  if (basic <= 0) {
    throw uncovered(
      t(
        "the belt carries no power here; take a larger pulley or a lower speed.",
        "a correia não transmite potência assim; use uma polia maior ou uma rotação menor.",
      ),
      "speed",
      "smallDiameter",
    );
  }
  const printedRatio = roundHalfUp(100 * Math.max(ratio, 1 / ratio)) / 100;
  const band = tables
    .catalogAdditional()
    .findLast((row) => row.method === method && row.section === section.name && atMost(row.from_ratio, printedRatio));
  const unit = fit.power_unit === "hp" ? HORSEPOWER : METRIC_HORSEPOWER;
  return {
    basicPower: basic * unit,
    additionalPower: r * listed(band).power_per_1000_rpm * unit,
    cappedAt: isAbove(smallDiameter, largest) ? largest : undefined,
  };
}

function pulleyTooSmall(smallest: number): Refusal {
  return uncovered(
    t(en`this section is rated from ${smallest} mm up.`, pt`esta seção tem tabela a partir de ${smallest} mm.`),
    "smallDiameter",
  );
}

function beltTooFast(beltSpeed: number, fastest: number): Refusal {
  return uncovered(
    t(
      en`the belt would run at ${beltSpeed} m/s, and its rating ends at ${fastest} m/s.`,
      pt`a correia correria a ${beltSpeed} m/s, e a tabela termina em ${fastest} m/s.`,
    ),
    "speed",
    "smallDiameter",
  );
}
