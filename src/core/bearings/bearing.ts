import { impossible, uncovered } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { atMost, isOn } from "../../common/tolerance";
import { listed } from "../table";
import * as tables from "./tables";

export type Edition = (typeof tables.EDITIONS)[number];
export type BearingSet = (typeof tables.SETS)[number];
export type BearingType = (typeof tables.TYPES)[number];
export type RollingElement = "ball" | "roller";

const FIGURES = [
  "bore",
  "outer",
  "width",
  "c",
  "c0",
  "pu",
  "f0",
  "e",
  "x",
  "y1",
  "y",
  "y0",
  "referenceSpeed",
  "maxSpeed",
  "mass",
] as const;
type Figure = (typeof FIGURES)[number];

/** What a catalog says of a bearing, in house units. `y1` is the axial factor up to `e`, and `y` the one above it. */
export type Properties = { readonly type?: BearingType } & { readonly [Name in Figure]?: number };

export interface Identity {
  readonly designation: string;
  readonly edition: Edition | "custom";
  /** The method that goes with its ratings. */
  readonly method: Edition;
  readonly series?: string;
  readonly source?: string;
  /** A seal or shield was named, so `maxSpeed` is an estimate from the open bearing's. */
  readonly isSealed?: boolean;
  /** Where the catalog has no limiting speed: that of the next smaller bearing of the series, which is higher. */
  readonly speedBound?: number;
}

/** A bearing or a matched set, with the factors of its type filled in. */
export interface Bearing extends Identity, Properties {
  readonly type: BearingType;
  readonly element: RollingElement;
  readonly set: BearingSet;
  readonly c: number;
  readonly c0: number;
  readonly x0?: number;
  /** The properties before any was filled in. */
  readonly stated: Properties;
}

export const CUSTOM: Identity = { designation: "custom", edition: "custom", method: "skf2018" };

/** The limit e of a 40° contact angle. */
const E_OF_40_DEGREES = 1.14;
/** The share of a single bearing's speed that a matched set may run at. */
export const SET_SPEED_FACTOR = 0.8;

/** The factors that vary from size to size, so that the type cannot supply them. */
const OWN_FACTORS: Partial<Record<BearingType, readonly Figure[]>> = {
  tapered: ["e", "y", "y0"],
  self_aligning: ["e", "y1", "y", "y0"],
  spherical: ["e", "y1", "y", "y0"],
};

export function typeFactors(type: BearingType, set: BearingSet = "single") {
  return listed(tables.typeFactors().find((row) => row.type === type && row.set === set));
}

/** A bearing from its properties. `suffix` ends their names in a message, where two bearings are described. */
export function describedBearing(identity: Identity, stated: Properties, suffix = ""): Bearing {
  const { type = "deep_groove", c, c0, bore, outer } = stated;
  const lacking = (["c", "c0", ...(OWN_FACTORS[type] ?? [])] as const).filter((name) => !stated[name]);
  if (lacking.length > 0 || c === undefined || c0 === undefined) {
    const names = lacking.map((name) => name + suffix);
    throw impossible(
      t(
        en`a ${type} bearing of your own also needs: ${names}.`,
        pt`um rolamento próprio do tipo ${type} exige também: ${names}.`,
      ),
      "bearing",
      "rating",
    );
  }
  if (bore !== undefined && outer !== undefined && atMost(outer, bore)) {
    throw impossible(
      t(
        en`outer${suffix}, ${outer} mm, must be larger than bore${suffix}, ${bore} mm.`,
        pt`outer${suffix}, de ${outer} mm, deve ser maior que bore${suffix}, de ${bore} mm.`,
      ),
      "bearing",
      "rating",
    );
  }
  const usual = typeFactors(type);
  const { e = usual.e, x = usual.x, y1 = usual.y1, y = usual.y, y0 = usual.y0 } = stated;
  const { designation, edition, method, series, source, isSealed, speedBound } = identity;
  const { width, pu, f0, referenceSpeed, maxSpeed, mass } = stated;
  // Written out, since a selection reads a thousand of these, and objects of one shape are read fastest.
  // prettier-ignore
  return {
    designation, edition, method, series, source, isSealed, speedBound, type, element: usual.element, set: "single",
    bore, outer, width, c, c0, pu, f0, e, x, y1, y, x0: usual.x0, y0, referenceSpeed, maxSpeed, mass, stated,
  };
}

/** A catalog bearing with the user's figures in place of its own, or a bearing that has only the user's. */
export function withProperties(bearing: Bearing | "custom", given: Properties, suffix = ""): Bearing {
  const names = (["type", ...FIGURES] as const).filter((name) => given[name] !== undefined);
  if (bearing !== "custom" && names.length === 0) return bearing;
  const own: Properties = Object.fromEntries(names.map((name) => [name, given[name]]));
  if (bearing === "custom") return describedBearing(CUSTOM, own, suffix);
  const isSealed = bearing.isSealed && own.maxSpeed === undefined;
  return describedBearing({ ...bearing, edition: "custom", isSealed }, { ...bearing.stated, ...own }, suffix);
}

export function isFortyDegrees({ type, e }: Bearing): boolean {
  return type === "angular" && isOn(listed(e), E_OF_40_DEGREES);
}

/** Two like bearings side by side, rated as one. Source: SKF, Rolling bearings, angular contact ball bearings. */
export function inSet(bearing: Bearing, set: BearingSet): Bearing {
  if (set === "single") return bearing;
  if (!isFortyDegrees(bearing)) {
    throw uncovered(
      t(
        "a set is made of 40° angular contact bearings (e = 1.14), such as series 72 and 73.",
        "um conjunto é feito de rolamentos de contato angular de 40° (e = 1,14), como os das séries 72 e 73.",
      ),
      "bearing",
      "rating",
      "set",
    );
  }
  const { c_factor, c0_factor, e, x, y1, y, x0, y0 } = typeFactors(bearing.type, set);
  const { c, c0, pu } = bearing;
  const [maxSpeed, speedBound] = [bearing.maxSpeed, bearing.speedBound].map(
    (speed) => speed && speed * SET_SPEED_FACTOR,
  );
  const ratings = { c: c * c_factor, c0: c0 * c0_factor, pu: pu && pu * c0_factor };
  return { ...bearing, ...ratings, set, e, x, y1, y, x0, y0, maxSpeed, speedBound };
}

/** dm = (d + D) / 2 */
export function meanDiameter({ bore, outer }: Properties): number | undefined {
  return bore === undefined || outer === undefined ? undefined : (bore + outer) / 2;
}
