import { same, t } from "../../common/text";
import * as tables from "../../core/cranes/tables";
import { tableFunction } from "../table-function";

export const craneTable = tableFunction({
  name: "CRANE_TABLE",
  summary: t("One of the crane tables, as published.", "Uma das tabelas de pontes rolantes, como publicada."),
  source: same("ABNT NBR 8400:1984; NBR 8400-1:2019; ISO 4301-1:1986; FEM 1.001; CEFET-RJ, Máquinas de Transporte"),
  example: ["access loads"],
  tables: {
    acceleration: { table: tables.acceleration, pt: "aceleração" },
    "access loads": { table: tables.accessLoads, pt: "cargas de acesso" },
    "din classes": { table: tables.dinClasses, pt: "classes DIN" },
    groups: { table: tables.groups, pt: "grupos" },
    "hoist diameters": { table: tables.hoistDiameters, pt: "diâmetros de tambor" },
    "load cases": { table: tables.loadCases, pt: "casos de solicitação" },
    "mechanism groups": { table: tables.mechanismGroups, pt: "grupos de mecanismo" },
    mx: { table: tables.mx, pt: "mx" },
    "mx steel mill": { table: tables.mxSteelMill, pt: "mx siderurgia" },
    psi: { table: tables.psi, pt: "psi" },
    utilization: { table: tables.utilization, pt: "utilização" },
    wind: { table: tables.wind, pt: "vento" },
    "wind shape": { table: tables.windShape, pt: "forma ao vento" },
  },
});
