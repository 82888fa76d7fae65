import { uncovered } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { listed } from "../table";
import { bandOf } from "./bands";
import * as tables from "./tables";

export const GROUPS = ["M3", "M4", "M5", "M6", "M7", "M8"] as const;

type Spectrum = ReturnType<typeof tables.mechanismGroups>[number];

/** The daily hours at which a spectrum's groups end. */
export const mostHours = (row: Spectrum): number => Math.max(...GROUPS.map((group) => row[`${group}_h`] ?? 0));

/** By hours of running a day over ten years, and a spectrum's word or cubic mean load k. Source: ISO 4301-1:1986. */
export function mechanismGroup(hoursPerDay: number, spectrum: string | number): string {
  const row = listed(
    typeof spectrum === "number"
      ? bandOf(tables.mechanismGroups(), spectrum, (band) => band.max_k)
      : tables.mechanismGroups().find(({ id }) => id === spectrum),
  );
  const groups = GROUPS.filter((group) => row[`${group}_h`] !== undefined);
  const found = bandOf(groups, hoursPerDay, (group) => row[`${group}_h`]);
  if (found) return found;
  const most = mostHours(row);
  throw uncovered(
    t(
      en`with this spectrum the groups end at ${most} h a day.`,
      pt`com este espectro os grupos terminam em ${most} h por dia.`,
    ),
    "hoursPerDay",
    "spectrum",
  );
}
