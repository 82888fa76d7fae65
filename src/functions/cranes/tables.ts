import acceleration from "../../../catalogs/cranes/acceleration.csv";
import accessLoads from "../../../catalogs/cranes/access_loads.csv";
import dinClasses from "../../../catalogs/cranes/din_classes.csv";
import groups from "../../../catalogs/cranes/groups.csv";
import loadCases from "../../../catalogs/cranes/load_cases.csv";
import mechanismGroups from "../../../catalogs/cranes/mechanism_groups.csv";
import mx from "../../../catalogs/cranes/mx.csv";
import mxSteelMill from "../../../catalogs/cranes/mx_steel_mill.csv";
import psi from "../../../catalogs/cranes/psi.csv";
import utilization from "../../../catalogs/cranes/utilization.csv";
import wind from "../../../catalogs/cranes/wind.csv";
import windShape from "../../../catalogs/cranes/wind_shape.csv";
import { same, t } from "../../common/text";
import { tableFunction } from "../table-function";

export const craneTable = tableFunction({
  name: "CRANE_TABLE",
  summary: t("One of the crane tables, as published.", "Uma das tabelas de pontes rolantes, como publicada."),
  source: same("ABNT NBR 8400:1984; NBR 8400-1:2019; ISO 4301-1:1986; CEFET-RJ, Máquinas de Transporte"),
  example: ["access loads"],
  tables: {
    acceleration: { csv: acceleration, pt: "aceleração" },
    "access loads": { csv: accessLoads, pt: "cargas de acesso" },
    "din classes": { csv: dinClasses, pt: "classes DIN" },
    groups: { csv: groups, pt: "grupos" },
    "load cases": { csv: loadCases, pt: "casos de solicitação" },
    "mechanism groups": { csv: mechanismGroups, pt: "grupos de mecanismo" },
    mx: { csv: mx, pt: "mx" },
    "mx steel mill": { csv: mxSteelMill, pt: "mx siderurgia" },
    psi: { csv: psi, pt: "psi" },
    utilization: { csv: utilization, pt: "utilização" },
    wind: { csv: wind, pt: "vento" },
    "wind shape": { csv: windShape, pt: "forma ao vento" },
  },
});
