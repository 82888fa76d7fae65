// Working load limits. Sources: EN 13414-1:2003 for wire rope, and the EN 1492 color code for synthetic slings.
import { TONNE_FORCE, radians } from "../../common/constants";
import { impossible, uncovered } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { isAbove } from "../../common/tolerance";
import { pickStock } from "../numerics/ranking";
import { bendEfficiency } from "../ropes/sheaves";
import { listed } from "../table";
import { EDITION, bearingLegsOf, type LegAngle } from "./legs";
import * as tables from "./tables";

export interface Rigging {
  readonly type: (typeof tables.TYPES)[number];
  readonly hitch: "direct" | "choker" | "basket";
  readonly legs: number;
  readonly angle: LegAngle;
  readonly options: {
    readonly bearingLegs?: number;
    readonly method: "uniform" | "trigonometric";
    readonly chokeAngle: number;
    /** D/d round the load. */
    readonly bendRatio?: number;
  };
}

/** Where a tag's first band of angles ends. */
export const NARROW_ANGLE = 45;
const CHOKER_FACTORS = { "wire rope": 0.75, synthetic: 0.8 };

/** c: cos β, or as on the tag, which rates each band of angles at its widest. */
function angleFactor({ legs, angle: { beta }, options }: Rigging): number {
  if (options.method === "trigonometric") return Math.cos(radians(beta));
  if (legs === 1 && beta === 0) return 1;
  return isAbove(beta, NARROW_ANGLE) ? 0.5 : 0.7;
}

/** h: what the choke, or the bend round the load, leaves of a leg's rating. */
function hitchFactor({ type, hitch, options: { chokeAngle, bendRatio } }: Rigging): number {
  if (hitch === "choker") {
    const choke = tables.choke().find((row) => row.type === type && isAbove(chokeAngle, row.above_angle_deg));
    return CHOKER_FACTORS[type] * listed(choke).factor;
  }
  if (hitch === "direct" || type === "synthetic") return 1;
  if (bendRatio !== undefined) return bendEfficiency(bendRatio);
  throw impossible(
    t(
      "a wire rope loses strength in the bend; give the option bend_ratio, the load's diameter over the rope's.",
      "o cabo de aço perde resistência na dobra; informe a opção bend_ratio, o diâmetro da carga dividido pelo do cabo.",
    ),
    "type",
    "hitch",
  );
}

/** M = b c h, by which the rating of one leg in straight lift is multiplied. */
export function modeFactor(rigging: Rigging): number {
  const { hitch, legs, angle, options } = rigging;
  const parts = hitch === "basket" ? 2 * legs : legs;
  return bearingLegsOf(parts, angle, options.bearingLegs) * angleFactor(rigging) * hitchFactor(rigging);
}

/** The smallest listed sling that carries a load. */
export function selectSling(load: number, rigging: Rigging) {
  const { type, angle } = rigging;
  const factor = modeFactor(rigging);
  const requiredRating = load / factor;
  const stock = tables.slings().filter((row) => row.type === type);
  const sling = pickStock(stock, (row) => TONNE_FORCE * row.rating_t, requiredRating, "up");
  if (!sling) {
    const [needed, most] = [requiredRating / TONNE_FORCE, listed(stock.at(-1)).rating_t];
    throw uncovered(
      t(
        en`each leg needs a rating of ${needed} t, and the strongest listed has ${most} t.`,
        pt`cada perna precisa de capacidade de ${needed} t, e a maior listada tem ${most} t.`,
      ),
      "load",
      "type",
    );
  }
  const rating = TONNE_FORCE * sling.rating_t;
  const isWireRope = type === "wire rope";
  return {
    modeFactor: factor,
    requiredRating,
    size: isWireRope ? Number(sling.size) : sling.size,
    rating,
    workingLoad: factor * rating,
    usage: requiredRating / rating,
    edition: isWireRope ? EDITION : "EN 1492 color code",
    angle: angle.beta,
    isWireRope,
  };
}
