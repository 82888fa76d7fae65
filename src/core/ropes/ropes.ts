// The ropes of both catalogs. Diameters in mm, forces in N, stresses in MPa.
import { INCH, KSI, POUND_PER_FOOT } from "../../common/constants";
import { lazy } from "../../common/lazy";
import { impossible, uncovered } from "../../common/refusal";
import { didYouMean, fold } from "../../common/spelling";
import { en, pt, t } from "../../common/text";
import { atLeast, atMost } from "../../common/tolerance";
import { circleArea } from "../bar";
import { listed } from "../table";
import * as tables from "./tables";

export type Catalog = "metric" | "textbook";
export type Weight = "with core" | "bare";

/** What bending and stretch depend on. Aircraft cables have no such data. */
export interface Wires {
  readonly bendingClass: string;
  readonly sheaveClass: string;
  /** d_w / d */
  readonly wireFactor: number;
  /** A_m / d² */
  readonly areaFactor: number;
  /** E_r, of the rope as a whole. */
  readonly modulus: number;
  /** S_u */
  readonly strength: number;
}

export interface Rope {
  readonly name: string;
  readonly spellings: readonly string[];
  readonly catalog: Catalog;
  readonly minDiameter: number;
  readonly maxDiameter: number;
  /** F_u / d² */
  readonly forceFactor: number;
  /** m / d², with m in kg/m. */
  readonly massFactors: Readonly<Record<Weight, number>>;
  readonly hasSteelCore?: boolean;
  readonly wires?: Wires;
}

export const CATALOG_EDITIONS = {
  metric: "EN 12385-4:2002",
  textbook: "Shigley, after the Wire Rope Users Manual of 1979",
};

const CORES = { FC: ["FC", "AF", "AFA"], IWRC: ["IWRC", "AACI"] };
const GRADES = [
  { strength: 1770, alias: "IPS" },
  { strength: 1960, alias: "EIPS" },
];

function wiresOfClass(bendingClass: string, sheaveClass: string, strength: number): Wires {
  const row = listed(tables.bending().find((candidate) => candidate.bending_class === bendingClass));
  const modulus = 1000 * KSI * row.modulus_mpsi;
  return { bendingClass, sheaveClass, wireFactor: row.wire_factor, areaFactor: row.area_factor, modulus, strength };
}

/** F_u = K R d², for the grade R. Source: EN 12385-4. */
function metricRopes(): Rope[] {
  return tables.metricRopes().flatMap((row) =>
    GRADES.map(({ strength, alias }) => ({
      name: `${row.construction} ${row.core} ${strength}`,
      spellings: CORES[row.core].flatMap((core) => [strength, alias].map((grade) => row.construction + core + grade)),
      catalog: "metric",
      hasSteelCore: row.core === "IWRC",
      minDiameter: row.min_diameter_mm,
      maxDiameter: row.max_diameter_mm,
      forceFactor: row.force_factor * strength,
      massFactors: { "with core": row.mass_kg_100m_per_mm2 / 100, bare: row.mass_kg_100m_per_mm2 / 100 },
      wires: { ...wiresOfClass(row.bending_class, row.sheave_class, strength), areaFactor: row.area_factor },
    })),
  );
}

/** F_u = S π d² / 4, on the nominal area. Source: Shigley, tables 17-24 and 17-27. */
function textbookRopes(): Rope[] {
  const perSquareMillimeter = (weight: number) => (weight * POUND_PER_FOOT) / INCH ** 2;
  return tables.textbookRopes().map((row) => {
    const steel = listed(tables.steels().find(({ id }) => id === row.steel));
    return {
      name: `${row.construction} ${steel.id}`,
      spellings: [row.construction + steel.id, row.construction + steel.id_pt],
      catalog: "textbook",
      minDiameter: INCH * row.min_diameter_in,
      maxDiameter: INCH * row.max_diameter_in,
      forceFactor: KSI * row.strength_kpsi * circleArea(1),
      massFactors: {
        "with core": perSquareMillimeter(row.weight_with_core_lbf_ft_per_in2 ?? row.weight_lbf_ft_per_in2),
        bare: perSquareMillimeter(row.weight_lbf_ft_per_in2),
      },
      wires: row.bending_class
        ? wiresOfClass(row.bending_class, row.sheave_class, KSI * listed(steel.min_kpsi))
        : undefined,
    };
  });
}

export const ropes = lazy(() => [...metricRopes(), ...textbookRopes()]);
export const ropeNames = (): string[] => ropes().map(({ name }) => name);

export const foldRopeName = (name: string): string => fold(name).replaceAll("×", "x");

const bySpelling = lazy(
  () => new Map(ropes().flatMap((rope) => rope.spellings.map((text) => [fold(text), rope] as const))),
);

export const lookUpRope = (name: string): Rope | undefined => bySpelling().get(foldRopeName(name));

export function findRope(name: string): Rope {
  const rope = lookUpRope(name);
  if (rope) return rope;
  const hint = didYouMean(name, ropeNames());
  throw impossible(
    t(
      en`give a listed construction with its core and grade, as in "6x36 IWRC 1960", or with its steel, as in "6x19 plow".${hint}`,
      pt`informe uma construção listada com alma e categoria, como "6x36 AACI 1960", ou com o aço, como "6x19 arado".${hint}`,
    ),
  );
}

const isMadeIn = (rope: Rope, diameter: number) =>
  atLeast(diameter, rope.minDiameter) && atMost(diameter, rope.maxDiameter);

export function standardSizes(rope: Rope): number[] {
  const all = tables.sizes().map((row) => (rope.catalog === "metric" ? row.metric_mm : INCH * (row.textbook_in ?? 0)));
  return all.filter((diameter) => isMadeIn(rope, diameter));
}

export function checkDiameter(rope: Rope, diameter: number): void {
  if (!isMadeIn(rope, diameter)) {
    throw uncovered(
      t(
        en`this rope is listed from ${rope.minDiameter} to ${rope.maxDiameter} mm.`,
        pt`este cabo é listado de ${rope.minDiameter} a ${rope.maxDiameter} mm.`,
      ),
      "rope",
      "diameter",
    );
  }
}

/** The breaking force F_u and the mass per length, in kg/m, at any diameter within the rope's range. */
export function sized(rope: Rope, diameter: number, weight: Weight = "with core") {
  checkDiameter(rope, diameter);
  return { breakingForce: rope.forceFactor * diameter ** 2, massPerLength: rope.massFactors[weight] * diameter ** 2 };
}

export function wiresOf({ wires }: Rope): Wires {
  if (wires) return wires;
  throw uncovered(
    t(
      "the tables have no bending or stretch data for aircraft cables; take a 6x7, 6x19, 6x36, 6x37 or 8x19 rope.",
      "as tabelas não trazem dados de flexão ou alongamento para cabos de aviação; use um cabo 6x7, 6x19, 6x36, 6x37 ou 8x19.",
    ),
    "rope",
  );
}

export const wireDiameter = (wires: Wires, diameter: number): number => wires.wireFactor * diameter;
export const metalArea = (wires: Wires, diameter: number): number => wires.areaFactor * diameter ** 2;
