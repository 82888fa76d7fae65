// Two opposed bearings, adjusted to zero clearance without preload. Source: SKF, Rolling bearings.
import { ofPart, passes } from "../../common/check";
import { uncovered } from "../../common/refusal";
import { t } from "../../common/text";
import { without } from "../../common/without";
import { listed } from "../table";
import { analyzeBearing, lifeConditions, type BearingAnalysis, type LifeOptions } from "./analysis";
import { isFortyDegrees, type Bearing, type Edition } from "./bearing";
import { BEARING_CHECKS } from "./checks";
import { inHours, systemLife } from "./life";

export interface Pair {
  readonly bearingA: Bearing;
  readonly bearingB: Bearing;
  readonly radialA: number;
  readonly radialB: number;
  /** The external force on the shaft, positive from A toward B. */
  readonly axial: number;
  readonly speed?: number;
  readonly arrangement: "X" | "O";
  readonly options: LifeOptions & {
    readonly method?: Edition;
    readonly serviceFactor: number;
    readonly minLife?: number;
    readonly minStaticSafety?: number;
  };
}

/** The axial force that a radial load raises: 0.5 Fr / Y if tapered; else e Fr, or 0.88 Fr at 40° by SKF's 2018 rule. */
function inducedLoad(bearing: Bearing, radial: number, method: Edition = bearing.method): number {
  if (bearing.type === "tapered") return (0.5 * radial) / listed(bearing.y);
  return (method === "skf2018" && isFortyDegrees(bearing) ? 0.88 : listed(bearing.e)) * radial;
}

/** Each bearing carries at least its own induced load, and Fa_B − Fa_A = K. That covers the makers' six load cases. */
export function analyzePair(pair: Pair) {
  const { bearingA, bearingB, speed, options } = pair;
  if (bearingA.type !== bearingB.type || (bearingA.type !== "angular" && bearingA.type !== "tapered")) {
    throw uncovered(
      t(
        "give two angular contact bearings or two tapered bearings.",
        "informe dois rolamentos de contato angular ou dois de rolos cônicos.",
      ),
      "bearingA",
      "bearingB",
    );
  }
  const { serviceFactor, method, minLife } = options;
  const [radialA, radialB] = [serviceFactor * pair.radialA, serviceFactor * pair.radialB];
  const [inducedA, inducedB] = [inducedLoad(bearingA, radialA, method), inducedLoad(bearingB, radialB, method)];
  const K = serviceFactor * (pair.arrangement === "X" ? pair.axial : -pair.axial);
  const settings = { ...options, clearance: "normal", lookup: "linear" } as const;
  const service = { ...lifeConditions(options), speed, minLife, options: settings };
  const a = analyzeBearing(bearingA, { ...service, radial: radialA, axial: Math.max(inducedA, inducedB - K) });
  const b = analyzeBearing(bearingB, { ...service, radial: radialB, axial: Math.max(inducedB, inducedA + K) });
  const l10System = systemLife(a.l10, b.l10, bearingA.element);
  return {
    inducedA,
    inducedB,
    a,
    b,
    l10System,
    l10hSystem: speed && inHours(l10System, speed),
    verdictA: passes(SIDE_CHECKS, a),
    verdictB: passes(SIDE_CHECKS, b),
  };
}

export const SIDES = [t("Bearing A", "Rolamento A"), t("Bearing B", "Rolamento B")] as const;

const SIDE_CHECKS = without(BEARING_CHECKS, "needsOpposedBearing");

export const PAIR_CHECKS = {
  ...ofPart<"a", BearingAnalysis>(SIDE_CHECKS, "a", SIDES[0]),
  ...ofPart<"b", BearingAnalysis>(SIDE_CHECKS, "b", SIDES[1]),
};
