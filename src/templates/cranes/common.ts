// The inputs, steps and checks that the crane sheets share.
import { en, pt, t } from "../../common/text";
import { atMost, measure, step, word, wordsOf } from "../parts";

export const NBR_8400 = "NBR 8400:1984";
export const STRESS = { digits: 1 };

export const LABELS = {
  group: t("Group of the structure", "Grupo da estrutura"),
  mx: t("Amplifying coefficient", "Coeficiente de majoração"),
  psi: t("Dynamic coefficient", "Coeficiente dinâmico"),
  cycles: t("Lifting cycles in the crane's life", "Ciclos de levantamento na vida útil"),
  hoistSpeed: t("Hoisting speed", "Velocidade de elevação"),
  dead: t("Stress from the dead weight", "Tensão do peso próprio"),
  live: t("Stress from the service load", "Tensão da carga de serviço"),
  horizontal: t("Stress from the horizontal forces", "Tensão das forças horizontais"),
};

export const hoistSpeed = measure("hoist_speed", "vL", LABELS.hoistSpeed, "linearSpeed", 0.1);
export const craneKind = word(
  "method",
  t("Kind of crane", "Tipo de equipamento"),
  wordsOf("CRANE_PSI", "method", "overhead", "gantry", "jib"),
  "overhead",
);
export const psi = step("psi", "ψ", LABELS.psi, "", "CRANE_PSI(hoist_speed,method)", { digits: 2 });

export const steelInputs = (yieldStrength: number, ultimateStrength: number) => [
  measure("yield_strength", "σe", t("Yield strength", "Tensão de escoamento"), "stress", yieldStrength, { max: 1400 }),
  measure("ultimate_strength", "σr", t("Ultimate strength", "Tensão de ruptura"), "stress", ultimateStrength),
];

type LoadCase = 1 | 2 | 3;

const DIVISORS = { 1: 1.5, 2: 1.33, 3: 1.1 };
export const caseName = (number: LoadCase) => t(en`Case ${"I".repeat(number)}`, pt`Caso ${"I".repeat(number)}`);

export const caseStress = (number: LoadCase, formula: string) =>
  step(
    `stress_${number}`,
    `S${"I".repeat(number)}`,
    t(en`${caseName(number)}: stress`, pt`${caseName(number)}: tensão`),
    "MPa",
    formula,
    STRESS,
  );

/** The standard's divisors hold for a yield under 0.7 of the ultimate, so the yield is capped there. */
export const allowable = (number: LoadCase) =>
  step(
    `allowable_${number}`,
    `σa${"I".repeat(number)}`,
    t(en`${caseName(number)}: allowable`, pt`${caseName(number)}: admissível`),
    "MPa",
    `MIN(yield_strength,0.7*ultimate_strength)/${DIVISORS[number]}`,
    STRESS,
  );

export const caseCheck = (number: LoadCase) =>
  atMost(caseName(number), `stress_${number}`, `allowable_${number}`, "MPa", 1);

/** Case I, from the names of the three stresses. */
export const serviceSteps = (dead: string, live: string, horizontal: string) => [
  step("lifting_stress", "S↑", t("Lifting the load", "Ao levantar a carga"), "MPa", `${dead}+psi*${live}`, STRESS),
  step("set_down_stress", "S↓", t("Setting it down", "Ao depositá-la"), "MPa", `${dead}-${live}*(psi-1)/2`, STRESS),
  caseStress(1, `mx*(MAX(ABS(lifting_stress),ABS(set_down_stress))+ABS(${horizontal}))`),
  allowable(1),
];

export const testSteps = (dead: string, live: string) => [
  step(
    "dynamic_test_stress",
    "Sdin",
    t("Dynamic test", "Ensaio dinâmico"),
    "MPa",
    `ABS(${dead}+1.2*psi*${live})`,
    STRESS,
  ),
  step("static_test_stress", "Sest", t("Static test", "Ensaio estático"), "MPa", `ABS(${dead}+1.4*${live})`, STRESS),
];

export const usage = (...numbers: LoadCase[]) =>
  step(
    "usage",
    "u",
    t("Greatest usage", "Maior utilização"),
    "",
    `MAX(${numbers.map((number) => `stress_${number}/allowable_${number}`).join(",")})`,
    { digits: 2 },
  );
