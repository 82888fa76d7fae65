// The group of a crane's structure and its coefficients, from the rows of NBR 8400's tables.
import { THIRDS_MARGIN } from "../../core/cranes/classification";
import * as tables from "../../core/cranes/tables";
import { byWord } from "../parts";
import { rowsOf } from "../tabled";
import { service } from "./inputs";
import { inTable } from "./steps";

export const UTILIZATIONS = ["A", "B", "C", "D"] as const;

export const groupRows = [
  rowsOf("utilized", tables.utilization, { take: (row) => ({ class: row.class, max_cycles: row.max_cycles }) }),
  rowsOf("grouped", tables.groups, {
    take: ({ id, p_thirds, A, B, C, D }) => ({
      state: id,
      up_to: p_thirds / 3 + THIRDS_MARGIN,
      a: A,
      b: B,
      c: C,
      d: D,
    }),
  }),
  rowsOf("amplified", tables.mx, { take: (row) => row }),
];

export const UTILIZATION = "UP_TO(cycles,utilized_max_cycles,utilized_class)";
export const MX = "FROM(group,amplified_group,amplified_mx)";

/** `inColumn` reads the state of load's row in a column of table 4. */
export const groupOf = (utilization: string, inColumn: (range: string) => string) =>
  byWord(
    utilization,
    Object.fromEntries(UTILIZATIONS.map((name) => [name, inColumn(`grouped_${name.toLowerCase()}`)])),
  );

export const psiSteps = [
  rowsOf("psi", tables.psi, {
    take: ({ id, base, slope_s_per_m, floor, max_speed_m_s }) => ({
      id,
      base,
      slope: slope_s_per_m,
      floor,
      top_speed: max_speed_m_s,
    }),
    where: { id: "method" },
  }),
  service.step("psi", "ψ", "MAX(psi_floor,psi_base+psi_slope*MIN(hoist_speed,psi_top_speed))", {
    ...inTable("5"),
    twin: "CRANE_PSI(hoist_speed,method)",
  }),
];
