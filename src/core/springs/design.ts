// The static design of a compression spring, with Bergsträsser's factor. Source: Shigley, section 10-7.
import { uncovered } from "../../common/refusal";
import { t } from "../../common/text";
import { isAbove, isBelow } from "../../common/tolerance";
import { rankBy } from "../numerics/ranking";
import type { Mounting } from "../mountings";
import { ACTIVE_COILS, INDEX, massOf, rateOf, shearStress, solidLengthOf, stableLengthOf, type Ends } from "./coil";
import { wireProperties, wireSizes, type WireMaterial } from "./wire";

export interface SpringSearch {
  readonly material: WireMaterial;
  readonly maxForce: number;
  readonly rate: number;
  readonly options: {
    readonly minSolidSafety: number;
    /** The force at closure exceeds the greatest force by this fraction. */
    readonly overrun: number;
    readonly ends: Ends;
    readonly mounting: Mounting;
    readonly maxOutsideDiameter?: number;
    readonly maxFreeLength?: number;
    /** Active coils. */
    readonly maxCoils: number;
    readonly maxIndex: number;
    readonly maxRows: number;
  };
}

/** A spring for each preferred wire that allows one, the lightest first. */
export function designSprings(search: SpringSearch) {
  const springs = wireSizes(search.material).flatMap((wireDiameter) => springOfWire(search, wireDiameter) ?? []);
  if (springs.length > 0) return rankBy(springs, ({ mass }) => mass).slice(0, search.options.maxRows);
  throw uncovered(
    t(
      "no listed wire gives a stable spring within the limits; try a larger max_index or max_coils, or more room.",
      "nenhum arame listado dá uma mola estável dentro dos limites; tente aumentar max_index ou max_coils, ou o espaço disponível.",
    ),
    "material",
    "maxForce",
    "rate",
  );
}

/** The widest coil of this wire that the limits allow, since it needs the fewest turns. */
function springOfWire({ material, maxForce, rate, options }: SpringSearch, wireDiameter: number) {
  const { ends, mounting, maxOutsideDiameter = Infinity, maxFreeLength = Infinity } = options;
  const wire = wireProperties(material, wireDiameter);
  const coilOf = (index: number) => ({ wireDiameter, meanDiameter: index * wireDiameter });
  const activeCoilsAt = (index: number) => rateOf(coilOf(index), 1, wire.shearModulus) / rate;
  const solidForce = (1 + options.overrun) * maxForce;
  const index = Math.min(
    indexAtStress(wire.shearYieldStrength / options.minSolidSafety, solidForce, wireDiameter),
    options.maxIndex,
    Math.cbrt(activeCoilsAt(1) / ACTIVE_COILS.least),
    maxOutsideDiameter / wireDiameter - 1,
  );
  const [coil, activeCoils] = [coilOf(index), activeCoilsAt(index)];
  if (isBelow(index, INDEX.least) || isAbove(activeCoils, options.maxCoils)) return undefined;
  const totalCoils = activeCoils + ends.inactive_coils;
  const solidLength = solidLengthOf(coil, totalCoils, ends);
  const freeLength = solidLength + solidForce / rate;
  if (isAbove(freeLength, Math.min(maxFreeLength, stableLengthOf(coil, wire, mounting)))) return undefined;
  const solidSafety = wire.shearYieldStrength / shearStress(solidForce, coil, "bergstrasser");
  return { ...coil, index, totalCoils, solidLength, freeLength, solidSafety, mass: massOf(coil, totalCoils, wire) };
}

/** The larger index at which a force gives the stress a: C = h + √(h² − 3a/4b). It is 0 where there is none. */
function indexAtStress(a: number, force: number, wireDiameter: number): number {
  const b = (8 * force) / (Math.PI * wireDiameter ** 2);
  const h = (2 * a - b) / (4 * b);
  const discriminant = h ** 2 - (3 * a) / (4 * b);
  return h > 0 && discriminant >= 0 ? h + Math.sqrt(discriminant) : 0;
}
