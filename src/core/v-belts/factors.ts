import { uncovered } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { isAbove, isBelow } from "../../common/tolerance";
import type { Pulleys } from "../drives/geometry";
import { interpolate, spanOf } from "../numerics/interpolate";
import { listed } from "../table";
import * as tables from "./tables";

/** Whether the large pulley is grooved or flat. */
export type PulleyKinds = "v-v" | "v-flat";

/** K₁, linear in (D − d)/C. Source: Shigley, table 17-13. Valid up to 1.5, a wrap of 83°. */
export function wrapFactor({ smallDiameter, largeDiameter }: Pulleys, center: number, kinds: PulleyKinds): number {
  const slope = Math.max(0, largeDiameter - smallDiameter) / center;
  const slopeOf = (row: { difference_over_center: number }) => row.difference_over_center;
  const factor = interpolate(tables.wrapFactor(), slope, slopeOf, (row) => (kinds === "v-v" ? row.v_v : row.v_flat));
  if (factor !== undefined) return factor;
  const [, steepest] = spanOf(tables.wrapFactor(), slopeOf);
  throw uncovered(
    t(
      en`(D − d)/C is ${slope}, and the wrap factor ends at ${steepest}; move the shafts apart.`,
      pt`(D − d)/C vale ${slope}, e o fator de abraçamento termina em ${steepest}; afaste os eixos.`,
    ),
    "center",
    "belt",
  );
}

function allowanceFor(present: readonly string[] = []): number {
  return tables.conditions().reduce((sum, row) => (present.includes(row.condition) ? sum + row.add : sum), 0);
}

export interface Service {
  /** A class of load, or a machine that has one. */
  readonly load: string;
  /** Hours a day. */
  readonly hours: number;
  readonly driver: "normal" | "high";
  readonly conditions: readonly string[] | undefined;
}

/** The hours a day of the middle column. */
export const MEDIUM_HOURS = { from: 6, to: 15 };

/** Ks. Source: Mott, table 7-1, whose three columns span the ranges of Shigley's table 17-15. */
export function serviceFactor({ load, hours, driver, conditions: present }: Service): number {
  const loadClass = tables.machines().find((row) => row.machine === load)?.load ?? load;
  const row = listed(tables.serviceFactor().find((entry) => entry.load === loadClass && entry.driver === driver));
  const column = isBelow(hours, MEDIUM_HOURS.from)
    ? "under_6_h"
    : isAbove(hours, MEDIUM_HOURS.to)
      ? "over_15_h"
      : "from_6_to_15_h";
  return row[column] + allowanceFor(present);
}

/** Ks by duty. Source: CEFET-RJ, Máquinas de Transporte, tables 3 and 4. */
export function dutyFactor(duty: string, present: readonly string[] | undefined): number {
  return listed(tables.dutyFactor().find((row) => row.duty === duty)).factor + allowanceFor(present);
}

/** Life with more or fewer belts than needed, 1 being normal. Source: CEFET-RJ, Máquinas de Transporte, table 8. */
export function relativeLife(beltCount: number, beltsRequired: number): number {
  const ratio = beltCount / beltsRequired;
  const ratioOf = (row: { fitted_over_needed: number }) => row.fitted_over_needed;
  const life = interpolate(tables.relativeLife(), ratio, ratioOf, (row) => row.relative_life);
  if (life !== undefined) return life;
  const [least, most] = spanOf(tables.relativeLife(), ratioOf);
  throw uncovered(
    t(
      en`their ratio is ${ratio}, and the table runs from ${least} to ${most}.`,
      pt`a razão entre eles é ${ratio}, e a tabela vai de ${least} a ${most}.`,
    ),
    "beltCount",
    "beltsRequired",
  );
}
