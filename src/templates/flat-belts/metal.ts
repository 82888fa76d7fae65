// Metal belts: the fatigue strength that bending leaves does the pulling.
import { t, type Text } from "../../common/text";
import * as drive from "../drives/steps";
import { axis, chart, plot, sweep } from "../figures";
import {
  each,
  heading,
  list,
  lookUp,
  measure,
  passing,
  report,
  settings,
  step,
  table,
  whole,
  word,
  wordsOf,
} from "../parts";
import type { Template } from "../template";
import * as common from "./common";

const { DRIVE_LABELS, shigleyTable } = drive;
const { LABELS, PULLEYS } = common;

const POISSON = t("Poisson's ratio", "Coeficiente de Poisson");
const BENDING = t("Bending stress", "Tensão de flexão");
const STRENGTH = t("Fatigue strength", "Resistência à fadiga");
const TABLED = shigleyTable("17-8");
const ofAlloy = (key: string) => lookUp("alloy", key);

const stripInputs = (thickness: number, width: number) => [
  heading(t("The strip", "A fita")),
  word("material", t("Alloy", "Liga"), wordsOf("BELT_METAL_DATA", "material"), "stainless"),
  measure("poisson", "ν₀", POISSON, "ratio", null, {
    below: 0.5,
    hint: t("Empty: the table's. Titanium needs one", "Vazio: o da tabela. O titânio exige um valor"),
  }),
  common.friction(0.35),
  whole("passes", "Np", t("Life, in passes of the belt", "Vida, em passagens da correia"), 1e6, { min: 85_000 }),
  measure("thickness", "t", LABELS.thickness, "length", thickness),
  measure("width", "b", DRIVE_LABELS.width, "length", width),
];

const alloySteps = [
  heading(t("The alloy", "A liga")),
  settings("options", passing("material", "passes", "friction", "service_factor", "design_factor", "poisson")),
  report("alloy", "BELT_METAL_DATA(material)"),
  step("modulus", "E", t("Elastic modulus", "Módulo de elasticidade"), "MPa", ofAlloy("modulus"), TABLED),
  step("poisson_ratio", "ν", POISSON, "", `IF(poisson="",${ofAlloy("poisson")},poisson)`, TABLED),
  step("yield_strength", "Sy", t("Yield strength", "Limite de escoamento"), "MPa", ofAlloy("yield_strength"), TABLED),
  step("fatigue_strength", "Sf", STRENGTH, "MPa", 'IF(material="stainless",97702/passes^0.407,yield_strength/3)'),
];

const stress = (name: string, symbol: string, label: Text, formula: string) =>
  step(name, symbol, label, "MPa", formula, { digits: 1 });

const stripSteps = [
  heading(t("Width", "Largura")),
  report(
    "drive",
    `BELT_METAL_DRIVE(torque,thickness,${PULLEYS},center,width,options)`,
    t(
      "This strip cannot pull the load: it is too narrow, or bending takes all its strength. Take a wider or thinner one, or a larger pulley.",
      "Esta fita não puxa a carga: é estreita demais, ou a flexão consome toda a resistência. Use uma mais larga ou mais fina, ou polia maior.",
    ),
  ),
  drive.tensionRatio(),
  stress("bending_stress", "σb", BENDING, "modulus*thickness/((1-poisson_ratio^2)*small_diameter)"),
  step("tension_per_width", "a", LABELS.usableTension, "N/mm", "(fatigue_strength-bending_stress)*thickness"),
  common.designTorque("torque*service_factor*design_factor"),
  common.netTension,
  common.minWidth(common.leastWidth("tension_per_width")),
  common.minPulley("17-7"),
  heading(LABELS.tensions),
  drive.tightTension("tension_per_width*width"),
  drive.slackTension,
  drive.initialTension(""),
  common.developedFriction("tight_tension", "slack_tension"),
  drive.shaftLoad,
  step(
    "max_torque",
    "Tmax",
    t("Greatest torque without slip", "Maior torque sem deslizar"),
    "N·m",
    "tight_tension*(1-1/tension_ratio)*driver_diameter/2000",
    { digits: 2 },
  ),
  step("safety_factor", "ns", DRIVE_LABELS.safety, "", "max_torque/(torque*service_factor)", { digits: 2 }),
  heading(t("Stresses", "Tensões")),
  stress("tight_stress", "σ₁", t("Pull in the tight span", "Tração no ramo tenso"), "tight_tension/(width*thickness)"),
  stress("slack_stress", "σ₂", t("Pull in the slack span", "Tração no ramo frouxo"), "slack_tension/(width*thickness)"),
  stress(
    "max_stress",
    "σmax",
    t("Tight span on the small pulley", "Ramo tenso na polia menor"),
    "bending_stress+tight_stress",
  ),
  stress(
    "min_stress",
    "σmin",
    t("Slack span on the large pulley", "Ramo frouxo na polia maior"),
    "bending_stress*small_diameter/large_diameter+slack_stress",
  ),
];

