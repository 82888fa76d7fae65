import { same, t } from "../../common/text";
import { MOST_AXIAL } from "../../core/bearings/limits";
import { bearingFactors } from "../../functions/bearings/loads";
import { checkEqual } from "../checks";
import { axis, chart, plot } from "../figures";
import { heading, lookUp, settings } from "../parts";
import { sheetOf } from "../sheet-of";
import type { Template } from "../template";
import { bearing, edition } from "./inputs";
import { BASIC_LIFE_NOTE } from "./notes";
import * as steps from "./steps";

const { CATALOG } = steps;
const CHART_END = "MAX(2*limit_ratio,1.3*load_ratio)";

export const bearingCombinedLoad: Template = {
  id: "bearing-combined-load",
  title: t("Deep groove bearing under combined load", "Rolamento rígido de esferas sob carga combinada"),
  purpose: t(
    "Finds the factors X and Y, the equivalent load and the life of a deep groove ball bearing.",
    "Determina os fatores X e Y, a carga equivalente e a vida de um rolamento rígido de esferas.",
  ),
  source: steps.ISO_281,
  inputs: [
    bearing.choice("bearing", "6308"),
    edition(),
    bearing.input("radial", "Fr", 2800, { above: 0 }),
    bearing.input("axial", "Fa", 1700),
    bearing.input("speed", "n", 800),
    bearing.choice("clearance", "normal"),
    bearing.choice("lookup", "nearest", { name: "reading" }),
    bearing.input("min_life", "Lreq", null),
  ],
  steps: [
    ...steps.bearingSteps,
    heading(t("Equivalent load", "Carga equivalente")),
    settings("options", { clearance: "clearance", lookup: "reading" }),
    bearing.step("relative_axial", "", `IF(edition="classic",1,IFNA(${steps.dataOf("f0")},1))*axial/static_rating`),
    // Pure axial load gives the X and Y that hold above e, whatever this duty's ratio is.
    sheetOf(bearingFactors).report("factors", `entry,0,MIN(MAX(axial,1),${MOST_AXIAL.usual}*static_rating),options`, {
      isAside: true,
    }),
    bearing.reported("factors", "e", "e", { name: "limit_ratio", ...CATALOG }),
    steps.loadRatio,
    bearing.step("x", "X", `IF(load_ratio<=limit_ratio,1,${lookUp("factors", "x")})`, {
      name: "radial_factor",
      ...CATALOG,
    }),
    bearing.step("y", "Y", `IF(load_ratio<=limit_ratio,0,${lookUp("factors", "y")})`, {
      name: "axial_factor",
      ...CATALOG,
    }),
    bearing.step("load", "P", "radial_factor*radial+axial_factor*axial"),
    steps.LIFE_HEADING,
    ...steps.lifeSteps,
    ...steps.staticSteps("MAX(radial,0.6*radial+0.5*axial)"),
    bearing.report("check", "entry,radial,axial,speed,min_life,options", steps.BASIC_LIFE),
  ],
  ownChecks: [checkEqual(bearing.label("type"), "type", '"deep_groove"')],
  crossCheck: { result: "rating_life", call: "BEARING_L10H(entry,BEARING_LOAD(entry,radial,axial,options),speed)" },
  figures: [
    chart(
      "scatter",
      t("The axial load counts only above e", "A carga axial só conta acima de e"),
      axis(same("Fa/Fr"), "", { min: 0 }),
      axis(same("P/Fr"), "", { min: 0 }),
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
    BASIC_LIFE_NOTE,
  ],
};
