import bendEfficiency from "../../../catalogs/ropes/bend-efficiency.csv";
import bending from "../../../catalogs/ropes/bending.csv";
import duties from "../../../catalogs/ropes/duties.csv";
import fatigue from "../../../catalogs/ropes/fatigue.csv";
import metricRopes from "../../../catalogs/ropes/metric-ropes.csv";
import pressures from "../../../catalogs/ropes/pressures.csv";
import relativeLife from "../../../catalogs/ropes/relative-life.csv";
import sheaves from "../../../catalogs/ropes/sheaves.csv";
import sizes from "../../../catalogs/ropes/sizes.csv";
import steels from "../../../catalogs/ropes/steels.csv";
import textbookRopes from "../../../catalogs/ropes/textbook-ropes.csv";
import wireGrades from "../../../catalogs/ropes/wire-grades.csv";
import choke from "../../../catalogs/slings/choke.csv";
import slings from "../../../catalogs/slings/slings.csv";
import { t } from "../../common/text";
import { tableFunction } from "../table-function";
import { ROPE_TABLES } from "./arguments";

export const ropeTable = tableFunction({
  name: "ROPE_TABLE",
  summary: t("A published table of wire ropes or slings.", "Uma tabela publicada de cabos de aço ou lingas."),
  source: t(`EN 13414-1:2003; ${ROPE_TABLES.en}`, `EN 13414-1:2003; ${ROPE_TABLES.pt}`),
  example: ["wire grades"],
  tables: {
    "bend efficiency": { csv: bendEfficiency, pt: "eficiência na dobra" },
    bending: { csv: bending, pt: "flexão" },
    choke: { csv: choke, pt: "forca" },
    duties: { csv: duties, pt: "aplicações" },
    fatigue: { csv: fatigue, pt: "fadiga" },
    "metric ropes": { csv: metricRopes, pt: "cabos métricos" },
    pressures: { csv: pressures, pt: "pressões" },
    "relative life": { csv: relativeLife, pt: "vida relativa" },
    sheaves: { csv: sheaves, pt: "polias" },
    sizes: { csv: sizes, pt: "diâmetros" },
    slings: { csv: slings, pt: "lingas" },
    steels: { csv: steels, pt: "aços" },
    "textbook ropes": { csv: textbookRopes, pt: "cabos do livro" },
    "wire grades": { csv: wireGrades, pt: "categorias de arame" },
  },
});
