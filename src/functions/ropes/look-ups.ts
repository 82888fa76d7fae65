import { choice, designation, field, label, ratio, reportFunction, valueFunction } from "../../cells";
import { t } from "../../common/text";
import { dutyWords, minFactor } from "../../core/ropes/duties";
import { CATALOG_EDITIONS, metalArea, ropeNames, sized, wireDiameter } from "../../core/ropes/ropes";
import { bendEfficiency, findSheaveClass, sheaveClasses, sheaveDiameter } from "../../core/ropes/sheaves";
import { EDITION } from "../lifting";
import { ROPE_FIELDS, ROPE_TABLES, SHIGLEY_AND_CEFET, diameter, length, level, rope, speed } from "./arguments";

const SIZED_ROPE = {
  validity: t("Any diameter within the rope's listed range.", "Qualquer diâmetro dentro da faixa listada para o cabo."),
  source: ROPE_TABLES,
  notes: t(
    "A metric 6x19 is Seale, Filler or Warrington: the cross-laid 6x19M is weaker. Textbook strengths are approximate, and run high above 1 in.",
    "O 6x19 métrico é Seale, Filler ou Warrington: o 6x19M, de arames cruzados, é mais fraco. As resistências do livro são aproximadas, e superestimadas acima de 1 pol.",
  ),
  args: { rope, diameter },
  example: ["6x36 IWRC 1960", 20],
};

export const ropeStrength = valueFunction({
  ...SIZED_ROPE,
  name: "ROPE_STRENGTH",
  summary: t("Breaking force of a wire rope in N.", "Carga de ruptura de um cabo de aço em N."),
  keywords: "cable MBL resistência CRM",
  equation: String.raw`F_u = K\,R\,d^2 \qquad F_u = S\,\frac{\pi d^2}{4}`,
  unit: "N",
  compute: ({ rope, diameter }) => sized(rope, diameter).breakingForce,
});

export const ropeData = reportFunction({
  ...SIZED_ROPE,
  name: "ROPE_DATA",
  summary: t(
    "Strength, mass, wires and sheaves of a wire rope.",
    "Resistência, massa, arames e polias de um cabo de aço.",
  ),
  compute: ({ rope, diameter }) => {
    const { wires, catalog } = rope;
    const bending = wires && {
      metalArea: metalArea(wires, diameter),
      wireDiameter: wireDiameter(wires, diameter),
      modulus: wires.modulus,
      wireStrength: wires.strength,
      minSheave: sheaveDiameter(wires.sheaveClass, diameter, "minimum"),
      recommendedSheave: sheaveDiameter(wires.sheaveClass, diameter, "recommended"),
    };
    return { ...sized(rope, diameter), ...bending, edition: CATALOG_EDITIONS[catalog] };
  },
  rows: {
    breakingForce: ROPE_FIELDS.breakingForce,
    massPerLength: ROPE_FIELDS.massPerLength,
    metalArea: field("mm²", "Metal area Am", "Área metálica Am"),
    wireDiameter: field("mm", "Wire diameter dw", "Diâmetro do arame dw"),
    modulus: field("MPa", "Modulus of the rope Er", "Módulo de elasticidade do cabo Er"),
    wireStrength: field("MPa", "Wire strength Su", "Resistência do arame Su"),
    minSheave: ROPE_FIELDS.minSheave,
    recommendedSheave: field("mm", "Recommended sheave", "Polia recomendada"),
    edition: EDITION,
  },
});

export const ropeSheave = valueFunction({
  name: "ROPE_SHEAVE",
  summary: t(
    "Diameter in mm of the sheave or drum for a wire rope.",
    "Diâmetro em mm da polia ou do tambor para um cabo de aço.",
  ),
  keywords: "pulley roldana",
  validity: t(
    "Any diameter; aircraft cables are not covered. A larger sheave is always better.",
    "Qualquer diâmetro; não cobre cabos de aviação. Uma polia maior é sempre melhor.",
  ),
  source: SHIGLEY_AND_CEFET,
  args: {
    rope: designation(
      label("cabo", `A rope, or a construction such as "6x25"`, `Um cabo, ou uma construção como "6x25"`),
      {
        find: findSheaveClass,
        accepts: rope.reader.accepts(),
        suggestions: () => [...sheaveClasses(), ...ropeNames()],
      },
    ),
    diameter,
    level,
  },
  example: ["6x25", 16],
  unit: "mm",
  compute: ({ rope, diameter, level }) => sheaveDiameter(rope, diameter, level),
});

export const ropeMinFactor = valueFunction({
  name: "ROPE_MIN_FACTOR",
  summary: t(
    "Least static safety factor of a wire rope for a duty.",
    "Fator de segurança estático mínimo de um cabo de aço para uma aplicação.",
  ),
  keywords: "coefficient Zp coeficiente",
  validity: t(
    "Elevators up to 7.62 m/s and dumbwaiters up to 2.54 m/s. M1 to M8 do not cover mobile cranes, rotation-resistant ropes or dangerous loads.",
    "Elevadores até 7,62 m/s e monta-cargas até 2,54 m/s. M1 a M8 não cobrem guindastes móveis, cabos não rotativos nem cargas perigosas.",
  ),
  source: t(
    "ANSI A17.1-1978, as in Shigley's table 17-25; CEFET-RJ, Máquinas de Transporte; EN 81; ISO 4308-1:2003",
    "ANSI A17.1-1978, conforme a tabela 17-25 do Shigley; CEFET-RJ, Máquinas de Transporte; EN 81; ISO 4308-1:2003",
  ),
  notes: t(
    "Nothing is interpolated: a speed or length between two rows takes the more severe one, and an omitted one the most severe.",
    "Nada é interpolado: velocidade ou comprimento entre duas linhas adota a mais severa e, se omitido, a mais severa de todas.",
  ),
  args: {
    duty: choice(label("aplicação", "What the rope is for", "Aplicação do cabo"), dutyWords),
    speed,
    length: length.optional(),
    method: choice(label("método", "Whose figure to take", "De qual fonte tomar o valor"), {
      highest: ["maior"],
      ansi: [],
      cefet: ["cefet", "course", "curso"],
    }).default("highest"),
  },
  example: ["freight elevator", 1.5],
  unit: "",
  compute: ({ duty, speed, length, method }) => minFactor(duty, speed, length, method),
});

export const sheaveRatio = ratio(
  label("relação", "Sheave diameter over rope diameter, D/d", "Diâmetro da polia dividido pelo do cabo, D/d"),
);

export const ropeBendEfficiency = valueFunction({
  name: "ROPE_BEND_EFFICIENCY",
  summary: t(
    "Share of a wire rope's strength that is left in a bend.",
    "Fração da resistência de um cabo de aço que resta em uma dobra.",
  ),
  validity: t(
    "D/d from 1; linear in the table, and 0.95 above 40.",
    "D/d a partir de 1; linear na tabela, e 0,95 acima de 40.",
  ),
  source: t("Crosby, tackle block information", "Crosby, informações sobre moitões"),
  args: { ratio: sheaveRatio },
  example: [20],
  unit: "",
  compute: ({ ratio }) => bendEfficiency(ratio),
});
