import { choice, field, gridFunction, label, listFunction, options, quantity, series, wordOr } from "../../cells";
import { checkResultSize } from "../../cells/results";
import { t } from "../../common/text";
import { selectRopes, sweptFactors, sweptSizes } from "../../core/ropes/selection";
import { maxRows } from "../common-arguments";
import { load } from "../lifting";
import { LEVEL_WORDS, ROPE_FIELDS, ROPE_TABLES, acceleration, length, rope, ropeCount, sheave } from "./arguments";
import { HOIST_OPTIONS, TWO_METHODS, WITH_BENDING_DATA, bends, duty } from "./hoist-arguments";

const { speed, pressureRatio, method, minFatigueSafety, material, lay, weight, wireStrength } = HOIST_OPTIONS;

const USUAL_COUNTS = [1, 2, 3, 4];

export const ropeSweep = gridFunction({
  name: "ROPE_SWEEP",
  summary: t(
    "Safety factor of each standard size of a rope, for a chart.",
    "Fator de segurança de cada diâmetro padrão de um cabo, para um gráfico.",
  ),
  keywords: "plot curve optimum curva varredura ótimo",
  validity: WITH_BENDING_DATA,
  source: ROPE_TABLES,
  notes: t(
    `The factors are those of ROPE_HOIST, in a column count_1, count_2 and so on for each number of ropes. A sheave diameter leaves out the sizes whose minimum sheave is larger. ${TWO_METHODS.en}`,
    `Os fatores são os de ROPE_HOIST, em uma coluna count_1, count_2 etc. para cada número de cabos. Um diâmetro de polia exclui os cabos cuja polia mínima é maior. ${TWO_METHODS.pt}`,
  ),
  args: {
    rope,
    load,
    length,
    acceleration,
    sheave: wordOr(sheave, LEVEL_WORDS),
    counts: series(
      ropeCount.as(
        label(
          "números_cabos",
          "Numbers of ropes to compare; 1 to 4 if omitted",
          "Números de cabos a comparar; 1 a 4 se omitidos",
        ),
      ),
      "skip zeros",
    ).optional(),
    factor: choice(label("fator", "Which safety factor", "Qual fator de segurança"), {
      fatigue: ["fadiga"],
      static: ["estático"],
    }).default("fatigue"),
    options: options({
      maxDiameter: quantity(
        "length",
        label("diâmetro_máx", "Thickest rope to list", "Maior diâmetro de cabo a listar"),
      ).optional(),
      bends: HOIST_OPTIONS.bends,
      pressureRatio,
      method,
      weight,
      wireStrength,
    }),
  },
  example: ["6x19 monitor", "2000 lbf", "531.5 ft", "2 ft/s2", "30 in"],
  compute: (sweep) => {
    const counts = Array.from(sweep.counts?.values ?? USUAL_COUNTS);
    const sizes = sweptSizes(sweep);
    checkResultSize(sizes.length + 1, counts.length + 1, "counts");
    const header = ["diameter", ...counts.map((count) => `count_${count}`)];
    return { grid: [header, ...sizes.map((diameter) => [diameter, ...sweptFactors(sweep, diameter, counts)])] };
  },
  columns: { diameter: ROPE_FIELDS.diameter },
});

export const ropeSelect = listFunction({
  name: "ROPE_SELECT",
  summary: t(
    "Wire ropes and sheaves for a hoist, the lightest first.",
    "Cabos de aço e polias para um içamento, do mais leve ao mais pesado.",
  ),
  keywords: "choose size selecionar escolher dimensionar",
  equation: String.raw`D = \frac{c + \sqrt{c^2 + 4ab}}{2a} \qquad a = \frac{r\,S_u\,d}{2} \quad b = E_r\,d_w\,A_m \quad c = n_f F_t`,
  validity: t(
    "6x19, 6x36 and 6x37 ropes, or the one named in the option rope.",
    "Cabos 6x19, 6x36 e 6x37, ou o indicado na opção rope.",
  ),
  source: ROPE_TABLES,
  notes: t(
    `Each row is a rope's smallest standard size that passes ROPE_HOIST. Without a sheave, it gets the largest of the recommended one (at least 40 d for a passenger elevator) and those that pressure and fatigue need, rounded up to 10 mm; the equation gives the last. ${TWO_METHODS.en}`,
    `Cada linha traz o menor diâmetro padrão de um cabo que passa em ROPE_HOIST. Sem a polia, adota-se a maior entre a recomendada (ao menos 40 d em elevador de passageiros) e as que a pressão e a fadiga exigem, arredondada para cima em 10 mm; a equação dá esta última. ${TWO_METHODS.pt}`,
  ),
  args: {
    load,
    length,
    acceleration,
    duty,
    bends,
    count: ropeCount.default(1),
    sheave: sheave.optional(),
    options: options({
      catalog: choice(label("catálogo", "Which ropes to search", "Em quais cabos buscar"), {
        metric: ["métrico"],
        textbook: ["livro"],
      }).default("metric"),
      rope: rope.optional(),
      speed,
      method,
      minFatigueSafety,
      material,
      lay,
      weight,
      maxRows,
    }),
  },
  example: ["13 kN", "8 m", 0.5, "overhead crane", 100000],
  compute: (search) => selectRopes({ ...search, options: { ...search.options, bends: search.bends } }),
  columns: {
    rope: field("", "Rope", "Cabo"),
    diameter: ROPE_FIELDS.diameter,
    massPerLength: ROPE_FIELDS.massPerLength,
    breakingForce: ROPE_FIELDS.breakingForce,
    sheave: ROPE_FIELDS.sheave,
    sheaveSetBy: field(
      "",
      "What set the sheave: ratio, pressure, fatigue or given",
      "O que definiu a polia: ratio, pressure, fatigue ou given",
    ),
    staticSafety: ROPE_FIELDS.staticSafety,
    fatigueSafety: ROPE_FIELDS.fatigueSafety,
  },
});
