import { t } from "../../common/text";
import { driveDrawing } from "../drives/drawing";
import * as drive from "../drives/steps";
import {
  atMost,
  equals,
  heading,
  lookUp,
  measure,
  noWarning,
  passing,
  report,
  settings,
  step,
  suggestionsOf,
  text,
  word,
  wordsOf,
} from "../parts";
import type { Template } from "../template";
import * as common from "./common";

const { DRIVE_LABELS } = drive;
const { GEOMETRY, LABELS, MAKERS } = common;

const TEETH = "small_teeth,large_teeth";
const ifKnown = (key: string) => `IFNA(${lookUp("drive", key)},"")`;

export const timingBeltLayout: Template = {
  id: "timing-belt-layout",
  title: t("Layout of a timing-belt drive", "Geometria de transmissão por correia sincronizadora"),
  purpose: t(
    "Finds the teeth, the belt and the true center distance of a synchronous drive.",
    "Determina os dentes, a correia e a distância real entre centros de uma transmissão sincronizada.",
  ),
  notice: t(
    "The power of an HTD belt (3M to 14M) is checked only if you give the maker's rating.",
    "A potência de uma correia HTD (3M a 14M) só é verificada se você informar a capacidade dada pelo fabricante.",
  ),
  source: common.GB_T,
  inputs: [
    drive.power("0.5 cv"),
    drive.serviceFactor(1.1),
    drive.speed(800, LABELS.smallSpeed),
    drive.wantedSpeed(300, t("Speed wanted of the large pulley", "Rotação desejada da polia maior")),
    word("profile", LABELS.profile, wordsOf("BELT_TIMING_TEETH", "profile"), "5M"),
    measure(
      "pitch_diameter",
      "d₀",
      t("Small pulley, diameter wanted", "Polia menor, diâmetro desejado"),
      "length",
      55.88,
    ),
    text("belt", DRIVE_LABELS.belt, "670-5M", {
      optional: true,
      hint: t("Empty: the nearest to the trial length", "Vazio: a mais próxima do comprimento preliminar"),
      suggestions: suggestionsOf("BELT_TIMING_DRIVE", "belt"),
    }),
    measure("rated_power", "Pm", t("Maker's corrected rating", "Capacidade corrigida do fabricante"), "power", null),
  ],
  steps: [
    heading(t("Pulleys", "Polias")),
    step("small_teeth", "z₁", LABELS.smallTeeth, "", "BELT_TIMING_TEETH(profile,pitch_diameter)", {
      ...MAKERS,
      digits: 0,
    }),
    step("large_teeth", "z₂", LABELS.largeTeeth, "", "ROUND(small_teeth*speed/driven_speed,0)", {
      ...GEOMETRY,
      digits: 0,
    }),
    step(
      "large_speed",
      "n₂′",
      t("True speed of the large pulley", "Rotação real da polia maior"),
      "rpm",
      "speed*small_teeth/large_teeth",
      GEOMETRY,
    ),
    step("small_diameter", "d", LABELS.smallDiameter, "mm", "BELT_TIMING_DIAMETER(profile,small_teeth)", {
      ...MAKERS,
      digits: 2,
    }),
    step("pitch", "p", LABELS.pitch, "mm", "PI()*small_diameter/small_teeth", GEOMETRY),
    common.largeDiameter,
    heading(DRIVE_LABELS.belt),
    step(
      "trial_center",
      "C₀",
      t("Trial center distance", "Entre-centros preliminar"),
      "mm",
      "(3*small_diameter+large_diameter)/2",
      { digits: 1, source: t("Rule of thumb", "Regra prática") },
    ),
    step("trial_length", "L₀", t("Trial length", "Comprimento preliminar"), "mm", drive.exactLength("trial_center"), {
      ...drive.IN_RADIANS,
      digits: 1,
    }),
    step(
      "chosen",
      "",
      t("Belt chosen", "Correia escolhida"),
      "",
      `IF(belt="",BELT_TIMING_STANDARD(profile,${TEETH},trial_center),belt)`,
      MAKERS,
    ),
    settings("options", passing("rated_power")),
    report("drive", `BELT_TIMING_DRIVE(power,speed,${TEETH},chosen,service_factor,options)`),
    heading(t("Mesh and load", "Engrenamento e carga")),
    drive.designPower("service_factor"),
    ...common.runningSteps("chosen", "speed"),
    step("width", "b", t("Width, where it is known", "Largura, quando conhecida"), "mm", ifKnown("width"), {
      digits: 1,
    }),
    step(
      "rating",
      "Pr",
      t("Rated power, where it is known", "Potência admissível, quando conhecida"),
      "kW",
      ifKnown("rated_power"),
    ),
  ],
  ownChecks: [
    equals(t("The belt is of this profile", "A correia é deste perfil"), lookUp("drive", "pitch"), "pitch", "mm"),
    common.meshCheck,
    noWarning(t("Enough teeth for this speed", "Dentes suficientes para a rotação"), "drive", "small_pulley", "fast"),
    atMost(DRIVE_LABELS.designPower, "design_power", "rating", "kW"),
  ],
  crossCheck: { result: "trial_length", call: `BELT_TIMING_LENGTH(profile,${TEETH},trial_center)` },
  figures: [driveDrawing(DRIVE_LABELS.toScale, { ...drive.OPEN_DRIVE, center: "true_center" })],
  notes: [
    common.CENTER_NOTE,
    t(
      "No stock list is held for 3M, 5M and 14M: confirm the length with a supplier.",
      "Não há lista de estoque para 3M, 5M e 14M: confirme o comprimento com um fornecedor.",
    ),
  ],
};
