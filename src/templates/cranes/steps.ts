// The steps that the crane sheets share.
import { t } from "../../common/text";
import { MOST_YIELD_RATIO } from "../../core/cranes/allowable";
import { OUR_LIMIT } from "../../core/sources";
import { step, stop } from "../parts";
import { point } from "./inputs";

export const NBR_8400 = "NBR 8400:1984";

export const inTable = (number: string) => ({
  source: t(`${NBR_8400}, table ${number}`, `${NBR_8400}, tabela ${number}`),
});

/** The standard's divisors hold only up to a ratio of yield to ultimate. */
const usableYield = step(
  "usable_yield",
  "σe′",
  t("Yield strength counted", "Tensão de escoamento considerada"),
  "MPa",
  `MIN(yield_strength,${MOST_YIELD_RATIO}*ultimate_strength)`,
  { source: OUR_LIMIT },
);

type LoadCase = 1 | 2 | 3;

const DIVISORS = { 1: 1.5, 2: 1.33, 3: 1.1 };

/** A case's stress, and its allowable. */
export const caseSteps = (number: LoadCase, stress: string) => [
  point.step(`stress_${number}`, `S${"I".repeat(number)}`, stress),
  point.step(`allowable_${number}`, `σa${"I".repeat(number)}`, `usable_yield/${DIVISORS[number]}`, inTable("12")),
];

/** Case I, from the names of the three stresses. */
export const serviceSteps = (dead: string, live: string, horizontal: string) => [
  stop(
    "yield_strength>ultimate_strength",
    t("The yield strength may not be above the ultimate.", "A tensão de escoamento não pode superar a de ruptura."),
  ),
  usableYield,
  point.step("lifting_stress", "S↑", `${dead}+psi*${live}`),
  point.step("set_down_stress", "S↓", `${dead}-${live}*(psi-1)/2`, { digits: 1 }),
  ...caseSteps(1, `mx*(MAX(ABS(lifting_stress),ABS(set_down_stress))+ABS(${horizontal}))`),
];

export const testSteps = (dead: string, live: string) => [
  point.step("dynamic_test_stress", "Sdin", `ABS(${dead}+1.2*psi*${live})`),
  point.step("static_test_stress", "Sest", `ABS(${dead}+1.4*${live})`),
];

export const usage = (...numbers: LoadCase[]) =>
  point.step("usage", "u", `MAX(${numbers.map((number) => `stress_${number}/allowable_${number}`).join(",")})`);
