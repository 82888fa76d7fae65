import { impossible } from "../../common/refusal";
import { t } from "../../common/text";
import type { Bearing } from "./bearing";
import { inHours, ratingLife, reliabilityFactor, requiredRating } from "./life";
import { limitsOf } from "./limits";
import { equivalentLoad, staticLoad, staticSafety, type FactorSettings, type Loads } from "./loads";
import { modification, type Lubrication } from "./lubrication";

export interface LifeOptions extends Partial<Lubrication> {
  readonly reliability: number;
}

export interface CheckOptions extends FactorSettings, LifeOptions {
  readonly minStaticSafety?: number;
}

/** What modifies the basic life. It is the same for every bearing and step of a calculation. */
export interface LifeConditions {
  readonly a1: number;
  readonly lubrication?: Lubrication;
}

/** How a bearing is used. The loads already hold the service factor. */
export interface Service extends Loads, LifeConditions {
  readonly speed?: number;
  readonly minLife?: number;
  readonly options: CheckOptions;
}

export function lifeConditions({ reliability, viscosity, contamination }: LifeOptions): LifeConditions {
  if (viscosity === undefined && contamination !== undefined) {
    throw impossible(
      t(
        "it counts only with the oil's viscosity; give the option viscosity too.",
        "só conta com a viscosidade do óleo; informe também a opção viscosity.",
      ),
      "contamination",
    );
  }
  const lubrication = viscosity === undefined ? undefined : { viscosity, contamination: contamination ?? "typical" };
  return { a1: reliabilityFactor(reliability), lubrication };
}

/** Lnmh = a1 a_iso L10h, and the rating that would just give `minLife`. */
export function lifeAt(bearing: Bearing, load: number, speed: number, conditions: LifeConditions, minLife?: number) {
  const { a1, lubrication } = conditions;
  const l10h = inHours(ratingLife(bearing.c, load, bearing.element), speed);
  const modified = lubrication && modification(bearing, load, speed, lubrication);
  const factor = a1 * (modified?.aIso ?? 1);
  const required = minLife && requiredRating(load, speed, minLife / factor, bearing.element);
  return { l10h, a1, life: factor * l10h, requiredRating: required, modified };
}

/** The loads, life and static safety of one bearing or set. Without a speed it has no life in hours. */
export function analyzeBearing(bearing: Bearing, service: Service) {
  const { designation, edition, type, bore, outer, width, c, c0, element } = bearing;
  const { radial, axial, speed, minLife, options } = service;
  const dynamic = equivalentLoad(bearing, service, options);
  const running = speed === undefined ? undefined : lifeAt(bearing, dynamic.load, speed, service, minLife);
  const p0 = staticLoad(bearing, service);
  return {
    ...{ bearing, designation, edition, type, bore, outer, width, c, c0 },
    ...{ radial, axial, speed, minLife },
    ...dynamic,
    ...running,
    ...running?.modified,
    ...limitsOf(bearing, speed, options),
    l10: ratingLife(c, dynamic.load, element),
    staticLoad: p0,
    staticSafety: staticSafety(bearing, p0),
  };
}

export type BearingAnalysis = ReturnType<typeof analyzeBearing>;
