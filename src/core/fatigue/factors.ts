// The factors that take the fatigue limit from the polished specimen to the part. Lengths in mm, temperatures in °C.
import { uncovered, type Refusal } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { atMost, isAbove, isBelow } from "../../common/tolerance";
import { interpolateHeld, spanOf } from "../numerics/interpolate";
import { listed } from "../table";
import { hasFatigueLimit, type Material } from "./materials";
import type { Loading, Method } from "./options";
import * as tables from "./tables";

export type Finish = (typeof tables.FINISHES)[number];

export const LOAD_FACTORS = {
  norton: { bending: 1, axial: 0.7, torsion: 0.577 },
  shigley: { bending: 1, axial: 0.85, torsion: 0.59 },
};

/** Source: Norton, chapter 6; Shigley, section 6-9. */
export const loadFactor = (loading: Loading, method: Method): number => LOAD_FACTORS[method][loading];

export const nines = (reliability: number): number => -Math.log10(1 - reliability);

/** Linear in log(1 − R). Source: Norton, table 6-4, for a standard deviation of 8 %. */
export function reliabilityFactor(reliability: number): number {
  const [least, most] = spanOf(tables.reliability(), (row) => row.reliability);
  if (isBelow(reliability, least) || isAbove(reliability, most)) {
    throw uncovered(
      t(en`the table runs from ${least} to ${most}.`, pt`a tabela vai de ${least} a ${most}.`),
      "reliability",
    );
  }
  return interpolateHeld(
    tables.reliability(),
    nines(reliability),
    (row) => nines(row.reliability),
    (row) => row.factor,
  );
}

/** min(1, a σr^b), with σr in MPa. Source: Norton, table 6-3; Shigley, table 6-2. */
export function surfaceFactor(ultimateStrength: number, finish: Finish): number {
  const { a_for_mpa: a, b } = listed(tables.surface().find((row) => row.finish === finish));
  return Math.min(1, a * ultimateStrength ** b);
}

/** Norton's size factor for anything above 250 mm. His curve never falls this low. */
export const LARGE_SECTION_FACTOR = 0.6;

/** a d^b, between two diameters. */
export type SizeFit = Readonly<{ from: number; upTo: number; a: number; b: number }>;

export const NORTON_SIZE: SizeFit = { from: 8, upTo: 250, a: 1.189, b: -0.097 };
export const SHIGLEY_SIZE: Readonly<Record<"small" | "large", SizeFit>> = {
  small: { from: 2.79, upTo: 51, a: 1.24, b: -0.107 },
  large: { from: 51, upTo: 254, a: 1.51, b: -0.157 },
};

/** For a rotating round section. Source: Norton, chapter 6; Shigley, section 6-9, from 2.79 to 254 mm. */
export function sizeFactor(diameter: number, loading: Loading, method: Method): number {
  if (loading === "axial") return 1;
  const by = ({ a, b }: SizeFit) => a * diameter ** b;
  if (method === "norton") {
    if (atMost(diameter, NORTON_SIZE.from)) return 1;
    return atMost(diameter, NORTON_SIZE.upTo) ? by(NORTON_SIZE) : LARGE_SECTION_FACTOR;
  }
  const { small, large } = SHIGLEY_SIZE;
  if (isBelow(diameter, small.from) || isAbove(diameter, large.upTo)) {
    throw uncovered(
      t("Shigley's size factor runs from 2.79 to 254 mm.", "o fator de tamanho do Shigley vai de 2,79 a 254 mm."),
      "diameter",
    );
  }
  return by(atMost(diameter, small.upTo) ? small : large);
}

/** The factor falls from 1 by `slope` for each degree. */
export const NORTON_HEAT = { from: 450, upTo: 550, slope: 0.0058 };

/** For steel and cast iron. Source: Norton, chapter 6, up to 550 °C; Shigley, table 6-4, up to 600 °C. */
export function temperatureFactor(temperature: number, method: Method): number {
  if (method === "norton") {
    const { from, upTo, slope } = NORTON_HEAT;
    if (isAbove(temperature, upTo)) throw tooHot(upTo);
    return atMost(temperature, from) ? 1 : 1 - slope * (temperature - from);
  }
  const [, hottest] = spanOf(tables.temperatureShigley(), (row) => row.temperature_c);
  if (isAbove(temperature, hottest)) throw tooHot(hottest);
  return interpolateHeld(
    tables.temperatureShigley(),
    temperature,
    (row) => row.temperature_c,
    (row) => row.factor,
  );
}

/** Aluminum and copper soften long before steel does, and neither book has a factor for them. */
export const HOTTEST_NONFERROUS = 150;

export function temperatureFactorOf(material: Material, temperature: number, method: Method): number {
  if (hasFatigueLimit(material)) return temperatureFactor(temperature, method);
  if (isAbove(temperature, HOTTEST_NONFERROUS)) throw tooHot(HOTTEST_NONFERROUS, "material");
  return 1;
}

function tooHot(hottest: number, ...inputs: string[]): Refusal {
  return uncovered(
    t(en`the temperature factor ends at ${hottest} °C.`, pt`o fator de temperatura termina em ${hottest} °C.`),
    ...inputs,
    "temperature",
  );
}
