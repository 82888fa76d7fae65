import ballScrewsCsv from "../../../catalogs/screws/ball-screws.csv";
import leadAccuracyCsv from "../../../catalogs/screws/lead-accuracy.csv";
import loadFactorCsv from "../../../catalogs/screws/load-factor.csv";
import trapezoidalClearanceCsv from "../../../catalogs/screws/trapezoidal-clearance.csv";
import trapezoidalThreadsCsv from "../../../catalogs/screws/trapezoidal-threads.csv";
import { t } from "../../common/text";
import { code, figure, optionalFigure, word } from "../columns";
import { HEADINGS } from "../headings";
import { THK_CATALOG } from "../sources";
import { table } from "../table";

export const LEAD = t("Lead", "Avanço");
export const BALL_CIRCLE = t("Ball circle", "Círculo das esferas");
export const ROOT_DIAMETER = t("Root diameter", "Diâmetro do núcleo");
export const RIGIDITY = t("Rigidity", "Rigidez");
export const NUT_DIAMETER = t("Nut diameter", "Diâmetro da castanha");
export const AXIAL_CLEARANCE = t("Axial clearance", "Folga axial");
export const DN_LIMIT = t("DN limit", "Limite DN");

export const ballScrews = table({
  csv: ballScrewsCsv,
  title: t("THK rolled ball screws", "Fusos de esferas laminados THK"),
  source: THK_CATALOG,
  columns: {
    designation: code(HEADINGS.designation),
    diameter_mm: figure(HEADINGS.diameter, "mm"),
    lead_mm: figure(LEAD, "mm"),
    dynamic_rating_kN: figure(HEADINGS.dynamicRating, "kN"),
    static_rating_kN: figure(HEADINGS.staticRating, "kN"),
    ball_circle_diameter_mm: figure(BALL_CIRCLE, "mm"),
    root_diameter_mm: figure(ROOT_DIAMETER, "mm"),
    rigidity_N_per_um: figure(RIGIDITY, "N/µm"),
    nut_diameter_mm: figure(NUT_DIAMETER, "mm"),
    flange_diameter_mm: figure(HEADINGS.flangeDiameter, "mm"),
    axial_clearance_mm: figure(AXIAL_CLEARANCE, "mm"),
    dn_limit_mm_rpm: figure(DN_LIMIT, "mm·rpm"),
    alias: code(t("Also named", "Outro nome")),
  },
});

export const trapezoidalThreads = table({
  csv: trapezoidalThreadsCsv,
  title: t("Trapezoidal threads", "Roscas trapezoidais"),
  source: t("ISO 2904, preferred pitches", "ISO 2904, passos preferenciais"),
  columns: {
    diameter_mm: figure(HEADINGS.diameter, "mm"),
    pitch_mm: figure(HEADINGS.pitch, "mm"),
  },
});

export const trapezoidalClearance = table({
  csv: trapezoidalClearanceCsv,
  title: t("Crest clearance of trapezoidal threads", "Folga de crista de roscas trapezoidais"),
  source: t("ISO 2904, as tabulated by RoyMech", "ISO 2904, conforme a RoyMech"),
  columns: {
    pitch_from_mm: figure(t("Pitch from", "Passo de"), "mm"),
    pitch_to_mm: figure(t("Pitch to", "Passo até"), "mm"),
    crest_clearance_mm: figure(t("Crest clearance", "Folga de crista"), "mm"),
  },
});

export const loadFactor = table({
  csv: loadFactorCsv,
  title: t("Load factor fw", "Fator de carga fw"),
  source: THK_CATALOG,
  columns: {
    impact: word(t("Impact", "Impacto"), ["faint", "weak", "medium", "strong"]),
    speed_up_to_m_per_s: optionalFigure(t("Speed up to", "Velocidade até"), "m/s"),
    factor_low: figure(t("Factor from", "Fator de")),
    factor_high: figure(t("Factor to", "Fator até")),
  },
});

export const leadAccuracy = table({
  csv: leadAccuracyCsv,
  title: t("Lead accuracy of rolled screws", "Precisão de avanço de fusos laminados"),
  source: THK_CATALOG,
  columns: {
    grade: code(HEADINGS.grade),
    travel_error_mm_per_300_mm: figure(t("Travel error in 300 mm", "Erro de percurso em 300 mm"), "mm"),
  },
});
