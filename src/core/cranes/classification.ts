// The group of a crane's structure, and the coefficients that follow from it. Source: NBR 8400:1984.
import { uncovered } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { listed, type RowOf } from "../table";
import { EDITION, bandOf } from "./bands";
import * as tables from "./tables";

export type Utilization = "A" | "B" | "C" | "D";

type LoadState = RowOf<typeof tables.groups>;

export const mostCycles = (): number => listed(tables.utilization().at(-1)).max_cycles;

/** Table 1, by the lifting cycles in the crane's life. */
export function utilizationOf(cycles: number): Utilization {
  const row = bandOf(tables.utilization(), cycles, (band) => band.max_cycles);
  if (row) return row.class;
  const most = mostCycles();
  throw uncovered(
    t(
      en`the classes end at ${most} cycles, and this crane makes ${cycles}.`,
      pt`as classes terminam em ${most} ciclos, e este equipamento faz ${cycles}.`,
    ),
    "utilization",
    "liftsPerDay",
    "daysPerYear",
    "years",
  );
}

/** It lets 0.667 stand for two thirds. */
export const THIRDS_MARGIN = 0.0005;

/** Table 2, by its word or by the fraction P of the rated load. */
export function loadStateOf(given: string | number): LoadState {
  if (typeof given === "string") return listed(tables.groups().find((row) => row.id === given));
  return listed(bandOf(tables.groups(), given, (row) => row.p_thirds / 3 + THIRDS_MARGIN));
}

/** Table 4: 1 to 6, for a class of utilization or a number of cycles. */
export function structureGroup(utilization: Utilization | number, state: LoadState): number {
  return state[typeof utilization === "number" ? utilizationOf(utilization) : utilization];
}

const STEEL_MILL_GROUP = 6;

/** Mx, from table 10, or from table 11 for a steel-mill crane. */
export function amplifyingCoefficient(group: number, equipment: string | undefined): number {
  if (equipment === undefined) return listed(tables.mx().find((row) => row.group === group)).mx;
  if (group === STEEL_MILL_GROUP) return listed(tables.mxSteelMill().find((row) => row.id === equipment)).mx;
  throw uncovered(
    t(
      `the table of steel-mill cranes is for group ${STEEL_MILL_GROUP} alone, and this crane is in group ${group}.`,
      `a tabela de equipamentos siderúrgicos vale só para o grupo ${STEEL_MILL_GROUP}, e este é do grupo ${group}.`,
    ),
    "equipment",
  );
}

const psiRow = (method: string) => listed(tables.psi().find((row) => row.id === method));

/** ψ = max(floor, base + slope · min(v, vmax)), for v in m/s. Table 5; for HC1 to HC4, NBR 8400-1:2019, table 12. */
export function dynamicCoefficient(hoistSpeed: number, method: string): number {
  const { floor, base, slope_s_per_m: slope, max_speed_m_s: maxSpeed } = psiRow(method);
  return Math.max(floor, base + slope * Math.min(hoistSpeed, maxSpeed));
}

/** Whether ψ is of another edition than the group and Mx. */
export const mixesEditions = (method: string): boolean => psiRow(method).edition !== 1984;

export interface CraneService {
  readonly liftsPerDay: number;
  readonly daysPerYear: number;
  readonly years: number;
  readonly loadState: LoadState;
  /** In m/s. */
  readonly hoistSpeed: number;
  readonly method: string;
  readonly equipment: string | undefined;
}

export function classify({ liftsPerDay, daysPerYear, years, loadState, hoistSpeed, method, equipment }: CraneService) {
  const cycles = liftsPerDay * daysPerYear * years;
  const utilizationClass = utilizationOf(cycles);
  const group = structureGroup(utilizationClass, loadState);
  return {
    cycles,
    utilizationClass,
    loadState: loadState.id,
    group,
    mx: amplifyingCoefficient(group, equipment),
    psi: dynamicCoefficient(hoistSpeed, method),
    edition: EDITION,
    mixesEditions: mixesEditions(method),
  };
}
