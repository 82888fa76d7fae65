// The sheets that choose one bearing from the catalog.
import { same, t, type Text } from "../../common/text";
import { axis, chart, plot } from "../figures";
import { atLeast, each, heading, list, lookUp, measure, pick, report, step, table, text } from "../parts";
import type { Template } from "../template";
import * as common from "./common";

const { LABELS } = common;

export const series = (value: Text | string) =>
  text("series", t("Series or type", "Série ou tipo"), value, {
    hint: t("Such as 62, 63 or deep groove", "Como 62, 63 ou rígido"),
  });

export const bore = (value: number | null) => measure("bore", "d", t("Bore", "Furo"), "length", value);

export const searched = {
  ...common.entryOf("series", "searched"),
  label: t("Part of the catalog searched", "Parte do catálogo pesquisada"),
};

/** The bearings that pass, and the first of them as `entry`. */
export const ranking = (call: string) => [
  list({
    name: "ranked",
    label: t("Bearings that pass, the most compact first", "Rolamentos que atendem, do mais compacto ao maior"),
    call,
    room: 50,
    shows: {
      rows: 6,
      columns: {
        designation: { heading: t("Bearing", "Rolamento") },
        bore: { heading: "d", digits: 0 },
        outer: { heading: "D", digits: 0 },
        width: { heading: "B", digits: 1 },
        c: { heading: "C", digits: 0 },
        load: { heading: "P", digits: 0 },
        life: { heading: LABELS.life, digits: 0 },
        static_safety: { heading: "s₀", digits: 2 },
        warnings: { heading: t("Warnings", "Avisos"), span: 4 },
      },
    },
    none: t(
      "No bearing of that series and bore passes. Check them, or widen the search.",
      "Nenhum rolamento dessa série e furo atende. Confira-os ou amplie a busca.",
    ),
  }),
  heading(t("The first choice", "A primeira escolha")),
  step("choice", "", t("Bearing chosen", "Rolamento escolhido"), "", pick("ranked", "designation"), common.CATALOG),
  common.entryOf("choice"),
];

const requiredRatio = step(
  "required_ratio",
  "k",
  t("Rating needed for each newton of load", "Capacidade necessária por newton de carga"),
  "",
  "needed_revolutions^(1/exponent)",
  { digits: 2 },
);

const SHOWN = 8;
const ofRanked = (key: string) => `INDEX(ranked_${key},i)`;
const amongRanked = (y: string) => ({ samples: SHOWN, x: `IF(i<=ranked_rows,${ofRanked("designation")},"")`, y });

export const bearingSelectRadial: Template = {
  id: "bearing-select-radial",
  title: t("Choosing a bearing for a radial load", "Seleção de rolamento para carga radial"),
  purpose: t(
    "Finds the rating that a life requires, and the most compact bearing that has it.",
    "Determina a capacidade exigida por uma vida e o rolamento mais compacto que a possui.",
  ),
  source: common.ISO_281,
  inputs: [
    measure("radial", "Fr", LABELS.radial, "force", 5250),
    common.speed(1000),
    common.minLife(25_000),
    bore(50),
    series(t("deep groove", "rígido")),
    common.edition(),
  ],
  steps: [
    heading(t("Search", "Busca")),
    common.neededRevolutions,
    searched,
    ...ranking("BEARING_SELECT(radial,0,speed,min_life,searched,bore)"),
    ...common.ratingSteps,
    step("load", "P", LABELS.load, "N", "radial", { digits: 0 }),
    step(
      "required_rating",
      "Creq",
      t("Required rating", "Capacidade necessária"),
      "N",
      "load*needed_revolutions^(1/exponent)",
      { digits: 0 },
    ),
    ...common.lifeSteps,
    ...common.staticSteps("radial"),
    common.speedLimit,
    report("check", "BEARING_CHECK(entry,radial,0,speed,min_life)"),
  ],
  checks: [
    atLeast(LABELS.dynamicRating, "dynamic_rating", "required_rating", "N", 0),
    common.lifeCheck(),
    common.staticCheck,
    common.speedCheck(),
  ],
  crossCheck: { result: "required_rating", call: "BEARING_REQUIRED_RATING(radial,speed,min_life,type)" },
  figures: [
    chart(
      "columns",
      t("Ratings of the bearings that pass", "Capacidades dos rolamentos que atendem"),
      axis(t("Bearing", "Rolamento"), ""),
      axis(LABELS.dynamicRating, "N", { min: 0 }),
      [
        plot("C", "columns", amongRanked(`IF(i<=ranked_rows,${ofRanked("c")},0)`)),
        plot(t("Required", "Necessária"), "limit", amongRanked("required_rating")),
      ],
    ),
  ],
  notes: common.SELECTION_NOTES,
};

