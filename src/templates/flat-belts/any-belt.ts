// The sheets that hold for a belt of any kind.
import { t } from "../../common/text";
import { driveDrawing } from "../drives/drawing";
import * as drive from "../drives/steps";
import { axis, chart, plot, sweep } from "../figures";
import { lookUp, measure, report, step } from "../parts";
import type { Template } from "../template";
import * as common from "./common";

const { DRIVE_LABELS } = drive;
const { PULLEYS } = common;

export const beltGeometry: Template = {
  id: "belt-geometry",
  title: t("Geometry of a belt drive", "Geometria de uma transmissão por correia"),
  purpose: t(
    "Finds the speeds, wraps and length of an open or crossed belt, and the center distance for a stock length.",
    "Determina rotações, abraçamentos e comprimento de uma correia aberta ou cruzada, e o entre-centros para um comprimento comercial.",
  ),
  source: common.SHIGLEY,
  inputs: [
    common.driverDiameter(50),
    common.drivenDiameter(100),
    drive.center(2700),
    drive.speed(1750),
    common.layout,
    measure("stock_length", "Ls", t("Stock length", "Comprimento comercial"), "length", 5600, { optional: true }),
  ],
  steps: [
    ...common.geometrySteps,
    step("large_wrap", "θD", t("Wrap on the large pulley", "Abraçamento na polia maior"), "°", "180+2*span_angle", {
      digits: 1,
      twin: `BELT_WRAP(${PULLEYS},center,layout,"large")`,
    }),
    step(
      "approximate_length",
      "L′",
      t("Approximate length", "Comprimento aproximado"),
      "mm",
      "2*center+PI()*(large_diameter+small_diameter)/2+spread^2/(4*center)",
      { digits: 1, twin: `BELT_LENGTH(${PULLEYS},center,layout,"approximate")` },
    ),
    step(
      "stock_center",
      "Cs",
      t("Center distance for the stock length", "Entre-centros para o comprimento comercial"),
      "mm",
      `IF(stock_length="","—",BELT_CENTER(${PULLEYS},stock_length,layout))`,
      { digits: 1 },
    ),
  ],
  ownChecks: [drive.ratioCheck()],
  crossCheck: { result: "length", call: `BELT_LENGTH(${PULLEYS},center,layout)` },
  figures: [
    driveDrawing(DRIVE_LABELS.toScale, { ...drive.OPEN_DRIVE, isCrossed: common.IS_CROSSED, hasLettersAbove: true }),
  ],
  notes: [
    t(
      "A crossed belt reverses the driven pulley, and wraps both pulleys alike.",
      "A correia cruzada inverte o sentido da polia movida e abraça as duas polias por igual.",
    ),
    t(
      "The approximate length, that of V-belt catalogs, is short by under 0.15 % while s < C.",
      "O comprimento aproximado, o dos catálogos de correias em V, erra para menos em até 0,15 % enquanto s < C.",
    ),
  ],
};

const ratioAt = (friction: string) => sweep(90, 270, `EXP(${friction}*RADIANS(x))`, { samples: 19 });

export const beltTensions: Template = {
  id: "belt-tensions",
  title: t("Tensions in a belt", "Trações em uma correia"),
  purpose: t(
    "Finds the least tensions that carry a power, with the belt about to slip.",
    "Determina as menores trações que transmitem uma potência, com a correia prestes a deslizar.",
  ),
  source: common.SHIGLEY,
  inputs: [
    drive.power(1.875),
    drive.speed(1750, t("Speed of the pulley", "Rotação da polia")),
    measure("diameter", "d", t("Diameter of that pulley", "Diâmetro dessa polia"), "length", 50),
    measure("wrap_angle", "θ", DRIVE_LABELS.wrap, "angle", 178.94, {
      below: 360,
      hint: t("On the small pulley", "Na polia menor"),
    }),
    common.friction(0.5),
    measure("mass_per_length", "m", common.LABELS.massPerLength, "massPerLength", 0.189, { min: 0 }),
    measure("groove_angle", "φ", t("Angle of the groove", "Ângulo do canal"), "angle", 180, {
      max: 180,
      hint: t("180° is a flat pulley", "180° é a polia plana"),
    }),
  ],
  steps: [
    drive.beltSpeed("diameter"),
    drive.torque(),
    drive.netTension("2000*torque/diameter"),
    step(
      "effective_friction",
      "fe",
      t("Friction, with the wedging", "Atrito, com o efeito de cunha"),
      "",
      "friction/SIN(RADIANS(groove_angle/2))",
    ),
    drive.tensionRatio("effective_friction"),
    drive.centrifugalTension,
    drive.tightTension("centrifugal_tension+net_tension*tension_ratio/(tension_ratio-1)"),
    drive.slackTension,
    drive.initialTension(),
    drive.shaftLoad,
    report("tensions", "BELT_TENSIONS(power,speed,diameter,wrap_angle,friction,mass_per_length,groove_angle)"),
  ],
  ownChecks: [],
  crossCheck: { result: "shaft_load", call: lookUp("tensions", "shaft_load") },
  figures: [
    chart(
      "scatter",
      t("Tension ratio against wrap", "Razão de trações em função do abraçamento"),
      axis(DRIVE_LABELS.wrap, "°"),
      axis(t("Tension ratio", "Razão de trações"), "", { min: 0 }),
      [
        plot(t("This friction", "Este atrito"), "line", ratioAt("effective_friction")),
        plot(t("25 % more", "25 % a mais"), "dashed", ratioAt("1.25*effective_friction")),
        plot(t("25 % less", "25 % a menos"), "dashed", ratioAt("0.75*effective_friction")),
        plot(t("This drive", "Esta transmissão"), "point", [["wrap_angle", "tension_ratio"]]),
      ],
    ),
  ],
  notes: [
    t(
      "These tensions leave no margin against slip: put the service factor into the power.",
      "Estas trações não deixam margem contra o deslizamento: inclua o fator de serviço na potência.",
    ),
    t(
      "The centrifugal tension is left in the load on the shaft, which errs on the safe side.",
      "A tração centrífuga é mantida na carga do eixo, o que fica a favor da segurança.",
    ),
  ],
};
