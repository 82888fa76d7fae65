import { approximateCenter, checkSmallFirst, type Pulleys } from "../drives/geometry";
import { findBelt, type BeltName } from "./belts";
import { wrapFactor, type PulleyKinds } from "./factors";
import { beltRating, type Edition, type Rating } from "./rating";
import type { Method } from "./sections";

export interface CapacityOptions {
  readonly edition: Edition;
  readonly pulleys: PulleyKinds;
  /** The user's own figures, in place of the tables'. */
  readonly basicPower?: number;
  readonly wrapFactor?: number;
  readonly lengthFactor?: number;
  readonly pitchLength?: number;
}

export interface Layout<Options = CapacityOptions> extends Pulleys {
  /** Of the small pulley, in rpm. */
  readonly speed: number;
  readonly belt: BeltName;
  readonly method: Method;
  readonly options: Options;
}

export interface Duty<Options = CapacityOptions & { readonly designFactor: number }> extends Layout<Options> {
  readonly power: number;
  readonly serviceFactor: number;
}

/** The power that one belt carries on this drive: Pa = (basic + additional) K₁ K₂. Source: Shigley, equation 17-17. */
export function beltCapacity(layout: Layout) {
  const { speed, smallDiameter, largeDiameter, method, options } = layout;
  checkSmallFirst(layout);
  const { section, belt, isStandard, ...tabulated } = findBelt(layout.belt, method, options);
  const pitchLength = options.pitchLength ?? tabulated.pitchLength;
  const center = approximateCenter(layout, pitchLength);
  const speedRatio = largeDiameter / smallDiameter;
  const rating: Rating =
    options.basicPower === undefined
      ? beltRating({ section, speed, smallDiameter, ratio: speedRatio, method, edition: options.edition })
      : { basicPower: options.basicPower, additionalPower: 0 };
  const k1 = options.wrapFactor ?? wrapFactor(layout, center, options.pulleys);
  const k2 = options.lengthFactor ?? tabulated.lengthFactor;
  const beltPower = (rating.basicPower + rating.additionalPower) * k1 * k2;
  return { belt, isStandard, pitchLength, center, speedRatio, ...rating, wrapFactor: k1, lengthFactor: k2, beltPower };
}

/** Pd = P Ks nd, and the belts that it takes, Pd / Pa. Source: Shigley, equations 17-19 and 17-20. */
export function beltsNeeded({ power, serviceFactor, options }: Duty, beltPower: number) {
  const designPower = power * serviceFactor * options.designFactor;
  const beltsRequired = designPower / beltPower;
  return { designPower, beltsRequired, wholeBelts: Math.max(1, Math.ceil(beltsRequired - 1e-9)) };
}
