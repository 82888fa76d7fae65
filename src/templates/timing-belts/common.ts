// What the timing-belt sheets share.
import { t } from "../../common/text";
import * as drive from "../drives/steps";
import { atLeast, lookUp, step } from "../parts";

const { DRIVE_LABELS } = drive;

export const GB_T = "GB/T 11362";
export const GEOMETRY = { source: "Shigley, 17-2" };
export const MAKERS = { source: t("Makers' tables", "Tabelas de fabricantes") };

export const LABELS = {
  profile: t("Profile", "Perfil"),
  pitch: t("Pitch", "Passo"),
  smallTeeth: t("Teeth of the small pulley", "Dentes da polia menor"),
  largeTeeth: t("Teeth of the large pulley", "Dentes da polia maior"),
  smallSpeed: t("Speed of the small pulley", "Rotação da polia menor"),
  smallDiameter: t("Small pulley, pitch diameter", "Polia menor, diâmetro primitivo"),
  mesh: t("Teeth in mesh", "Dentes engrenados"),
  rating: t("Rated power", "Potência admissível"),
};

export const largeDiameter = step(
  "large_diameter",
  "D",
  t("Large pulley, pitch diameter", "Polia maior, diâmetro primitivo"),
  "mm",
  "large_teeth*pitch/PI()",
  { ...GEOMETRY, digits: 2 },
);

/** From a belt on its pulleys to the forces. The small pulley turns at `smallSpeed`. */
export const runningSteps = (belt: string, smallSpeed: string) => [
  step("pitch_length", "L", t("Pitch length", "Comprimento primitivo"), "mm", lookUp("drive", "pitch_length"), {
    ...MAKERS,
    digits: 1,
  }),
  step(
    "true_center",
    "C",
    t("True center distance", "Distância real entre centros"),
    "mm",
    `BELT_TIMING_CENTER(${belt},small_teeth,large_teeth)`,
    { ...GEOMETRY, digits: 2 },
  ),
  { ...drive.wrapAngle(drive.openWrap("true_center")), ...GEOMETRY },
  step("teeth_in_mesh", "zm", LABELS.mesh, "", "ROUNDDOWN(small_teeth*wrap_angle/360+1E-9,0)", { digits: 0 }),
  step("mesh_factor", "Kz", t("Mesh factor", "Fator de engrenamento"), "", "MAX(0,MIN(1,1-0.2*(6-teeth_in_mesh)))", {
    digits: 2,
  }),
  { ...drive.beltSpeed("small_diameter", smallSpeed), ...GEOMETRY },
  { ...drive.torque(smallSpeed, t("Torque on the small pulley", "Torque na polia menor")), ...GEOMETRY },
  { ...drive.netTension("1000*power/belt_speed"), ...GEOMETRY },
  step("shaft_load", "R", DRIVE_LABELS.shaftLoad, "N", "1000*design_power/belt_speed", {
    digits: 1,
    source: t("Usual estimate", "Estimativa usual"),
  }),
];

export const meshCheck = atLeast(LABELS.mesh, "teeth_in_mesh", 6, "", 0);

export const CENTER_NOTE = t(
  "A toothed belt cannot take up an error of length: build to the true center distance, and leave room to slip the belt on.",
  "A correia dentada não absorve erro de comprimento: construa com a distância real entre centros e deixe curso para montá-la.",
);
