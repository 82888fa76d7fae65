import { t } from "../../common/text";
import * as drive from "../drives/steps";
import { axis, chart, plot, sweep } from "../figures";
import { atLeast, heading, list, lookUp, noWarning, passing, pick, report, settings, step, whole } from "../parts";
import type { Template } from "../template";
import * as common from "./common";

const { DRIVE_LABELS } = drive;
const { GEOMETRY, LABELS, MAKERS } = common;

const INCH_PROFILES = 5;
const FOUND = { digits: 0, source: "BELT_TIMING_SELECT" };
const chosen = (key: string) => pick("drives", key, "choice");
const ratingAt = (width: string) => `BELT_TIMING_RATING(profile,small_speed,small_teeth,${width},teeth_in_mesh)`;

export const timingBeltDesign: Template = {
  id: "timing-belt-design",
  title: t("Designing a timing-belt drive", "Projeto de transmissão por correia sincronizadora"),
  purpose: t(
    "Finds a drive in each inch profile that carries a duty, and works out the one that you choose.",
    "Busca, em cada perfil em polegadas, uma transmissão que atenda ao serviço, e calcula a que você escolher.",
  ),
  source: common.GB_T,
  inputs: [
    drive.power(4),
    drive.serviceFactor(1.5),
    drive.speed(1440),
    drive.wantedSpeed(500),
    drive.wantedCenter(500),
    whole("choice", "k", t("Row chosen from the list", "Linha escolhida na lista"), 1, { max: INCH_PROFILES }),
  ],
  steps: [
    drive.designPower("service_factor"),
    list({
      name: "drives",
      label: t(
        "Drives that carry the duty, the finest pitch first",
        "Transmissões que atendem, do menor passo ao maior",
      ),
      call: "BELT_TIMING_SELECT(power,speed,driven_speed,center,service_factor)",
      room: INCH_PROFILES,
      shows: {
        rows: INCH_PROFILES,
        columns: {
          belt: { heading: DRIVE_LABELS.belt },
          width: { heading: "b", digits: 1 },
          small_teeth: { heading: "z₁", digits: 0 },
          large_teeth: { heading: "z₂", digits: 0 },
          center: { heading: "C", digits: 1 },
          driven_speed: { heading: DRIVE_LABELS.drivenSpeed, digits: 1 },
          belt_speed: { heading: "v", digits: 2 },
          safety_factor: { heading: DRIVE_LABELS.safety, digits: 2 },
        },
      },
      none: t(
        "No inch timing belt carries this duty. Try another center distance, or two stages.",
        "Nenhuma correia sincronizadora em polegadas atende. Tente outra distância entre centros, ou dois estágios.",
      ),
    }),
    heading(t("The drive chosen", "A transmissão escolhida")),
    step("belt", "", DRIVE_LABELS.belt, "", chosen("belt"), MAKERS),
    step("width", "b", DRIVE_LABELS.width, "mm", chosen("width"), { ...MAKERS, digits: 1 }),
    step("small_teeth", "z₁", LABELS.smallTeeth, "", chosen("small_teeth"), FOUND),
    step("large_teeth", "z₂", LABELS.largeTeeth, "", chosen("large_teeth"), FOUND),
    step(
      "small_speed",
      "n₁",
      LABELS.smallSpeed,
      "rpm",
      "IF(driven_speed>speed,speed*large_teeth/small_teeth,speed)",
      GEOMETRY,
    ),
    settings("options", passing("width")),
    report("drive", "BELT_TIMING_DRIVE(power,small_speed,small_teeth,large_teeth,belt,service_factor,options)"),
    step("pitch", "p", LABELS.pitch, "mm", lookUp("drive", "pitch"), MAKERS),
    step("small_diameter", "d", LABELS.smallDiameter, "mm", "small_teeth*pitch/PI()", { ...GEOMETRY, digits: 2 }),
    common.largeDiameter,
    ...common.runningSteps("belt", "small_speed"),
    heading(t("Rating", "Capacidade")),
    // The designation is the length in tenths of an inch, and then the profile.
    step("profile", "", LABELS.profile, "", 'SUBSTITUTE(belt,ROUNDDOWN(pitch_length/2.54+0.3,0),"")', MAKERS),
    step("rated_power", "Pr", LABELS.rating, "kW", ratingAt("width")),
    step("safety_factor", "ns", DRIVE_LABELS.safety, "", "rated_power/design_power", { digits: 2 }),
  ],
  ownChecks: [
    atLeast(DRIVE_LABELS.safety, "safety_factor", 1, "", 2),
    noWarning(t("No warning", "Nenhum aviso"), "drive"),
  ],
  crossCheck: { result: "safety_factor", call: chosen("safety_factor") },
  figures: [
    chart(
      "scatter",
      t("Rating against width", "Capacidade em função da largura"),
      axis(DRIVE_LABELS.width, "mm"),
      axis(t("Power", "Potência"), "kW", { min: 0 }),
      [
        plot(LABELS.rating, "line", sweep("width/2", "1.5*width", `IFNA(${ratingAt("x")},0)`, { samples: 11 })),
        plot(DRIVE_LABELS.designPower, "limit", [
          ["width/2", "design_power"],
          ["1.5*width", "design_power"],
        ]),
        plot(t("This belt", "Esta correia"), "point", [["width", "rated_power"]]),
      ],
    ),
  ],
  notes: [
    t(
      "Each row has the fewest teeth that come within 2 % of the speed and 10 % of the center distance wanted, and the narrowest stock width.",
      "Cada linha tem o menor número de dentes que fica a até 2 % da rotação e 10 % do entre-centros desejados, e a menor largura comercial.",
    ),
    common.CENTER_NOTE,
  ],
};
