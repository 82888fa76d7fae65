import { t } from "../../common/text";
import * as ropes from "../../core/ropes/tables";
import * as slings from "../../core/slings/tables";
import { tableFunction } from "../table-function";
import { ROPE_TABLES } from "./arguments";

export const ropeTable = tableFunction({
  name: "ROPE_TABLE",
  summary: t("A published table of wire ropes or slings.", "Uma tabela publicada de cabos de aço ou lingas."),
  source: t(`EN 13414-1:2003; ${ROPE_TABLES.en}`, `EN 13414-1:2003; ${ROPE_TABLES.pt}`),
  example: ["wire grades"],
  tables: {
    "bend efficiency": { table: ropes.bendEfficiency, pt: "eficiência na dobra" },
    bending: { table: ropes.bending, pt: "flexão" },
    choke: { table: slings.choke, pt: "forca" },
    duties: { table: ropes.duties, pt: "aplicações" },
    fatigue: { table: ropes.fatigue, pt: "fadiga" },
    "metric ropes": { table: ropes.metricRopes, pt: "cabos métricos" },
    pressures: { table: ropes.pressures, pt: "pressões" },
    "relative life": { table: ropes.relativeLife, pt: "vida relativa" },
    sheaves: { table: ropes.sheaves, pt: "polias" },
    sizes: { table: ropes.sizes, pt: "diâmetros" },
    slings: { table: slings.slings, pt: "lingas" },
    steels: { table: ropes.steels, pt: "aços" },
    "textbook ropes": { table: ropes.textbookRopes, pt: "cabos do livro" },
    "wire grades": { table: ropes.wireGrades, pt: "categorias de arame" },
  },
});
