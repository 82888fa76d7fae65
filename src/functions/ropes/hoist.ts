import { field, options, reportFunction, valueFunction, wordOr } from "../../cells";
import { t } from "../../common/text";
import { checkHoist, editionOf, fewestRopes } from "../../core/ropes/hoist";
import { hoistWarnings } from "../../core/ropes/warnings";
import * as given from "./arguments";
import { LEVEL_WORDS, ROPE_FIELDS, ROPE_TABLES, acceleration, diameter, length, load, rope } from "./arguments";
import { HOIST_OPTIONS, TWO_METHODS, WITH_BENDING_DATA, duty } from "./hoist-arguments";

const sheave = wordOr(given.sheave, { ...LEVEL_WORDS, none: ["nenhuma"] });
const args = { rope, diameter, load, length, acceleration, sheave, duty };

const HOIST = {
  equation: String.raw`n_s = \frac{\min(\eta_b F_u,\ F_u - F_b)}{F_t} \qquad n_f = \frac{F_f - F_b}{F_t} \qquad F_b = \frac{E_r\,d_w\,A_m}{D} \qquad F_f = \frac{r\,S_u\,d\,D}{2}`,
  validity: WITH_BENDING_DATA,
  source: ROPE_TABLES,
  notes: t(
    `The sheave "none" is a standing rope. A passenger elevator on two ropes requires a factor of 16 (EN 81). ${TWO_METHODS.en}`,
    `A polia "nenhuma" indica um cabo fixo. Um elevador de passageiros com dois cabos exige fator 16 (EN 81). ${TWO_METHODS.pt}`,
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
  compute: (hoist) => {
    const check = checkHoist(hoist, hoist.options.count);
    const { running } = check;
    return {
      ...running,
      ...running?.bend,
      ...running?.safeties,
      ...check,
      edition: editionOf(hoist),
      warnings: hoistWarnings(hoist, check),
    };
  },
  rows: {
    ropeWeight: field("N", "Weight of one rope", "Peso de um cabo"),
    tension: field("N", "Tension Ft at the top of each rope", "Tração Ft no topo de cada cabo"),
    breakingForce: ROPE_FIELDS.breakingForce,
    plainSafety: field("", "Safety factor without bending, Fu/Ft", "Fator de segurança sem flexão, Fu/Ft"),
    minStaticSafety: field("", "Static factor required", "Fator estático exigido"),
    sheave: ROPE_FIELDS.sheave,
    sheaveRatio: field("", "Sheave over rope diameter, D/d", "Diâmetro da polia sobre o do cabo, D/d"),
    wireRatio: field("", "Sheave over wire diameter, D/dw", "Diâmetro da polia sobre o do arame, D/dw"),
    bendEfficiency: field("", "Share of strength left in the bend, ηb", "Fração da resistência que resta na dobra, ηb"),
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
    pressureRatio: field("", "Allowed p/Su", "p/Su admissível"),
    fatigueLoad: field("N", "Fatigue load Ff", "Carga de fadiga Ff"),
    fatigueSafety: ROPE_FIELDS.fatigueSafety,
    staticCheck: field("", "The static factor is enough", "O fator estático é suficiente"),
    countCheck: field("", "There are enough ropes for the duty", "Há cabos suficientes para a aplicação"),
    sheaveCheck: field("", "The sheave is at least the minimum", "A polia é ao menos a mínima"),
    pressureCheck: field("", "The groove bears the pressure", "O canal suporta a pressão"),
    fatigueCheck: field("", "The fatigue factor is enough", "O fator de fadiga é suficiente"),
    verdict: field("", "Whether every check passes", "Se todas as verificações atendem"),
    edition: ROPE_FIELDS.edition,
  },
  warnings: [
    "overloaded",
    "single_rope",
    "small_pulley",
    "high_pressure",
    "low_fatigue",
    "below_recommended",
    "wire_bending",
    "wire_set",
    "bending_governs",
    "low_factor",
    "approximate_strength",
    "zero_input",
  ],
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
