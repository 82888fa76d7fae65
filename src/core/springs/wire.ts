// Spring wire. Diameters in mm, strengths and moduli in MPa. Source: Shigley, tables 10-4 to 10-6.
import { INCH } from "../../common/constants";
import { uncovered } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { atLeast, atMost } from "../../common/tolerance";
import { listed } from "../table";
import * as tables from "./tables";

export type WireMaterial = (typeof tables.MATERIALS)[number];

function bandOf(material: WireMaterial, diameter: number) {
  return tables
    .wireStrength()
    .find(
      (row) =>
        row.material === material && atLeast(diameter, row.diameter_from_mm) && atMost(diameter, row.diameter_to_mm),
    );
}

/** The preferred diameters in which a material is listed. */
export function wireSizes(material: WireMaterial): number[] {
  return tables
    .wireSizes()
    .map((row) => row.diameter_mm)
    .filter((diameter) => bandOf(material, diameter));
}

/** Figures that replace those of the tables. */
export interface OwnWire {
  readonly ultimateStrength?: number;
  readonly yieldFraction?: number;
  readonly shearModulus?: number;
  readonly modulus?: number;
}

/** Sut = A / dᵐ, and Ssy a fraction of it, with no set removed. A wire of given strength may have any diameter. */
export function wireProperties(material: WireMaterial, diameter: number, own: OwnWire = {}) {
  const firstBand = () => tables.wireStrength().find((row) => row.material === material);
  const band = bandOf(material, diameter) ?? (own.ultimateStrength === undefined ? undefined : firstBand());
  if (!band) throw notListed(material);
  const elastic = listed(
    tables
      .wireModuli()
      .find((row) => row.material === material && atMost(diameter, (row.diameter_up_to_in ?? Infinity) * INCH)),
  );
  const ultimateStrength = own.ultimateStrength ?? band.a_MPa_mm_m / diameter ** band.exponent_m;
  return {
    ultimateStrength,
    shearYieldStrength: (own.yieldFraction ?? band.shear_yield_fraction) * ultimateStrength,
    density: band.density_kg_per_m3,
    shearModulus: own.shearModulus ?? 1000 * elastic.shear_modulus_GPa,
    modulus: own.modulus ?? 1000 * elastic.modulus_GPa,
  };
}

export type Wire = ReturnType<typeof wireProperties>;

function notListed(material: WireMaterial) {
  const bands = tables.wireStrength().filter((row) => row.material === material);
  const [least, most] = [listed(bands[0]).diameter_from_mm, listed(bands.at(-1)).diameter_to_mm];
  return uncovered(
    t(en`this wire is listed from ${least} to ${most} mm.`, pt`este arame é tabelado de ${least} a ${most} mm.`),
    "material",
    "wireDiameter",
  );
}
