import { GRAVITY } from "../../common/constants";
import { t } from "../../common/text";
import { beamDrawing } from "../beam-drawing";
import { modulus } from "../common-inputs";
import { axis, chart, plot, sweep } from "../figures";
import { atMost, column, heading, lookUp, measure, passing, report, settings, step, word, wordsOf } from "../parts";
import type { Template } from "../template";
import * as common from "./common";

const { LABELS, STRESS } = common;
const FORCE = { digits: 0 };
const BEAM = { digits: 0, source: t("Simple beam", "Viga biapoiada") };
const DEFLECTION = t("Deflection", "Flecha");

const momentAlong = (point: string) => `(${point}*MIN(x,span-x)/2+girder_weight*x*(span-x)/(2*span))/1E6`;

export const craneOverheadGirder: Template = {
  id: "crane-overhead-girder",
  title: t("Girder of an overhead crane", "Viga de uma ponte rolante"),
  purpose: t(
    "Checks the stress and the deflection of a single girder, indoors, with the trolley at midspan.",
    "Verifica a tensão e a flecha de uma viga simples, em área coberta, com o carro no meio do vão.",
  ),
  source: common.NBR_8400,
  inputs: [
    measure("load", "Q", t("Service load", "Carga de serviço"), "force", "5000 kg"),
    measure("trolley", "Gc", t("Weight of hoist and trolley", "Peso da talha e do carro"), "force", "500 kg", {
      min: 0,
    }),
    measure("span", "L", t("Span", "Vão"), "length", "5.5 m", { min: 1000 }),
    heading(t("The section; by default a W 410×53", "O perfil; de início, um W 410×53")),
    measure("mass_per_length", "m", t("Mass per length", "Massa por comprimento"), "massPerLength", 53),
    measure(
      "strong_modulus",
      "Wx",
      t("Section modulus, strong axis", "Módulo de seção, eixo forte"),
      "sectionModulus",
      "929.7 cm3",
    ),
    measure(
      "weak_modulus",
      "Wy",
      t("Section modulus, weak axis", "Módulo de seção, eixo fraco"),
      "sectionModulus",
      "114 cm3",
    ),
    measure("inertia", "Ix", t("Second moment of area", "Momento de inércia"), "secondMoment", "18734 cm4"),
    ...common.steelInputs(390, 470),
    modulus("200 GPa"),
    heading(t("The service", "O serviço")),
    measure("cycles", "N", LABELS.cycles, "number", 63_000, { min: 100, max: 2e6 }),
    measure(
      "load_fraction",
      "P",
      t("Usual fraction of the rated load", "Fração usual da carga nominal"),
      "ratio",
      0.667,
      { max: 1 },
    ),
    common.hoistSpeed,
    common.craneKind,
    measure("travel_speed", "vt", t("Travel speed", "Velocidade de translação"), "linearSpeed", 0.5),
    word("duty", t("Kind of travel", "Tipo de translação"), wordsOf("CRANE_HORIZONTAL", "duty"), "normal"),
    measure(
      "xi",
      "ξ",
      t("Transverse reaction over wheel load", "Reação transversal sobre a carga nas rodas"),
      "ratio",
      0.12,
      { max: 1 },
    ),
    measure(
      "deflection_ratio",
      "r",
      t("Span over the deflection allowed", "Vão sobre a flecha admissível"),
      "ratio",
      800,
    ),
  ],
  steps: [
    heading(t("Coefficients and forces", "Coeficientes e forças")),
    step("group", "", LABELS.group, "", "CRANE_GROUP(cycles,load_fraction)", { digits: 0 }),
    step("mx", "Mx", LABELS.mx, "", "CRANE_MX(group)", { digits: 2 }),
    common.psi,
    step(
      "girder_weight",
      "G",
      t("Weight of the girder", "Peso da viga"),
      "N",
      `mass_per_length*${GRAVITY}*span/1000`,
      FORCE,
    ),
    step("wheel_load", "R", t("Load on the wheels", "Carga nas rodas"), "N", "load+trolley+girder_weight", FORCE),
    step(
      "acceleration",
      "a",
      t("Acceleration of the travel", "Aceleração da translação"),
      "m/s²",
      lookUp("CRANE_HORIZONTAL(wheel_load,travel_speed,duty)", "acceleration"),
    ),
    step(
      "inertia_force",
      "Hi",
      t("Force of inertia", "Força de inércia"),
      "N",
      `wheel_load*acceleration/${GRAVITY}`,
      FORCE,
    ),
    step("transverse_force", "Ht", t("Transverse force", "Força transversal"), "N", "xi*wheel_load", FORCE),
    heading(t("Moments and stresses", "Momentos e tensões")),
    step(
      "dead_moment",
      "MG",
      t("Moment of the dead weight", "Momento do peso próprio"),
      "N·m",
      "(trolley/4+girder_weight/8)*span/1000",
      BEAM,
    ),
    step(
      "live_moment",
      "ML",
      t("Moment of the service load", "Momento da carga de serviço"),
      "N·m",
      "load*span/4000",
      BEAM,
    ),
    step(
      "horizontal_moment",
      "MH",
      t("Moment of the horizontal forces", "Momento das forças horizontais"),
      "N·m",
      "(inertia_force+transverse_force)*span/4000",
      BEAM,
    ),
    step("dead_stress", "SG", LABELS.dead, "MPa", "1000*dead_moment/strong_modulus", STRESS),
    step("live_stress", "SL", LABELS.live, "MPa", "1000*live_moment/strong_modulus", STRESS),
    step("horizontal_stress", "SH", LABELS.horizontal, "MPa", "1000*horizontal_moment/weak_modulus", STRESS),
    heading(t("Load cases and deflection", "Casos de solicitação e flecha")),
    ...common.serviceSteps("dead_stress", "live_stress", "horizontal_stress"),
    ...common.testSteps("dead_stress", "live_stress"),
    common.caseStress(3, "MAX(dynamic_test_stress,static_test_stress)"),
    common.allowable(3),
    common.usage(1, 3),
    step("deflection", "δ", DEFLECTION, "mm", "(load+trolley)*span^3/(48*modulus*inertia)", { ...BEAM, digits: 1 }),
    column("section", ["mass_per_length", "strong_modulus", "weak_modulus", "inertia"]),
    settings(
      "options",
      passing("travel_speed", "duty", "xi", "method", "ultimate_strength", "modulus", "deflection_ratio"),
    ),
    report("girder", "CRANE_GIRDER(load,trolley,span,section,yield_strength,group,hoist_speed,options)"),
  ],
  ownChecks: [
    common.caseCheck(1),
    common.caseCheck(3),
    atMost(DEFLECTION, "deflection", "span/deflection_ratio", "mm", 1),
  ],
  crossCheck: { result: "usage", call: lookUp("girder", "usage") },
  figures: [
    beamDrawing(t("The girder, with load and trolley as F", "A viga, com a carga e o carro em F")),
    chart(
      "scatter",
      t("Vertical bending moment, before the coefficients", "Momento fletor vertical, antes dos coeficientes"),
      axis(t("Position", "Posição"), "mm", { min: 0 }),
      axis(t("Moment", "Momento"), "kN·m", { min: 0 }),
      [
        plot(t("Loaded", "Com carga"), "line", sweep(0, "span", momentAlong("(load+trolley)"), { samples: 21 })),
        plot(t("Dead weight", "Peso próprio"), "dashed", sweep(0, "span", momentAlong("trolley"), { samples: 21 })),
      ],
    ),
  ],
  notes: [
    t(
      "Both horizontal forces are put at midspan, which is on the safe side.",
      "As duas forças horizontais são postas no meio do vão, a favor da segurança.",
    ),
  ],
};
