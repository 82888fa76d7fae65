import { lazy } from "../../common/lazy";
import { uncovered, type Refusal } from "../../common/refusal";
import { fold } from "../../common/spelling";
import { en, pt, t, type Text } from "../../common/text";
import { isOn } from "../../common/tolerance";
import type { RowOf } from "../table";
import { describedBearing, type Bearing, type BearingType, type Edition } from "./bearing";
import * as tables from "./tables";

/** Rounded, so that 5.59 kN is 5590 N and not a hair more. */
const newtons = (kilonewtons: number) => Math.round(kilonewtons * 1e6) / 1000;

type Row = RowOf<typeof tables.catalog>;

function bearingOf(row: Row, speedBound: number | undefined): Bearing {
  const { designation, edition, series, source, type, f0, e, x, y1, y, y0 } = row;
  return describedBearing(
    { designation, edition, method: edition, series, source, speedBound },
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
  const boundOf = ({ series, bore_mm, max_speed_rpm }: Row) =>
    max_speed_rpm === undefined
      ? rows.findLast((row) => row.series === series && row.bore_mm < bore_mm && row.max_speed_rpm)?.max_speed_rpm
      : undefined;
  return new Map(rows.map((row) => [fold(row.base), bearingOf(row, boundOf(row))]));
}

const CATALOGS = { classic: lazy(() => byBase("classic")), skf2018: lazy(() => byBase("skf2018")) };
const bases = lazy(() => new Set(tables.catalog().map((row) => row.base)));
const otherEdition = (edition: Edition): Edition => (edition === "classic" ? "skf2018" : "classic");

export const bearingsOf = (edition: Edition): Bearing[] => [...CATALOGS[edition]().values()];
export const seriesNames = lazy(() => [...new Set(tables.catalog().map((row) => row.series))]);

/** Japanese makers write 6805 for 61805. */
const withSeries = (name: string) => name.replace(/^6(?=[89]\d\d)/, "61");

/** Whether these digits name a bearing of either edition. */
export const isBaseDesignation = (digits: string): boolean => bases().has(withSeries(digits));

/** Every bearing as it is typed. */
export function bearingDesignations(): string[] {
  return tables
    .catalog()
    .map(({ designation, edition }) => (edition === "classic" ? designation : `${designation}@${edition}`));
}

/** What a seal or a shield leaves of the open bearing's limiting speed. Our own fit to SKF's catalog. */
const CLOSED_SPEED = { classic: { contact: 0.55, shield: 0.9 }, skf2018: { contact: 0.45, shield: 0.8 } };

type Closure = keyof typeof CLOSED_SPEED.classic;

/** Its 2 starts the suffix: 623-2Z is no 6232 Z. */
const MINIATURE = /^\D*\d{3}[\s-]+2[zr]/i;

/** The catalog's bearings whose base starts a designation as it stands on the box, the longest first, each with the rest. */
function sizesIn(designation: string, edition: Edition) {
  // Neither the maker nor the clearance is part of the size, and N, NJ and NUP share the ratings of NU.
  const plain = fold(designation)
    .replace(/^(rolamento|bearing)/, "")
    .replace(/^(skf|nsk|ntn|fag)|(skf|nsk|ntn|fag)$/g, "")
    .replace(/\/?c[2-5nm]$/, "")
    .replace(/^n(?:j|up)?(?=\d)/, "nu");
  const isMiniature = MINIATURE.test(designation) && /^\d/.test(plain);
  const typed = isMiniature ? plain : withSeries(plain);
  const longest = isMiniature ? 3 : typed.length;
  return Array.from({ length: longest }, (_, i) => longest - i).flatMap((length) => {
    const bearing = CATALOGS[edition]().get(typed.slice(0, length));
    return bearing
      ? { bearing, isWhole: length === typed.length || typed === fold(bearing.designation), rest: typed.slice(length) }
      : [];
  });
}

/** The bearing whose base is followed by nothing, by its own suffix or by one that leaves its ratings alone. */
export function lookUpBearing(designation: string, edition: Edition): Bearing | undefined {
  for (const { bearing, isWhole, rest } of sizesIn(designation, edition)) {
    if (isWhole) return bearing;
    const listed = tables.suffixes().find(({ type, suffix }) => type === bearing.type && suffix.toLowerCase() === rest);
    if (!listed) continue;
    if (!listed.closure) return bearing;
    const maxSpeed = bearing.maxSpeed && bearing.maxSpeed * CLOSED_SPEED[edition][listed.closure as Closure];
    return describedBearing({ ...bearing, isSealed: true }, { ...bearing.stated, maxSpeed });
  }
  return undefined;
}

export function findBearing(designation: string, edition: Edition): Bearing {
  const bearing = lookUpBearing(designation, edition);
  if (bearing) return bearing;
  const advice = adviceOn(designation, edition);
  throw uncovered(
    t(
      en`the ${edition} catalog has no such bearing; ${advice}.`,
      pt`o catálogo ${edition} não tem esse rolamento; ${advice}.`,
    ),
  );
}

function adviceOn(designation: string, edition: Edition): Text {
  const other = lookUpBearing(designation, otherEdition(edition));
  if (other) {
    // The name as it was typed keeps its seal, and with it the lower speed.
    const typed = `"${other.isSealed ? designation.trim() : other.designation}@${other.edition}"`;
    return t(`try ${typed}`, `tente ${typed}`);
  }
  const own = t(`give its ratings with "custom"`, `informe suas capacidades com "personalizado"`);
  const size = sizesIn(designation, edition).find(({ rest }) => !/^\d+$/.test(rest));
  if (!size) {
    return t(
      en`give one such as "6308", "7207 BE" or "NU 208", as BEARING_CATALOG lists them, or ${own}`,
      pt`informe um como "6308", "7207 BE" ou "NU 208", conforme BEARING_CATALOG, ou ${own}`,
    );
  }
  const [name, suffix] = [size.bearing.designation, size.rest.toUpperCase()];
  return t(
    en`it has ${name}, but the suffix ${suffix} may change the ratings: ${own}`,
    pt`ele tem o ${name}, mas o sufixo ${suffix} pode mudar as capacidades: ${own}`,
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
