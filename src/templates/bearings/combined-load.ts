import { t } from "../../common/text";
import { axis, chart, plot } from "../figures";
import { atMost, equals, heading, lookUp, measure, report, reported, settings, step, word, wordsOf } from "../parts";
import type { Template } from "../template";
import * as common from "./common";

const { LABELS } = common;

/** Pure axial load gives the X and Y that hold above e, whatever this duty's ratio is. */
const factors = report("factors", "BEARING_FACTORS(entry,0,MIN(MAX(axial,1),0.5*static_rating),options)");
const CHART_END = "MAX(2*limit_ratio,1.3*load_ratio)";

export const bearingCombinedLoad: Template = {
  id: "bearing-combined-load",
  title: t("Deep groove bearing under combined load", "Rolamento rígido de esferas sob carga combinada"),
  purpose: t(
    "Finds the factors X and Y, the equivalent load and the life of a deep groove ball bearing.",
    "Determina os fatores X e Y, a carga equivalente e a vida de um rolamento rígido de esferas.",
  ),
  source: common.ISO_281,
  inputs: [
    common.bearing("6308"),
    common.edition(),
    measure("radial", "Fr", LABELS.radial, "force", 2800),
    common.axial(1700),
    common.speed(800),
    word(
      "clearance",
      t("Clearance in operation", "Folga em operação"),
      wordsOf("BEARING_CHECK", "clearance"),
      "normal",
    ),
    word("reading", t("Reading of the table", "Leitura da tabela"), wordsOf("BEARING_CHECK", "lookup"), "nearest"),
    common.minLife(null),
  ],
  steps: [
    heading(t("The bearing", "O rolamento")),
    common.entryOf("bearing"),
    ...common.ratingSteps,
    common.speedLimit,
    heading(t("Equivalent load", "Carga equivalente")),
    settings("options", { clearance: "clearance", lookup: "reading" }),
    step(
      "relative_axial",
      "",
      t("Entry to the table of factors", "Entrada na tabela de fatores"),
      "",
      `IF(edition="classic",1,IFNA(${common.dataOf("f0")},1))*axial/static_rating`,
      { digits: 4 },
    ),
    factors,
    {
      ...reported(factors, "e", "e", { name: "limit_ratio", ...common.CATALOG }),
      label: t("Limit of Fa/Fr", "Limite de Fa/Fr"),
    },
    step("load_ratio", "Fa/Fr", LABELS.loadRatio, "", "axial/radial"),
    step("radial_factor", "X", LABELS.radialFactor, "", `IF(load_ratio<=limit_ratio,1,${lookUp("factors", "x")})`, {
      ...common.CATALOG,
      digits: 2,
    }),
    step(
      "axial_factor",
      "Y",
      LABELS.axialFactor,
      "",
      `IF(load_ratio<=limit_ratio,0,${lookUp("factors", "y")})`,
      common.CATALOG,
    ),
    step("load", "P", LABELS.load, "N", "radial_factor*radial+axial_factor*axial", { digits: 0 }),
    heading(t("Life and static safety", "Vida e segurança estática")),
    ...common.lifeSteps,
    ...common.staticSteps("MAX(radial,0.6*radial+0.5*axial)"),
    report("check", "BEARING_CHECK(entry,radial,axial,speed,min_life,options)"),
  ],
  checks: [
    equals(t("The bearing is of the deep groove type", "O rolamento é rígido de esferas"), "type", '"deep_groove"'),
    common.lifeCheck(),
    common.staticCheck,
    common.speedCheck(),
    atMost(LABELS.axial, "axial", "0.5*static_rating", "N", 0),
  ],
  crossCheck: { result: "rating_life", call: "BEARING_L10H(entry,BEARING_LOAD(entry,radial,axial,options),speed)" },
  figures: [
    chart(
      "scatter",
      t("The axial load counts only above e", "A carga axial só conta acima de e"),
      axis(t("Fa/Fr", "Fa/Fr"), "", { min: 0 }),
      axis(t("P/Fr", "P/Fr"), "", { min: 0 }),
      [
        plot(t("With this duty's e, X and Y", "Com e, X e Y deste regime"), "line", [
          [0, 1],
          ["limit_ratio", 1],
          [CHART_END, `${lookUp("factors", "x")}+${lookUp("factors", "y")}*${CHART_END}`],
        ]),
        plot(t("This duty", "Este regime"), "point", [["load_ratio", "load/radial"]]),
      ],
    ),
  ],
  notes: [
    t(
      "The classic edition enters its table with Fa/C₀, and skf2018 with f₀·Fa/C₀. A hand calculation takes the nearest row.",
      "A edição clássica entra na tabela com Fa/C₀, e a skf2018 com f₀·Fa/C₀. O cálculo à mão toma a linha mais próxima.",
    ),
    common.BASIC_LIFE_NOTE,
  ],
};
