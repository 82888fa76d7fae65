import chokeCsv from "../../../catalogs/slings/choke.csv";
import slingsCsv from "../../../catalogs/slings/slings.csv";
import { t } from "../../common/text";
import { figure, prose, word } from "../columns";
import { HEADINGS } from "../headings";
import { table } from "../table";

export const TYPES = ["wire rope", "synthetic"] as const;

export const SIZE = t("Color, or diameter in mm", "Cor, ou diâmetro em mm");

export const slings = table({
  csv: slingsCsv,
  title: t("Standard slings", "Lingas padronizadas"),
  source: t(
    "Wire rope: EN 13414-1:2003, table 4. Synthetic: Powertex webbing sling manual",
    "Cabo de aço: EN 13414-1:2003, tabela 4. Sintéticas: manual de cintas Powertex",
  ),
  columns: {
    size: prose(SIZE),
    type: word(HEADINGS.type, TYPES),
    rating_t: figure(t("Working load limit, one leg", "Carga máxima de trabalho, uma perna"), "t"),
  },
});

export const choke = table({
  csv: chokeCsv,
  title: t("Factor for the angle of choke", "Fator do ângulo de enforcamento"),
  source: t(
    "Uline; Lone Star Rigging; Arabi Sling. Not confirmed for wire rope",
    "Uline; Lone Star Rigging; Arabi Sling. Não confirmado para cabo de aço",
  ),
  columns: {
    type: word(HEADINGS.type, TYPES),
    above_angle_deg: figure(t("Above angle", "Acima do ângulo"), "°"),
    factor: figure(HEADINGS.factor),
  },
});
