import { field, options, reportFunction, valueFunction, wordOr } from "../../cells";
import { t } from "../../common/text";
import { HOIST_CHECKS } from "../../core/ropes/checks";
import { fewestRopes } from "../../core/ropes/count";
import { analyzeHoist, editionOf } from "../../core/ropes/hoist";
import { EDITION, load } from "../lifting";
import * as given from "./arguments";
import { LEVEL_WORDS, ROPE_FIELDS, ROPE_TABLES, acceleration, diameter, length, rope } from "./arguments";
import { HOIST_OPTIONS, TWO_METHODS, WITH_BENDING_DATA, duty } from "./hoist-arguments";

const sheave = wordOr(given.sheave, { ...LEVEL_WORDS, none: ["nenhuma"] });
const args = { rope, diameter, load, length, acceleration, sheave, duty };

const HOIST = {
  equation: String.raw`n_s = \frac{\min(\eta_b F_u,\ F_u - F_b)}{F_t} \qquad n_f = \frac{F_f - F_b}{F_t} \qquad F_b = \frac{E_r\,d_w\,A_m}{D} \qquad F_f = \frac{r\,S_u\,d\,D}{2}`,
  validity: WITH_BENDING_DATA,
  source: ROPE_TABLES,
  notes: t(
    `The sheave "none" is a standing rope. A passenger elevator requires ropes of 8 mm, sheaves of 40 d and, on two ropes, a factor of 16 (EN 81). ${TWO_METHODS.en}`,
    `A polia "nenhuma" indica um cabo fixo. Um elevador de passageiros exige cabos de 8 mm, polias de 40 d e, com dois cabos, fator 16 (EN 81). ${TWO_METHODS.pt}`,
  ),
};

export const ropeHoist = reportFunction({
  ...HOIST,
  name: "ROPE_HOIST",
  summary: t(
    "Full check of a hoisting rope: strength, sheave, pressure and fatigue.",
    "Verificação completa de um cabo de içamento: resistência, polia, pressão e fadiga.",
  ),
  keywords: "elevator winch crane mine elevador guincho guindaste talha mina",
  args: { ...args, options: options({ count: given.ropeCount.default(1), ...HOIST_OPTIONS }) },
  example: ["6x19 monitor", "1 in", "2000 lbf", "531.5 ft", "2 ft/s2", "72 in", "mine shaft"],
  compute: (hoist) => ({ ...analyzeHoist(hoist, hoist.options.count), edition: editionOf(hoist) }),
  rows: {
    ropeWeight: field("N", "Weight of one rope", "Peso de um cabo"),
    tension: field("N", "Tension at the top of each rope Ft", "Tração no topo de cada cabo Ft"),
    breakingForce: ROPE_FIELDS.breakingForce,
    plainSafety: field("", "Safety factor without bending, Fu/Ft", "Fator de segurança sem flexão, Fu/Ft"),
    minStaticSafety: ROPE_FIELDS.minStaticSafety,
    sheave: ROPE_FIELDS.sheave,
    sheaveRatio: field("", "Sheave over rope diameter, D/d", "Diâmetro da polia sobre o do cabo, D/d"),
    wireRatio: field("", "Sheave over wire diameter, D/dw", "Diâmetro da polia sobre o do arame, D/dw"),
    bendEfficiency: field("", "Share of strength left in the bend ηb", "Fração da resistência que resta na dobra ηb"),
    bendingStress: field("MPa", "Bending stress in the wires", "Tensão de flexão nos arames"),
    bendingLoad: field("N", "Equivalent bending load Fb", "Carga equivalente de flexão Fb"),
    efficiencySafety: field("", "Static factor by CEFET-RJ, ηb·Fu/Ft", "Fator estático pelo CEFET-RJ, ηb·Fu/Ft"),
    bendingSafety: field("", "Static factor by Shigley, (Fu − Fb)/Ft", "Fator estático pelo Shigley, (Fu − Fb)/Ft"),
    staticSafety: ROPE_FIELDS.staticSafety,
    pressure: field("MPa", "Groove pressure p", "Pressão no canal p"),
    maxPressure: field("MPa", "Pressure that the sheave bears", "Pressão admissível na polia"),
    longLifeStrength: field(
      "MPa",
      "Wire strength that a long life needs",
      "Resistência do arame necessária para vida longa",
    ),
    pressureRatio: field("", "Allowed pressure ratio p/Su", "Razão de pressão admissível p/Su"),
    fatigueLoad: field("N", "Fatigue load Ff", "Carga de fadiga Ff"),
    fatigueSafety: ROPE_FIELDS.fatigueSafety,
    minSheave: ROPE_FIELDS.minSheave,
    requiredSheave: field("mm", "Least sheave for the duty", "Menor polia para a aplicação"),
    minDiameter: field("mm", "Thinnest rope for the duty", "Menor cabo para a aplicação"),
    minCount: field("", "Fewest ropes for the duty", "Menor número de cabos para a aplicação"),
  },
  lastRows: { edition: EDITION },
  checks: HOIST_CHECKS,
});

export const ropeCount = valueFunction({
  ...HOIST,
  name: "ROPE_COUNT",
  summary: t(
    "Fewest wire ropes, up to 20, that pass ROPE_HOIST.",
    "Menor número de cabos de aço, até 20, que passa em ROPE_HOIST.",
  ),
  keywords: "how many quantos quantidade",
  args: { ...args, options: options(HOIST_OPTIONS) },
  example: ["6x19 plow", 25, "22 kN", "27 m", 1.2, 1500, "passenger elevator"],
  unit: "",
  compute: fewestRopes,
});
