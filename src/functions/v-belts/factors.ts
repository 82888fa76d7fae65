import { choice, count, designation, label, quantity, ratio, valueFunction, vocabulary } from "../../cells";
import { t } from "../../common/text";
import { checkApart, checkSmallFirst } from "../../core/drives/geometry";
import { findBelt } from "../../core/v-belts/belts";
import * as factors from "../../core/v-belts/factors";
import * as tables from "../../core/v-belts/tables";
import { center, largeDiameter, smallDiameter } from "../drives/arguments";
import { CEFET } from "../../core/sources";
import { SHIGLEY, SHIGLEY_AND_CATALOGS, belt, method, pulleys } from "./arguments";

const conditionWords = vocabulary(() =>
  Object.fromEntries(tables.conditions().map((row) => [row.condition, [row.condition_pt]])),
);

const conditions = designation(
  label(
    "condições",
    'Conditions; they add to the factor, such as "humid, dusty"',
    'Condições; somam ao fator, como "úmido, poeirento"',
  ),
  {
    find: (text) => text.split(/[,;+]/).flatMap((name) => (name.trim() === "" ? [] : conditionWords.read(name))),
    accepts: t("conditions separated by commas", "condições separadas por vírgulas"),
    suggestions: () => Object.keys(conditionWords.words()),
  },
).optional();

const CONDITIONS_NOTE = t(
  "Conditions: dusty, humid, idler slack inside, idler slack outside, idler tight inside, idler tight outside, speed up (the large pulley drives).",
  "Condições: poeirento, úmido, tensora frouxo interna, tensora frouxo externa, tensora tenso interna, tensora tenso externa, multiplicadora (a polia maior é a motora).",
);

export const beltVWrapFactor = valueFunction({
  name: "BELT_V_WRAP_FACTOR",
  summary: t("Wrap factor K₁ of a V-belt drive.", "Fator de abraçamento (arco de contato) K₁ de correias em V."),
  equation: String.raw`K_1 = f\left(\frac{D - d}{C}\right)`,
  validity: t("(D − d)/C from 0 to 1.5.", "(D − d)/C de 0 a 1,5."),
  source: SHIGLEY_AND_CATALOGS,
  args: { smallDiameter, largeDiameter, center, pulleys },
  example: [188, 280, 1077],
  unit: "",
  compute: (drive) => {
    checkSmallFirst(drive);
    checkApart(drive, drive.center);
    return factors.wrapFactor(drive, drive.center, drive.pulleys);
  },
});

export const beltVLengthFactor = valueFunction({
  name: "BELT_V_LENGTH_FACTOR",
  summary: t("Length factor K₂ of a V-belt.", "Fator de comprimento K₂ de uma correia em V."),
  validity: t(
    "Listed belts; with shigley, any size of A to E.",
    "Correias listadas; com shigley, qualquer tamanho de A a E.",
  ),
  source: SHIGLEY_AND_CATALOGS,
  args: { belt, method },
  example: ["B112"],
  unit: "",
  compute: ({ belt, method }) => findBelt(belt, method).lengthFactor,
});

export const beltVServiceFactor = valueFunction({
  name: "BELT_V_SERVICE_FACTOR",
  summary: t(
    "Service factor of a V-belt drive, by load or machine, hours and driver.",
    "Fator de serviço de correias em V, por carga ou máquina, horas e motor.",
  ),
  validity: t(
    "Up to 24 hours a day. A small fan is one under 7.5 kW.",
    "Até 24 horas por dia. Ventilador pequeno é o de menos de 7,5 kW.",
  ),
  source: t(
    `Mott, Machine Elements in Mechanical Design, table 7-1; ${SHIGLEY.en}`,
    `Mott, Elementos de Máquina em Projetos Mecânicos, tabela 7-1; ${SHIGLEY.pt}`,
  ),
  notes: CONDITIONS_NOTE,
  args: {
    load: choice(label("carga", "Kind of load, or the driven machine", "Tipo de carga, ou a máquina acionada"), () => ({
      uniform: ["uniforme"],
      light: ["leve", "light shock", "choque leve"],
      medium: ["médio", "medium shock", "moderate", "moderado", "choque médio", "choque moderado"],
      heavy: ["pesado", "heavy shock", "choque pesado"],
      choking: ["travamento"],
      ...Object.fromEntries(tables.machines().map((row) => [row.machine, [row.machine_pt]])),
    })),
    hours: quantity("life", label("horas", "Hours of running a day", "Horas de funcionamento por dia"), {
      max: 24,
    }).default(8),
    driver: choice(
      label(
        "motor",
        "Starting torque; high for single-phase, slip-ring or series motors and engines of up to four cylinders",
        "Torque de partida; alto para motor monofásico, de anéis ou série, e a combustão de até quatro cilindros",
      ),
      { normal: [], high: ["alto"] },
    ).default("normal"),
    conditions,
  },
  example: ["light shock", 24],
  unit: "",
  compute: factors.serviceFactor,
});

export const beltVDutyFactor = valueFunction({
  name: "BELT_V_DUTY_FACTOR",
  summary: t(
    "Service factor of a V-belt drive, by class of duty.",
    "Fator de serviço de correias em V, por tipo de trabalho.",
  ),
  validity: t(
    "From light (under 6 h a day, no overload) to extra heavy (round the clock, frequent peaks under 250 %).",
    "De leve (menos de 6 h por dia, sem sobrecarga) a extra-pesado (contínuo, picos frequentes abaixo de 250 %).",
  ),
  source: CEFET,
  notes: CONDITIONS_NOTE,
  args: {
    duty: choice(label("trabalho", "Class of duty", "Tipo de trabalho"), () =>
      Object.fromEntries(tables.dutyFactor().map((row) => [row.duty, [row.duty_pt]])),
    ),
    conditions,
  },
  example: ["normal", "humid, dusty"],
  unit: "",
  compute: ({ duty, conditions }) => factors.dutyFactor(duty, conditions),
});

export const beltVRelativeLife = valueFunction({
  name: "BELT_V_RELATIVE_LIFE",
  summary: t(
    "Life with more or fewer V-belts than needed; 1 is the normal life.",
    "Vida com mais ou menos correias em V que o necessário; 1 é a vida normal.",
  ),
  validity: t(
    "A rule of thumb, for 0.6 to 1.2 times the belts required.",
    "Regra prática, de 0,6 a 1,2 vez as correias necessárias.",
  ),
  source: CEFET,
  args: {
    beltCount: count(label("número_correias", "Belts fitted", "Correias montadas")),
    beltsRequired: ratio(
      label("correias_necessárias", "Belts required, not rounded", "Correias necessárias, sem arredondar"),
    ),
  },
  example: [3, 2.64],
  unit: "",
  compute: ({ beltCount, beltsRequired }) => factors.relativeLife(beltCount, beltsRequired),
});