const shared = {
  source: common.SHIGLEY,
  ownChecks: common.beltChecks("width"),
  crossCheck: { result: "min_width", call: `BELT_METAL_WIDTH(torque,thickness,${PULLEYS},center,options)` },
  notes: [
    t(
      "For thin welded strip on an open drive, up to about 370 °C.",
      "Para fita fina soldada, em transmissão aberta, até cerca de 370 °C.",
    ),
    t(
      "The centrifugal stress, 0.008·v² MPa in steel with v in m/s, is neglected. It matters on a fast belt.",
      "A tensão centrífuga, 0,008·v² MPa no aço com v em m/s, é desprezada. Ela pesa em uma correia rápida.",
    ),
  ],
};

const atBothPlaces = (tight: string, slack: string) =>
  [
    [t("Tight span, small pulley", "Ramo tenso, polia menor"), tight],
    [t("Slack span, large pulley", "Ramo frouxo, polia maior"), slack],
  ] as const;

export const metalBelt: Template = {
  ...shared,
  id: "metal-belt",
  title: t("Checking a metal belt", "Verificação de correia metálica"),
  purpose: t(
    "Finds the least width and the tensions of a metal strip that carries a torque.",
    "Determina a largura mínima e as trações de uma fita metálica que transmite um torque.",
  ),
  inputs: [
    measure("torque", "T", t("Torque on the driving pulley", "Torque na polia motora"), "torque", 3.5),
    common.driverDiameter(100),
    common.drivenDiameter(null, t("Empty: equal pulleys", "Vazio: polias iguais")),
    drive.center(null, t("Equal pulleys need none", "Dispensável com polias iguais")),
    drive.serviceFactor(1),
    drive.designFactor(1),
    ...stripInputs(0.08, 19),
  ],
  steps: [
    heading(LABELS.geometry),
    ...common.sortedPulleys,
    drive.wrapAngle(`IF(large_diameter=small_diameter,180,${drive.openWrap()})`),
    ...alloySteps,
    ...stripSteps,
  ],
  figures: [
    chart(
      "stacked columns",
      t("Stress in the strip", "Tensão na fita"),
      axis(t("Place on the belt", "Posição na correia"), ""),
      axis(t("Stress", "Tensão"), "MPa", { min: 0 }),
      [
        plot(t("Bending", "Flexão"), "columns", atBothPlaces("bending_stress", "min_stress-slack_stress")),
        plot(t("Pull", "Tração"), "columns", atBothPlaces("tight_stress", "slack_stress")),
        plot(STRENGTH, "limit", atBothPlaces("fatigue_strength", "fatigue_strength")),
      ],
    ),
  ],
};

/** The thickness whose bending alone would take the whole fatigue strength. */
const THICKEST = "thickness*fatigue_strength/bending_stress";

