import { lazy } from "../../common/lazy";
import { uncovered, type Refusal } from "../../common/refusal";
import { fold } from "../../common/spelling";
import { en, pt, t } from "../../common/text";
import { isOn } from "../../common/tolerance";
import type { RowOf } from "../table";
import { describedBearing, type Bearing, type BearingType, type Edition } from "./bearing";
import * as tables from "./tables";

/** Rounded, so that 5.59 kN is 5590 N and not a hair more. */
const newtons = (kilonewtons: number) => Math.round(kilonewtons * 1e6) / 1000;

function bearingOf(row: RowOf<typeof tables.catalog>): Bearing {
  const { designation, edition, series, source, type, f0, e, x, y1, y, y0 } = row;
  return describedBearing(
    { designation, edition, method: edition, series, source },
    {
      type,
      bore: row.bore_mm,
      outer: row.outer_mm,
      width: row.width_mm,
      c: newtons(row.c_kn),
      c0: newtons(row.c0_kn),
      pu: row.pu_kn && newtons(row.pu_kn),
      f0,
      e,
      x,
      y1,
      y,
      y0,
      referenceSpeed: row.reference_speed_rpm,
      maxSpeed: row.max_speed_rpm,
      mass: row.mass_kg,
    },
  );
}

function byBase(edition: Edition): Map<string, Bearing> {
  const rows = tables.catalog().filter((row) => row.edition === edition);
  return new Map(rows.map((row) => [fold(row.base), bearingOf(row)]));
}

const CATALOGS = { classic: lazy(() => byBase("classic")), skf2018: lazy(() => byBase("skf2018")) };
const bases = lazy(() => new Set(tables.catalog().map((row) => row.base)));
const otherEdition = (edition: Edition): Edition => (edition === "classic" ? "skf2018" : "classic");

export const bearingsOf = (edition: Edition): Bearing[] => [...CATALOGS[edition]().values()];
export const seriesNames = lazy(() => [...new Set(tables.catalog().map((row) => row.series))]);

/** Whether these digits name a bearing of either edition. */
export const isBaseDesignation = (digits: string): boolean => bases().has(digits);

/** Every bearing as it is typed. */
export function bearingDesignations(): string[] {
  return tables
    .catalog()
    .map(({ designation, edition }) => (edition === "classic" ? designation : `${designation}@${edition}`));
}

/** The bearing whose base, the longest first, is followed by nothing, by its own suffix or by a harmless one. */
export function lookUpBearing(designation: string, edition: Edition): Bearing | undefined {
  // The clearance is no part of the size, and N, NJ and NUP share the ratings of NU.
  const typed = fold(designation)
    .replace(/^skf|\/?c[34]$/g, "")
    .replace(/^n(?:j|up)?(?=\d)/, "nu");
  for (let length = typed.length; length > 0; length--) {
    const bearing = CATALOGS[edition]().get(typed.slice(0, length));
    if (!bearing) continue;
    if (length === typed.length || typed === fold(bearing.designation)) return bearing;
    const ending = typed.slice(length);
    if (tables.suffixes().some(({ type, suffix }) => type === bearing.type && suffix.toLowerCase() === ending)) {
      return bearing.type === "deep_groove" ? { ...bearing, isSealed: true } : bearing;
    }
  }
  return undefined;
}

export function findBearing(designation: string, edition: Edition): Bearing {
  const bearing = lookUpBearing(designation, edition);
  if (bearing) return bearing;
  const other = lookUpBearing(designation, otherEdition(edition));
  const advice = other
    ? t(`try "${other.designation}@${other.edition}"`, `tente "${other.designation}@${other.edition}"`)
    : t(
        `give one such as "6308", "7207 BE" or "NU 208", as BEARING_CATALOG lists them`,
        `informe um como "6308", "7207 BE" ou "NU 208", conforme a lista de BEARING_CATALOG`,
      );
  throw uncovered(
    t(
      en`the ${edition} catalog has no such bearing; ${advice}.`,
      pt`o catálogo ${edition} não tem esse rolamento; ${advice}.`,
    ),
  );
}

/** Part of a catalog: the bearings of any of these types and series, or all of them. */
export interface SeriesFilter {
  readonly edition: Edition;
  readonly isAll: boolean;
  readonly types: readonly BearingType[];
  /** Folded. */
  readonly series: readonly string[];
}

/** The bearings that pass the filter, from its edition or from the user's own catalog. */
export function bearingsIn(filter: SeriesFilter, bore: number | undefined, own?: readonly Bearing[]): Bearing[] {
  const isWanted = (bearing: Bearing) =>
    (bore === undefined || isOn(bearing.bore ?? 0, bore)) &&
    (filter.isAll ||
      filter.types.includes(bearing.type) ||
      (filter.series.length > 0 && filter.series.includes(fold(bearing.series ?? ""))));
  const found = (own ?? bearingsOf(filter.edition)).filter(isWanted);
  if (found.length > 0) return found;
  const other = otherEdition(filter.edition);
  throw noSuchBearings(!own && bearingsOf(other).some(isWanted) ? other : undefined);
}

function noSuchBearings(editionWithThem: Edition | undefined): Refusal {
  const advice = editionWithThem
    ? t(`end the series with "@${editionWithThem}"`, `termine a série com "@${editionWithThem}"`)
    : t("try another series or bore", "tente outra série ou outro furo");
  return uncovered(
    t(en`the catalog has no such bearings; ${advice}.`, pt`o catálogo não tem rolamentos assim; ${advice}.`),
    "series",
    "bore",
  );
}
