// The three load cases at one point of a structure. Stresses in MPa. Source: NBR 8400:1984.
import { atLeast } from "../../common/tolerance";
import { listed } from "../table";
import { allowableStress, usableYield, type Steel } from "./allowable";
import { EDITION } from "./bands";

export interface PointStresses {
  /** S_G and S_L, with their signs. All the others count by magnitude. */
  readonly dead: number;
  readonly live: number;
  /** S_H */
  readonly horizontal: number;
  readonly wind?: number;
  readonly storm?: number;
  readonly buffer?: number;
  readonly thermal?: number;
}

/** The test loads, as multiples of the service load. */
const DYNAMIC_TEST = 1.2;
const STATIC_TEST = 1.4;

export function combineStresses(point: PointStresses, psi: number, mx: number, steel: Steel) {
  const { abs, max } = Math;
  const { dead, live, horizontal, wind = 0, storm = 0, buffer = 0, thermal = 0 } = point;
  const liftingStress = dead + psi * live;
  const setDownStress = dead - (live * (psi - 1)) / 2;
  const stress_1 = mx * (max(abs(liftingStress), abs(setDownStress)) + abs(horizontal));
  const stress_2 = stress_1 + abs(wind) + abs(thermal);
  const exceptional = {
    stormStress: abs(dead) + abs(storm),
    bufferStress: max(abs(dead + live), abs(dead)) + abs(buffer),
    dynamicTestStress: abs(dead + DYNAMIC_TEST * psi * live),
    staticTestStress: abs(dead + STATIC_TEST * live),
  };
  const stress_3 = max(...Object.values(exceptional));
  const allowable_1 = allowableStress(steel, "I");
  const allowable_2 = allowableStress(steel, "II");
  const allowable_3 = allowableStress(steel, "III");
  const usages = [stress_1 / allowable_1, stress_2 / allowable_2, stress_3 / allowable_3];
  const usage = max(...usages);
  return {
    liftingStress,
    setDownStress,
    stress_1,
    stress_2,
    ...exceptional,
    stress_3,
    allowable_1,
    allowable_2,
    allowable_3,
    usage,
    governingCase: ["I", "II", "III"].find((_, i) => atLeast(listed(usages[i]), usage)),
    edition: EDITION,
    dead,
    live,
    horizontal,
    yieldStrength: steel.yieldStrength,
    ultimateStrength: steel.ultimateStrength,
    usableYield: usableYield(steel),
  };
}

export type LoadCases = ReturnType<typeof combineStresses>;
