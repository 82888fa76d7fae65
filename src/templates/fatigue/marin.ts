// Marin's factors as native formulas. Beyond its range a factor is #N/A, as its function refuses there.
import { t } from "../../common/text";
import { NORTON } from "../../core/fatigue/checks";
import {
  HOTTEST_NONFERROUS,
  LARGE_SECTION_FACTOR,
  LOAD_FACTORS,
  NORTON_HEAT,
  NORTON_SIZE,
  SHIGLEY_SIZE,
  nines,
  type SizeFit,
} from "../../core/fatigue/factors";
import type { Loading } from "../../core/fatigue/options";
import * as tables from "../../core/fatigue/tables";
import { byWord } from "../parts";
import { rowsOf } from "../tabled";
import { isOver, isUnder } from "../tolerant";
import { marin } from "./inputs";
import { HAS_FATIGUE_LIMIT, SPECIMEN_LIMIT, givenOr, whenBeyond } from "./material";

const FACTOR = { source: NORTON };
export const MARIN = { source: "Marin" };

export const BEYOND_THE_FACTORS = t(
  "The method does not cover this part. Check the temperature (to 550 °C; 150 °C for aluminum and copper), the reliability and, with Shigley, the diameter (2.79 to 254 mm).",
  "O método não cobre esta peça. Confira a temperatura (até 550 °C; 150 °C para alumínio e cobre), a confiabilidade e, com Shigley, o diâmetro (2,79 a 254 mm).",
);

export const loadFactor = (loading: Loading) =>
  byWord("method", { shigley: LOAD_FACTORS.shigley[loading], norton: LOAD_FACTORS.norton[loading] });

export const reliabilitySteps = [
  rowsOf("survival", tables.reliability, { take: (row) => ({ nines: nines(row.reliability), factor: row.factor }) }),
  marin.step("c_reliab", "Cconf", "LINEAR(-LOG10(1-reliability),survival_nines,survival_factor)", FACTOR),
];

/** `given` is the input that may replace the factor. */
export function surfaceSteps(name = "surface_factor", given?: string) {
  return [
    rowsOf("surface", tables.surface, {
      take: ({ finish, a_for_mpa, b }) => ({ finish, a: a_for_mpa, b }),
      where: { finish: "finish" },
    }),
    marin.step("c_surf", "Csup", givenOr(given, "MIN(1,surface_a*tensile_strength^surface_b)"), { name, ...FACTOR }),
  ];
}

const fitted = ({ a, b }: SizeFit, diameter: string) => `${a}*${diameter}^(${b})`;

export const nortonSizeFactor = (diameter: string) =>
  `IF(${isOver(diameter, NORTON_SIZE.upTo)},${LARGE_SECTION_FACTOR},IF(${isOver(diameter, NORTON_SIZE.from)},${fitted(NORTON_SIZE, diameter)},1))`;

function shigleySizeFactor(diameter: string): string {
  const { small, large } = SHIGLEY_SIZE;
  const within = `IF(${isOver(diameter, small.upTo)},${fitted(large, diameter)},${fitted(small, diameter)})`;
  return `IF(OR(${isUnder(diameter, small.from)},${isOver(diameter, large.upTo)}),NA(),${within})`;
}

/** In bending or torsion. Under an axial load the size does not count. */
export const sizeFactor = (diameter: string) =>
  byWord("method", { shigley: shigleySizeFactor(diameter), norton: nortonSizeFactor(diameter) });

const upTo = (hottest: string | number, factor: string) => `IF(${isOver("temperature", hottest)},NA(),${factor})`;

const FERROUS_HEAT = byWord("method", {
  shigley: upTo("MAX(heat_temperature)", "HELD(temperature,heat_temperature,heat_factor)"),
  norton: upTo(NORTON_HEAT.upTo, `1-${NORTON_HEAT.slope}*MAX(temperature-${NORTON_HEAT.from},0)`),
});

export const temperatureSteps = [
  rowsOf("heat", tables.temperatureShigley, {
    take: (row) => ({ temperature: row.temperature_c, factor: row.factor }),
  }),
  marin.step("c_temp", "Ctemp", `IF(${HAS_FATIGUE_LIMIT},${FERROUS_HEAT},${upTo(HOTTEST_NONFERROUS, "1")})`),
];

/** Sn and every factor but that of size. `limit` is the first cell that takes them all. */
export const factorSteps = (limit: string, load: string, givenSurface?: string) => [
  whenBeyond(limit, BEYOND_THE_FACTORS),
  marin.step("sn", "Sn", SPECIMEN_LIMIT),
  marin.step("c_load", "Ccarga", load),
  ...reliabilitySteps,
  ...surfaceSteps("surface_factor", givenSurface),
  ...temperatureSteps,
];

export const SNREAL = "c_load*c_reliab*other_factor*surface_factor*c_size*c_temp*sn";
