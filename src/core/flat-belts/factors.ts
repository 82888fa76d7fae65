import { FOOT_PER_MINUTE, INCH } from "../../common/constants";
import { uncovered } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { atLeast, atMost, isAbove, isBelow } from "../../common/tolerance";
import { interpolate, spanOf } from "../numerics/interpolate";
import { listed, type RowOf } from "../table";
import type { FlatBelt } from "./belts";
import * as tables from "./tables";

/** Cp for a small pulley of this diameter, in mm, by bands. Source: Shigley, table 17-4. */
export function pulleyFactor({ pulleyFactorColumn: column }: FlatBelt, diameter: number): number {
  if (!column) return 1;
  const factor = tables.pulleyFactor().findLast((row) => atLeast(diameter, row.from_mm))?.[column];
  if (factor !== undefined) return factor;
  const least = listed(tables.pulleyFactor().find((row) => row[column] !== undefined)).from_mm;
  throw uncovered(
    t(
      en`the pulley factor of this belt is listed for pulleys from ${least} mm up.`,
      pt`o fator de polia desta correia é tabelado para polias a partir de ${least} mm.`,
    ),
    "belt",
    "diameter",
    "d1",
    "d2",
  );
}

/** Cv at a belt speed in m/s. Source: Shigley, figure 17-9. */
export function velocityFactor({ velocityCurve: curve }: FlatBelt, beltSpeed: number): number {
  if (!curve) return 1;
  const rows = tables.velocityFactor().filter((row) => row[curve] !== undefined);
  const speedOf = (row: RowOf<typeof tables.velocityFactor>) => row.speed_ft_per_min * FOOT_PER_MINUTE;
  const factor = interpolate(rows, beltSpeed, speedOf, (row) => listed(row[curve]));
  if (factor !== undefined) return factor;
  const [, most] = spanOf(rows, speedOf);
  throw uncovered(
    t(
      en`the belt runs at ${beltSpeed} m/s, and its velocity factor is listed up to ${most} m/s.`,
      pt`a correia corre a ${beltSpeed} m/s, e seu fator de velocidade é tabelado até ${most} m/s.`,
    ),
    "belt",
    "beltSpeed",
    "speed",
    "d1",
  );
}

/** In mm. */
export const SMALLEST_CROWNED_PULLEY = 40;
export const WIDEST_NARROW_PULLEY = 10 * INCH;

/** The height of a flat pulley's crown, in mm. Source: Shigley, table 17-5. */
export function crownHeight(diameter: number, width = 0): number {
  const largestOf = (row: RowOf<typeof tables.crown>) => row.up_to_diameter_in * INCH;
  const row = tables.crown().find((band) => atMost(diameter, largestOf(band)));
  if (!row || isBelow(diameter, SMALLEST_CROWNED_PULLEY)) {
    const [, most] = spanOf(tables.crown(), largestOf);
    throw uncovered(
      t(
        en`the table runs from ${SMALLEST_CROWNED_PULLEY} to ${most} mm.`,
        pt`a tabela vai de ${SMALLEST_CROWNED_PULLEY} a ${most} mm.`,
      ),
      "diameter",
    );
  }
  return INCH * (isAbove(width, WIDEST_NARROW_PULLEY) ? row.crown_wide_in : row.crown_narrow_in);
}

/** Life on a pulley over life on the recommended one, from one test series. Source: CEFET-RJ, Máquinas de Transporte. */
export function relativeLife(diameter: number, recommendedDiameter: number): number {
  const ratio = diameter / recommendedDiameter;
  const ratioOf = (row: RowOf<typeof tables.relativeLife>) => row.diameter_ratio;
  const logLife = interpolate(tables.relativeLife(), ratio, ratioOf, (row) => Math.log(row.life_percent / 100));
  if (logLife !== undefined) return Math.exp(logLife);
  const [least, most] = spanOf(tables.relativeLife(), ratioOf);
  throw uncovered(
    t(
      en`their ratio is ${ratio}, and the tests run from ${least} to ${most}.`,
      pt`a razão entre eles é ${ratio}, e os ensaios vão de ${least} a ${most}.`,
    ),
    "diameter",
    "recommendedDiameter",
  );
}