export const metalBeltDesign: Template = {
  ...shared,
  id: "metal-belt-design",
  title: t("Designing a metal-belt drive", "Projeto de transmissão por correia metálica"),
  purpose: t(
    "Lists the strips that suit the pulleys, each at its least width, and checks the one that you choose.",
    "Lista as fitas que servem às polias, cada uma em sua largura mínima, e verifica a que você escolher.",
  ),
  inputs: [
    drive.power(1),
    drive.speed(1750),
    measure("speed_ratio", "u", LABELS.speedRatio, "ratio", 2),
    common.driverDiameter(125),
    drive.center(380),
    drive.serviceFactor(1.2),
    drive.designFactor(1.05),
    ...stripInputs(0.2, 100),
  ],
  steps: [
    heading(t("Geometry and load", "Geometria e carga")),
    step("driven_diameter", "d₂", LABELS.drivenDiameter, "mm", "speed_ratio*driver_diameter", { digits: 1 }),
    ...common.sortedPulleys,
    drive.wrapAngle(),
    step("length", "L", LABELS.length, "mm", drive.exactLength(), { ...drive.IN_RADIANS, digits: 1 }),
    drive.beltSpeed("driver_diameter"),
    drive.torque(),
    ...alloySteps,
    list({
      name: "strips",
      label: t(
        "Strips that suit the pulleys, the narrowest first",
        "Fitas que servem às polias, da mais estreita à mais larga",
      ),
      call: `BELT_METAL_SELECT(torque,${PULLEYS},center,options)`,
      room: 10,
      shows: {
        rows: 4,
        columns: {
          thickness: { heading: LABELS.thickness, digits: 2 },
          min_width: { heading: LABELS.minWidth, digits: 1 },
          bending_stress: { heading: BENDING, digits: 1 },
          tension_per_width: { heading: "a", digits: 2 },
          min_pulley: { heading: LABELS.minPulley, digits: 0 },
        },
      },
      none: t(
        "No listed strip can bend round the small pulley and still pull. Take a larger pulley.",
        "Nenhuma fita listada contorna a polia menor e ainda traciona. Use uma polia maior.",
      ),
    }),
    step(
      "tested_life",
      "Nt",
      t("Tested life of stainless, in passes", "Vida ensaiada do inox, em passagens"),
      "",
      'IF(material="stainless",IFNA(BELT_METAL_LIFE(thickness,small_diameter),"—"),"—")',
      { ...shigleyTable("17-6"), digits: 0 },
    ),
    ...stripSteps,
    table({
      name: "wider",
      label: t("The same strip, wider", "A mesma fita, mais larga"),
      rows: 6,
      columns: [
        each("breadth", "b′", t("Width", "Largura"), "mm", "i*width", { digits: 1 }),
        each("tight", "F₁", DRIVE_LABELS.tight, "N", "tension_per_width*breadth", { digits: 1 }),
        each("slack", "F₂", DRIVE_LABELS.slack, "N", "tight-net_tension", { digits: 1 }),
        each("called_on", "f′", LABELS.developedFriction, "", common.frictionOf("tight", "slack")),
      ],
    }),
  ],
  figures: [
    chart(
      "scatter",
      t("Least width against thickness", "Largura mínima em função da espessura"),
      axis(LABELS.thickness, "mm", { min: 0 }),
      axis(LABELS.minWidth, "mm", { min: 0 }),
      [
        plot(
          LABELS.minWidth,
          "line",
          sweep(
            `0.04*${THICKEST}`,
            `0.96*${THICKEST}`,
            common.leastWidth("(fatigue_strength-bending_stress*x/thickness)*x"),
            { samples: 47 },
          ),
        ),
        plot(t("This strip", "Esta fita"), "point", [["thickness", "width"]]),
      ],
    ),
    common.frictionChart("width", "tension_per_width"),
  ],
};
