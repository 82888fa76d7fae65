// The inputs and steps that belt and chain drives share. A step that names no source takes its sheet's.
import { same, t, type Text } from "../../common/text";
import { atMost, measure, step } from "../parts";

export const shigleyTable = (number: string) => ({
  source: t(`Shigley, table ${number}`, `Shigley, tabela ${number}`),
});
export const IN_RADIANS = { source: t("Shigley, 17-2; angles in rad", "Shigley, 17-2; ângulos em rad") };

export const DRIVE_LABELS = {
  belt: t("Belt", "Correia"),
  center: t("Center distance", "Distância entre centros"),
  designPower: t("Design power", "Potência de projeto"),
  drivenSpeed: t("Driven speed", "Rotação movida"),
  safety: t("Safety factor", "Fator de segurança"),
  serviceFactor: t("Service factor", "Fator de serviço"),
  shaftLoad: t("Load on each shaft", "Carga em cada eixo"),
  slack: t("Slack span", "Ramo frouxo"),
  smallDiameter: t("Diameter of the small pulley", "Diâmetro da polia menor"),
  largeDiameter: t("Diameter of the large pulley", "Diâmetro da polia maior"),
  tight: t("Tight span", "Ramo tenso"),
  toScale: t("The drive, to scale", "A transmissão, em escala"),
  width: t("Width of the belt", "Largura da correia"),
  wrap: t("Wrap angle", "Ângulo de abraçamento"),
};

export const power = (value: number | string) => measure("power", "P", t("Power", "Potência"), "power", value);

export const speed = (value: number, label = t("Driving speed", "Rotação motora")) =>
  measure("speed", "n", label, "rotationalSpeed", value);

export const wantedSpeed = (value: number, label = t("Driven speed wanted", "Rotação movida desejada")) =>
  measure("driven_speed", "n₂", label, "rotationalSpeed", value);

export const center = (value: number | string | null, hint?: Text) =>
  measure("center", "C", DRIVE_LABELS.center, "length", value, { hint });

export const wantedCenter = (value: number) =>
  measure("center", "C₀", t("Center distance wanted", "Distância entre centros desejada"), "length", value);

export const serviceFactor = (value: number) =>
  measure("service_factor", "Ks", DRIVE_LABELS.serviceFactor, "ratio", value, { min: 1 });

export const designFactor = (value: number) =>
  measure("design_factor", "nd", t("Design factor", "Fator de projeto"), "ratio", value, { min: 1 });

export const designPower = (margins = "service_factor*design_factor") =>
  step("design_power", "Pd", DRIVE_LABELS.designPower, "kW", `power*${margins}`);

/** In N·m, from kW and rpm. */
export const torqueOf = (power: string, turns: string) => `30000*${power}/(PI()*${turns})`;

export const torque = (turns = "speed", label = same("Torque")) =>
  step("torque", "T", label, "N·m", torqueOf("power", turns));

export const beltSpeed = (diameter: string, turns = "speed") =>
  step("belt_speed", "v", t("Belt speed", "Velocidade da correia"), "m/s", `PI()*${diameter}*${turns}/60000`, {
    digits: 2,
  });

/** The wrap on the small wheel of an open drive, in degrees. */
export const openWrap = (distance = "center") => `180-2*DEGREES(ASIN((large_diameter-small_diameter)/(2*${distance})))`;

export const wrapAngle = (formula = openWrap()) =>
  step("wrap_angle", "θ", DRIVE_LABELS.wrap, "°", formula, { digits: 1 });

/** The exact length, where `spread` is D − d for an open belt and D + d for a crossed one. */
export const exactLength = (distance = "center", spread = "(large_diameter-small_diameter)") =>
  `SQRT(4*${distance}^2-${spread}^2)+PI()*(large_diameter+small_diameter)/2+${spread}*ASIN(${spread}/(2*${distance}))`;

export const tensionRatio = (friction = "friction") =>
  step(
    "tension_ratio",
    "e",
    t("Tension ratio", "Razão de trações"),
    "",
    `EXP(${friction}*RADIANS(wrap_angle))`,
    IN_RADIANS,
  );

const force = (name: string, symbol: string, label: Text) => (formula: string) =>
  step(name, symbol, label, "N", formula, { digits: 1 });

export const netTension = force("net_tension", "ΔF", t("Net tension", "Tração útil"));
export const tightTension = force("tight_tension", "F₁", DRIVE_LABELS.tight);
export const slackTension = force("slack_tension", "F₂", DRIVE_LABELS.slack)("tight_tension-net_tension");

export const centrifugalTension = step(
  "centrifugal_tension",
  "Fc",
  t("Centrifugal tension", "Tração centrífuga"),
  "N",
  "mass_per_length*belt_speed^2",
  { digits: 2 },
);

export const initialTension = (less = "-centrifugal_tension") =>
  force("initial_tension", "Fi", t("Initial tension", "Tração inicial"))(`(tight_tension+slack_tension)/2${less}`);

export const shaftLoad = step(
  "shaft_load",
  "R",
  DRIVE_LABELS.shaftLoad,
  "N",
  "SQRT(tight_tension^2+slack_tension^2-2*tight_tension*slack_tension*COS(RADIANS(wrap_angle)))",
  { digits: 0, source: t("Law of cosines", "Lei dos cossenos") },
);

export const ratioCheck = (ratio = "large_diameter/small_diameter") =>
  atMost(t("Ratio in one stage", "Relação em um estágio"), ratio, 6, "", 2);

/** For `driveDrawing`. */
export const OPEN_DRIVE = { left: "small_diameter", right: "large_diameter", center: "center" };
