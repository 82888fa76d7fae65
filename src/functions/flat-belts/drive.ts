import { field, label, listFunction, options, quantity, ratio, reportFunction, valueFunction } from "../../cells";
import { t } from "../../common/text";
import { FLAT_BELT_CHECKS } from "../../core/flat-belts/checks";
import { analyzeFlatDrive } from "../../core/flat-belts/drive";
import { leastFlatWidth, selectFlatBelts } from "../../core/flat-belts/selection";
import { maxRows } from "../common-arguments";
import * as drive from "../drives/arguments";
import { DRIVE_FIELDS } from "../drives/arguments";
import { FLAT_FIELDS, SHIGLEY, belt, d1, d2, friction, layout, thickness, width } from "./arguments";

const duty = { power: drive.power, speed: drive.driverSpeed, d1, d2, center: drive.center };

const settings = {
  serviceFactor: drive.serviceFactor,
  designFactor: drive.designFactor,
  layout,
  edition: drive.shigleyEdition,
};

const driveOptions = options({
  ...settings,
  friction: friction.optional(),
  cp: ratio(label("cp", "Your own pulley factor", "Seu próprio fator de polia")).optional(),
  cv: ratio(label("cv", "Your own velocity factor", "Seu próprio fator de velocidade")).optional(),
  thickness: thickness.optional(),
  // The two bounds catch figures given in N/m and in kN/m³, as some tables print them.
  tensionPerWidth: quantity(
    "stiffness",
    label("tração_por_largura", "Your own allowable tension Fa", "Sua própria tração admissível Fa"),
    { below: 1000 },
  ).optional(),
  density: quantity("density", label("massa_específica", "Density of the belt", "Massa específica da correia"), {
    min: 100,
  }).optional(),
});

export const beltFlatDrive = reportFunction({
  name: "BELT_FLAT_DRIVE",
  summary: t(
    "Full check of a flat or round belt drive: width, tensions, slip and dip.",
    "Verificação completa de correia plana ou redonda: largura, trações, deslizamento e flecha.",
  ),
  keywords: "leather polyamide urethane couro poliamida uretano",
  equation: String.raw`F_1 = b\,F_a C_p C_v \qquad F_2 = F_1 - \Delta F \qquad f' = \frac{1}{\varphi}\ln\frac{F_1 - F_c}{F_2 - F_c}`,
  validity: t(
    "Two pulleys, within the tables of Cp and Cv, and a belt wide enough to pull the load.",
    "Duas polias, dentro das tabelas de Cp e Cv, e correia larga o bastante para puxar a carga.",
  ),
  source: SHIGLEY,
  notes: t(
    "The belt is tensioned so that its tight span carries the allowable tension. Urethane has a fixed section, so it takes no width, thickness or tension_per_width.",
    "A correia é esticada até o ramo tenso atingir a tração admissível. O uretano tem seção fixa, e por isso não aceita largura, thickness nem tension_per_width.",
  ),
  args: { belt, ...duty, width, options: driveOptions },
  example: ["F-1", 1.5, 1750, 50, 100, 2700, 150, [["service_factor", 1.25]]],
  compute: (drive) => analyzeFlatDrive(drive),
  rows: {
    speedRatio: DRIVE_FIELDS.speedRatio,
    drivenSpeed: DRIVE_FIELDS.drivenSpeed,
    beltSpeed: DRIVE_FIELDS.beltSpeed,
    wrapAngle: DRIVE_FIELDS.wrapAngle,
    length: FLAT_FIELDS.length,
    friction: FLAT_FIELDS.friction,
    tensionRatio: DRIVE_FIELDS.tensionRatio,
    designPower: DRIVE_FIELDS.designPower,
    netTension: DRIVE_FIELDS.netTension,
    designTorque: DRIVE_FIELDS.designTorque,
    cp: field("", "Pulley factor Cp", "Fator de polia Cp"),
    cv: field("", "Velocity factor Cv", "Fator de velocidade Cv"),
    minWidth: FLAT_FIELDS.minWidth,
    width: FLAT_FIELDS.width,
    massPerLength: DRIVE_FIELDS.massPerLength,
    centrifugalTension: DRIVE_FIELDS.centrifugalTension,
    tightTension: DRIVE_FIELDS.tightTension,
    slackTension: DRIVE_FIELDS.slackTension,
    initialTension: DRIVE_FIELDS.initialTension,
    developedFriction: FLAT_FIELDS.developedFriction,
    maxPower: field("kW", "Most power that this belt can carry", "Maior potência que esta correia transmite"),
    safetyFactor: DRIVE_FIELDS.safetyFactor,
    shigleySafety: field(
      "",
      "Shigley's safety factor; the design factor, even if the belt slips",
      "Fator de segurança do Shigley; o de projeto, mesmo que a correia deslize",
    ),
    tightStress: FLAT_FIELDS.tightStress,
    slackStress: FLAT_FIELDS.slackStress,
    shaftLoad: DRIVE_FIELDS.shaftLoad,
    dip: field(
      "mm",
      "Sag at rest in the middle of a level span; it sets the initial tension",
      "Flecha em repouso no meio de um vão horizontal; ela ajusta a tração inicial",
    ),
    minPulley: FLAT_FIELDS.minPulley,
    minCenter: field("mm", "Least center distance, if crossed", "Menor entre-centros, se cruzada"),
  },
  checks: FLAT_BELT_CHECKS,
});

export const beltFlatWidth = valueFunction({
  name: "BELT_FLAT_WIDTH",
  summary: t(
    "Least width of a flat belt in mm, not rounded.",
    "Largura mínima de uma correia plana em mm, sem arredondar.",
  ),
  equation: String.raw`b = \frac{\Delta F}{F_a C_p C_v - \rho\,t\,V^2}\;\frac{e^{f\varphi}}{e^{f\varphi} - 1}`,
  validity: t(
    "Leather and polyamide, on pulleys no smaller than the belt's least.",
    "Couro e poliamida, em polias não menores que a mínima da correia.",
  ),
  source: SHIGLEY,
  args: { belt, ...duty, options: driveOptions },
  example: ["A-3", "15 hp", 1750, "6 in", "18 in", "8 ft"],
  unit: "mm",
  compute: leastFlatWidth,
});

export const beltFlatSelect = listFunction({
  name: "BELT_FLAT_SELECT",
  summary: t(
    "The flat and round belts that carry a drive, narrowest first.",
    "As correias planas e redondas que atendem a uma transmissão, da mais estreita à mais larga.",
  ),
  keywords: "choose design selecionar escolher dimensionar",
  validity: t(
    "Belts that pass BELT_FLAT_DRIVE, up to 1000 mm wide.",
    "Correias aprovadas em BELT_FLAT_DRIVE, com até 1000 mm de largura.",
  ),
  source: SHIGLEY,
  notes: t(
    "Leather and polyamide are listed at their least width, but no narrower than five thicknesses. Round it up to a width that is sold.",
    "Couro e poliamida saem com a largura mínima, mas não menos de cinco espessuras. Arredonde para cima até uma largura comercial.",
  ),
  args: { ...duty, options: options({ ...settings, maxRows }) },
  example: ["15 hp", 1750, "6 in", "18 in", "8 ft"],
  compute: (duty) => selectFlatBelts(duty, duty.options.maxRows),
  columns: {
    belt: FLAT_FIELDS.belt,
    material: FLAT_FIELDS.material,
    width: FLAT_FIELDS.width,
    tightTension: DRIVE_FIELDS.tightTension,
    initialTension: DRIVE_FIELDS.initialTension,
    minPulley: FLAT_FIELDS.minPulley,
  },
});
