import flatCrownCsv from "../../../catalogs/pulleys/flat-crown.csv";
import vGroovesCsv from "../../../catalogs/pulleys/v-grooves.csv";
import { same, t } from "../../common/text";
import { code, figure, optionalFigure } from "../columns";
import { HEADINGS } from "../headings";
import { cefetTable, reprinted } from "../sources";
import { table } from "../table";

export const vGrooves = table({
  csv: vGroovesCsv,
  title: t("Grooves of V pulleys", "Canais de polias em V"),
  source: reprinted(same("ABNT NBR 8319")),
  columns: {
    section: code(HEADINGS.beltSection),
    from_diameter_mm: figure(HEADINGS.fromDiameter, "mm"),
    to_diameter_mm: optionalFigure(HEADINGS.toDiameter, "mm"),
    groove_angle_deg: figure(t("Groove angle", "Ângulo do canal"), "°"),
    top_width_mm: figure(HEADINGS.topWidth, "mm"),
    pitch_width_mm: figure(t("Pitch width", "Largura primitiva"), "mm"),
    spacing_mm: figure(t("Spacing", "Passo entre canais"), "mm"),
    spacing_tolerance_mm: figure(t("Tolerance of spacing", "Tolerância do passo"), "mm"),
    edge_mm: figure(t("To the edge", "Até a borda"), "mm"),
    above_pitch_mm: figure(t("Above the pitch line", "Acima da linha primitiva"), "mm"),
    depth_mm: figure(t("Depth", "Profundidade"), "mm"),
  },
});

export const flatCrown = table({
  csv: flatCrownCsv,
  title: t("Crown of flat pulleys, by face width", "Abaulamento de polias planas, pela largura"),
  source: cefetTable("10"),
  columns: {
    from_face_mm: figure(t("From face width", "Da largura"), "mm"),
    to_face_mm: figure(t("To face width", "Até a largura"), "mm"),
    crown_mm: figure(t("Crown", "Abaulamento"), "mm"),
  },
});