const SIZES = 14;
const ofSize = (key: string) => `INDEX(sizes_${key},first_size+i-1)`;
const factorOf = (key: string) => `IFNA(${lookUp(`BEARING_FACTORS(designation&"@"&edition,radial,axial)`, key)},"—")`;
const whenCarried = (formula: string) => `IF(ISNUMBER(y),${formula},"—")`;
const perSize = (y: string) => ({ samples: SIZES, x: "INDEX(trials_designation,i)", y });

export const bearingSelectCombined: Template = {
  id: "bearing-select-combined",
  title: t("Choosing a bearing for a combined load", "Seleção de rolamento para carga combinada"),
  purpose: t(
    "Tries the sizes of a series, each with its own e and Y, until one lasts long enough.",
    "Testa os tamanhos de uma série, cada um com seus e e Y, até que um dure o suficiente.",
  ),
  source: common.ISO_281,
  inputs: [
    measure("radial", "Fr", LABELS.radial, "force", 3300),
    common.axial(1000),
    common.speed(800),
    common.minLife(16_000),
    series("62"),
    bore(null),
    common.edition(),
  ],
  steps: [
    heading(t("Search", "Busca")),
    common.neededRevolutions,
    step("load_ratio", "Fa/Fr", LABELS.loadRatio, "", "axial/radial"),
    searched,
    ...ranking("BEARING_SELECT(radial,axial,speed,min_life,searched,bore)"),
    ...common.ratingSteps,
    requiredRatio,
    step("load", "P", LABELS.load, "N", "BEARING_LOAD(entry,radial,axial)", { digits: 0 }),
    ...common.lifeSteps,
    ...common.staticSteps(),
    common.speedLimit,
    report("check", "BEARING_CHECK(entry,radial,axial,speed,min_life)"),
    heading(t("Size by size", "Tamanho a tamanho")),
    list({
      name: "sizes",
      label: t("Sizes of the series", "Tamanhos da série"),
      call: `BEARING_CATALOG(${common.dataOf("series")}&"@"&edition,bore)`,
      room: 120,
    }),
    step(
      "first_size",
      "",
      t("First size shown", "Primeiro tamanho mostrado"),
      "",
      "MAX(1,MATCH(choice,sizes_designation,0)-9)",
      { ...common.CATALOG, digits: 0 },
    ),
    table({
      name: "trials",
      label: t(
        "The sizes of the chosen bearing's series, round the choice",
        "Os tamanhos da série do rolamento escolhido, em torno da escolha",
      ),
      rows: SIZES,
      when: "first_size+i-1<=sizes_rows",
      marks: "designation=choice",
      columns: [
        each("designation", "", t("Bearing", "Rolamento"), "", ofSize("designation")),
        each("rating", "C", same("C"), "N", ofSize("c"), { digits: 0 }),
        each("relative_axial", "", same("Fa/C₀"), "", `axial/${ofSize("c0")}`),
        each("e", "e", same("e"), "", factorOf("e")),
        each("x", "X", same("X"), "", factorOf("x"), { digits: 2 }),
        each("y", "Y", same("Y"), "", factorOf("y")),
        each("load", "P", t("Load", "Carga"), "N", whenCarried("x*radial+y*axial"), { digits: 0 }),
        each("ratio", "C/P", t("Ratio", "Razão"), "", whenCarried("rating/load"), { digits: 2 }),
        each("life", "L₁₀h", LABELS.life, "h", whenCarried(common.hoursOf("ratio^exponent")), { digits: 0 }),
        each(
          "lasts",
          "",
          t("Lasts?", "Dura?"),
          "",
          t(whenCarried('IF(life>=min_life,"yes","no")'), whenCarried('IF(life>=min_life,"sim","não")')),
        ),
      ],
    }),
  ],
  checks: [
    atLeast(t("Rating over load", "Capacidade sobre a carga"), "dynamic_rating/load", "required_ratio", "", 2),
    common.lifeCheck(),
    common.staticCheck,
    common.speedCheck(),
  ],
  crossCheck: { result: "rating_life", call: pick("ranked", "life") },
  figures: [
    chart(
      "columns",
      t("Life of each size", "Vida de cada tamanho"),
      axis(t("Bearing", "Rolamento"), ""),
      axis(LABELS.life, "h", { min: 0 }),
      [
        plot(LABELS.hours, "columns", perSize("N(INDEX(trials_life,i))")),
        plot(t("Required", "Exigida"), "limit", perSize("min_life")),
      ],
    ),
  ],
  notes: [
    t(
      "A dash marks a size that cannot carry this axial load.",
      "O traço marca um tamanho que não suporta esta carga axial.",
    ),
    ...common.SELECTION_NOTES,
  ],
};
