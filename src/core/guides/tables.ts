import contactFactorCsv from "../../../catalogs/guides/contact-factor.csv";
import linearBushingsCsv from "../../../catalogs/guides/linear-bushings.csv";
import { t } from "../../common/text";
import { code, figure } from "../columns";
import { HEADINGS } from "../headings";
import { THK_CATALOG } from "../sources";
import { table } from "../table";

export const OUTSIDE_DIAMETER = t("Outside diameter", "Diâmetro externo");
export const LENGTH = t("Length", "Comprimento");
export const BOLT_CIRCLE = t("Bolt circle", "Círculo de furação");

export const linearBushings = table({
  csv: linearBushingsCsv,
  title: t("Flanged linear bushings", "Rolamentos lineares flangeados"),
  source: t("OBR catalog, as reprinted by UniSATC", "Catálogo OBR, conforme a UniSATC"),
  columns: {
    designation: code(HEADINGS.designation),
    shaft_diameter_mm: figure(t("Shaft", "Eixo"), "mm"),
    outside_diameter_mm: figure(OUTSIDE_DIAMETER, "mm"),
    length_mm: figure(LENGTH, "mm"),
    flange_diameter_mm: figure(HEADINGS.flangeDiameter, "mm"),
    flange_thickness_mm: figure(t("Flange thickness", "Espessura do flange"), "mm"),
    bolt_circle_mm: figure(BOLT_CIRCLE, "mm"),
    flange_square_mm: figure(t("Flange side", "Lado do flange"), "mm"),
    hole_diameter_mm: figure(t("Hole diameter", "Diâmetro dos furos"), "mm"),
    ball_rows: figure(t("Ball rows", "Carreiras de esferas")),
    dynamic_rating_N: figure(HEADINGS.dynamicRating, "N"),
    static_rating_N: figure(HEADINGS.staticRating, "N"),
    mass_g: figure(HEADINGS.mass, "g"),
  },
});

export const contactFactor = table({
  csv: contactFactorCsv,
  title: t("Contact factor of bushings", "Fator de contato de rolamentos lineares"),
  source: THK_CATALOG,
  columns: {
    bushings: figure(t("Bushings in contact", "Rolamentos em contato")),
    contact_factor: figure(t("Contact factor", "Fator de contato")),
  },
});
