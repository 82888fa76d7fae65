import { t } from "../../common/text";
import * as drive from "../drives/steps";
import { arrow, curve, dimension, drawing, lettering, line, rectangle } from "../figures";
import { atMost, heading, lookUp, measure, report, step, whole } from "../parts";
import type { Template } from "../template";
import * as common from "./common";

const STRESS = t("Bending stress at the hub", "Tensão de flexão junto ao cubo");

/** The section stands beyond the arm's tip, and the dimensions a gap away from what they measure. */
const GAP = "(0.04*radius+0.1*major)";
const SECTION = `(radius+5*${GAP}+minor/2)`;
const BELOW = `-major/2-${GAP}`;

const cantilever = drawing(
  t("One arm as a cantilever, and its section", "Um braço como viga em balanço, e sua seção"),
  [
    line("center", [`-${GAP}`, 0], [`${SECTION}+minor/2+${GAP}/2`, 0]),
    line("part", [0, `-major/2-1.5*${GAP}`], [0, `major/2+1.5*${GAP}`]),
    rectangle("part", [0, "-major/2"], ["radius", "major/2"]),
    lettering([`-${GAP}`, 0], t("Shaft", "Eixo"), "left"),
    arrow("force", ["radius", `major/2+2.5*${GAP}`], ["radius", "major/2"]),
    lettering(["radius", `major/2+2*${GAP}`], "Fa", "right"),
    dimension([0, BELOW], ["radius", BELOW], "r", "bottom"),
    curve("accent", { samples: 37, x: `${SECTION}+minor/2*COS(2*PI()*u)`, y: "major/2*SIN(2*PI()*u)" }),
    dimension([`${SECTION}-minor/2`, BELOW], [`${SECTION}+minor/2`, BELOW], "a", "bottom"),
    dimension([`${SECTION}+minor/2+${GAP}`, "-major/2"], [`${SECTION}+minor/2+${GAP}`, "major/2"], "h", "right"),
  ],
  280,
);

export const pulleyArms: Template = {
  id: "pulley-arms",
  title: t("Arms of a pulley", "Braços de uma polia"),
  purpose: t(
    "Sizes the elliptical arms of a large pulley for bending.",
    "Dimensiona à flexão os braços elípticos de uma polia grande.",
  ),
  source: common.CEFET,
  inputs: [
    drive.power(260),
    drive.speed(200, t("Speed", "Rotação")),
    common.diameter(2032),
    whole("arms", "z", t("Number of arms", "Número de braços"), 6, { min: 3 }),
    measure("allowable_stress", "σa", t("Allowable stress", "Tensão admissível"), "stress", 21),
    measure("axis_ratio", "k", t("Major over minor axis", "Eixo maior sobre o menor"), "ratio", 3, {
      min: 1,
      hint: t("Usually 2 to 2.5", "Em geral de 2 a 2,5"),
    }),
  ],
  steps: [
    heading(t("Load", "Carga")),
    drive.torque(),
    step("radius", "r", t("Radius", "Raio"), "mm", "diameter/2"),
    step("rim_force", "F", t("Force at the rim", "Força no aro"), "N", "1000*torque/radius"),
    step("arm_force", "Fa", t("Force on one arm", "Força em um braço"), "N", "rim_force/(arms/2)"),
    step(
      "arm_moment",
      "M",
      t("Bending moment of one arm", "Momento fletor de um braço"),
      "N·m",
      "arm_force*radius/1000",
    ),
    heading(t("Section", "Seção")),
    step(
      "section_modulus",
      "W",
      t("Section modulus needed", "Módulo de resistência necessário"),
      "mm³",
      "1000*arm_moment/allowable_stress",
    ),
    step(
      "minor_axis",
      "a′",
      t("Minor axis needed", "Eixo menor necessário"),
      "mm",
      "(32*section_modulus/(PI()*axis_ratio^2))^(1/3)",
      { digits: 1 },
    ),
    step("major_axis", "h′", t("Major axis needed", "Eixo maior necessário"), "mm", "axis_ratio*minor_axis", {
      digits: 1,
    }),
    step("minor", "a", t("Minor axis", "Eixo menor"), "mm", "ROUNDUP(minor_axis-1E-9,0)", { digits: 0 }),
    step("major", "h", t("Major axis", "Eixo maior"), "mm", "ROUNDUP(major_axis-1E-9,0)", { digits: 0 }),
    step("stress", "σ", STRESS, "MPa", "32000*arm_moment/(PI()*minor*major^2)", { digits: 2 }),
    report("arm", "PULLEY_ARM(power,speed,diameter,arms,allowable_stress,axis_ratio)"),
  ],
  ownChecks: [atMost(STRESS, "stress", "allowable_stress", "MPa", 2)],
  crossCheck: { result: "major_axis", call: lookUp("arm", "major_axis") },
  figures: [cantilever],
  notes: [
    t(
      "Half of the arms carry the load, each as a cantilever from the center of the shaft.",
      "Metade dos braços suporta a carga, cada um como viga em balanço a partir do centro do eixo.",
    ),
    t(
      "Both are full axes, at the hub. The major axis lies in the plane of rotation.",
      "Os dois são eixos inteiros, junto ao cubo. O maior fica no plano de rotação.",
    ),
  ],
};
