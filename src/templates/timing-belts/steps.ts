// What the timing-belt sheets share.
import { t } from "../../common/text";
import { inShigley } from "../../core/sources";
import { MAKERS_TABLES } from "../../core/timing-belts/checks";
import { FULL_MESH } from "../../core/timing-belts/rating";
import { beltTimingDrive } from "../../functions/timing-belts/drive";
import { COUNT, beltSpeed, eq, openWrap, torqueOf } from "../drives/steps";
import { lookUp } from "../parts";
import { sheetOf } from "../sheet-of";

export const drive = sheetOf(beltTimingDrive);

export const GEOMETRY = { source: inShigley("§17-4") };
export const MAKERS = { source: MAKERS_TABLES };
/** Pulleys are made to hundredths of a millimeter. */
export const EXACT = { digits: 2 };

export const ifKnown = (key: string) => `IFNA(${lookUp("drive", key)},"")`;

export const designPower = drive.step("design_power", "Pd", "power*service_factor");
export const largeDiameter = drive.step("large_diameter", "D", "large_teeth*pitch/PI()", EXACT);

/** From a belt on its pulleys to the forces. The small pulley turns at `smallSpeed`. */
export const runningSteps = (belt: string, smallSpeed: string) => [
  drive.step("center", "C", `BELT_TIMING_CENTER(${belt},small_teeth,large_teeth)`, {
    ...eq("17-2"),
    ...EXACT,
    name: "true_center",
    label: t("True center distance", "Distância real entre centros"),
  }),
  drive.reported("drive", "pitch_length", "L", { ...MAKERS, digits: 1 }),
  drive.step("wrap_angle", "θ", openWrap("true_center"), eq("17-1")),
  drive.step("min_teeth", "zmin", ifKnown("min_teeth"), { ...MAKERS, ...COUNT }),
  drive.step("teeth_in_mesh", "zm", "ROUNDDOWN(small_teeth*wrap_angle/360+1E-9,0)", COUNT),
  drive.step("mesh_factor", "Kz", `MAX(0,MIN(1,1-0.2*(${FULL_MESH}-teeth_in_mesh)))`),
  { ...beltSpeed("small_diameter", smallSpeed), ...GEOMETRY },
  drive.step("torque", "T", torqueOf("power", smallSpeed), GEOMETRY),
  drive.step("net_tension", "ΔF", "1000*power/belt_speed", GEOMETRY),
  drive.step("shaft_load", "R", "1000*design_power/belt_speed", { source: t("Usual estimate", "Estimativa usual") }),
];

export const CENTER_NOTE = t(
  "A toothed belt cannot take up an error of length: build to the true center distance, and leave room to slip the belt on.",
  "A correia dentada não absorve erro de comprimento: construa com a distância real entre centros e deixe curso para montá-la.",
);
