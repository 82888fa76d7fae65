import { INCH } from "../../common/constants";
import { lazy } from "../../common/lazy";
import { impossible, uncovered } from "../../common/refusal";
import { fold } from "../../common/spelling";
import { en, pt, t } from "../../common/text";
import { atMost, isAbove } from "../../common/tolerance";
import { approximateLength, checkApart, checkSmallFirst, touchingCenter, usualCenter } from "../drives/geometry";
import type { Pulleys } from "../drives/geometry";
import { isWithin, pickStock, rankBy, type Rounding } from "../numerics/ranking";
import { groupBy, listed } from "../table";
import { sectionNamed, sectionNotCovered, type Method, type Section } from "./sections";
import * as tables from "./tables";

/** A belt as its designation names it. The size is the inside circumference in inches; for narrow belts, in tenths. */
export interface BeltName {
  readonly section: Section;
  readonly size: number;
}

export interface Belt extends BeltName {
  /** The designation, without a hyphen. */
  readonly belt: string;
  readonly pitchLength: number;
  /** K₂ */
  readonly lengthFactor: number;
  readonly isStandard: boolean;
}

/** How far a standard belt may miss the wanted length, as a fraction of it. */
const LENGTH_TOLERANCE = 0.15;

export function parseBelt(designation: string): BeltName {
  const [, letters, digits] = /^(\d?[A-Z]+)(\d{1,6})$/.exec(fold(designation).toUpperCase()) ?? [];
  const name = tables.SECTION_NAMES.find((section) => section === letters);
  if (name && Number(digits) > 0) return { section: sectionNamed(name), size: Number(digits) };
  throw impossible(
    t(
      en`give a section (${tables.SECTION_NAMES}) and a whole size, as in "B112" or "5V1000".`,
      pt`informe uma seção (${tables.SECTION_NAMES}) e um tamanho inteiro, como "B112" ou "5V1000".`,
    ),
  );
}

const stock = lazy(() => {
  const belts = tables.belts().map(({ method, belt, pitch_length_mm: pitchLength, length_factor: lengthFactor }) => {
    return { ...parseBelt(belt), method, belt, pitchLength, lengthFactor, isStandard: true };
  });
  return groupBy(
    rankBy(belts, (belt) => belt.pitchLength),
    (belt) => belt.method + belt.section.name,
  );
});

export const beltDesignations = (): string[] => [...new Set(tables.belts().map((row) => row.belt))];

/** The belts that a method lists for a section, shortest first. */
export function standardBelts(section: Section, method: Method): readonly Belt[] {
  const belts = stock().get(method + section.name);
  if (!belts) throw sectionNotCovered(section, (other) => stock().has(other + section.name));
  return belts;
}

/** Any size will do where the user gives both of its figures. */
export function findBelt(name: BeltName, method: Method, { pitchLength, lengthFactor }: Partial<Belt> = {}): Belt {
  const belts = standardBelts(name.section, method);
  const standard = belts.find((belt) => belt.size === name.size);
  if (standard) return standard;
  if (pitchLength && lengthFactor) return unlistedBelt(name, pitchLength, lengthFactor);
  if (method === "shigley") return unlistedShigleyBelt(name);
  const nearest = rankBy(belts, (belt) => Math.abs(belt.size - name.size)).map(({ belt }) => belt);
  throw uncovered(
    t(
      en`this catalog has no such belt; the nearest are ${nearest.slice(0, 2)}.`,
      pt`este catálogo não tem essa correia; as mais próximas são ${nearest.slice(0, 2)}.`,
    ),
    "belt",
    "method",
  );
}

function unlistedBelt({ section, size }: BeltName, pitchLength: number, lengthFactor: number): Belt {
  return { section, size, belt: section.name + size, pitchLength, lengthFactor, isStandard: false };
}

/** Shigley's tables 17-11 and 17-14 serve any size. The SI edition names its belts in mm, as in B2800. */
function unlistedShigleyBelt({ section, size }: BeltName): Belt {
  const isMetric = size >= (section.name === "D" || section.name === "E" ? 1000 : 500);
  const inches = isMetric ? size / INCH : size;
  const band = tables
    .shigleyLengthFactor()
    .find((row) => row.section === section.name && atMost(inches, row.up_to_size_in ?? Infinity));
  return unlistedBelt({ section, size }, INCH * inches + listed(section.pitchAdd), listed(band).length_factor);
}

/** The center distance to try when none is given: (3d + D)/2, and no less than D. */
export function trialCenter(pulleys: Pulleys): number {
  return Math.max(usualCenter(pulleys), pulleys.largeDiameter);
}

export interface BeltWanted extends Pulleys {
  readonly section: Section;
  readonly center: number | undefined;
  readonly method: Method;
  readonly rounding: Rounding;
}

/** The standard belt for a center distance, among those that keep the pulleys apart. */
export function standardBelt(wanted: BeltWanted): Belt {
  const { section, method, rounding } = wanted;
  checkSmallFirst(wanted);
  const center = wanted.center ?? (method === "gates" ? usualCenter(wanted) : trialCenter(wanted));
  checkApart(wanted, center);
  const length = approximateLength(wanted, center);
  const tooShort = approximateLength(wanted, touchingCenter(wanted));
  const all = standardBelts(section, method);
  const longEnough = all.filter((belt) => isAbove(belt.pitchLength, tooShort));
  const belt = pickStock(longEnough, (candidate) => candidate.pitchLength, length, rounding);
  if (belt && isWithin(belt.pitchLength, length, LENGTH_TOLERANCE)) return belt;
  const [shortest, longest] = [listed(all[0]).pitchLength, listed(all.at(-1)).pitchLength];
  throw uncovered(
    t(
      en`no standard belt fits within 15 % of the ${length} mm needed; this section runs from ${shortest} to ${longest} mm.`,
      pt`nenhuma correia padrão fica a 15 % dos ${length} mm necessários; esta seção vai de ${shortest} a ${longest} mm.`,
    ),
    "section",
    "center",
    "rounding",
  );
}
