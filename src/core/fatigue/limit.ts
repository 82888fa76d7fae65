import { uncovered } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { atLeast, isBelow } from "../../common/tolerance";
import { solveRising } from "../numerics/root";
import * as factors from "./factors";
import {
  LEAST_STRENGTH,
  hasFatigueLimit,
  kneeCycles,
  materialOfStrength,
  strengthAtPlateau,
  type Material,
} from "./materials";
import type { FatigueOptions, Loading } from "./options";

/** What sets a part apart from the polished specimen. */
export interface Service {
  /** Of a rotating round section, or the equivalent one, in mm. */
  readonly diameter: number;
  readonly loading: Loading;
  readonly finish: factors.Finish;
  readonly reliability: number;
  /** In °C. */
  readonly temperature: number;
  readonly otherFactor: number;
  readonly options: FatigueOptions;
}

/**
 * Fatigue limit of a part, in MPa, by Marin's equation. The notch is not in it: Kf goes on the stress.
 *
 *     Snreal = Cload · Creliab · Cother · Csurf · Csize · Ctemp · Sn
 *
 * Source: Norton, chapter 6; Shigley, section 6-9.
 */
export function fatigueLimit(material: Material, service: Service) {
  const { diameter, loading, finish, reliability, temperature, otherFactor: cOther, options } = service;
  const cLoad = options.cLoad ?? factors.loadFactor(loading, options.method);
  const cReliab = options.cReliab ?? factors.reliabilityFactor(reliability);
  const cSurf = options.cSurf ?? factors.surfaceFactor(material.ultimateStrength, finish);
  const cSize = options.cSize ?? factors.sizeFactor(diameter, loading, options.method);
  const cTemp = options.cTemp ?? factors.temperatureFactorOf(material, temperature, options.method);
  const cTotal = cLoad * cReliab * cOther * cSurf * cSize * cTemp;
  return { cLoad, cReliab, cOther, cSurf, cSize, cTemp, cTotal, snreal: cTotal * material.sn };
}

export function marinReport(material: Material, service: Service) {
  const limit = fatigueLimit(material, service);
  return {
    material: material.name,
    ultimateStrength: material.ultimateStrength,
    sn: material.sn,
    ...limit,
    kneeCycles: service.options.kneeCycles ?? kneeCycles(material),
    hasFatigueLimit: hasFatigueLimit(material),
    isLargeSection: service.options.cSize === undefined && limit.cSize === factors.LARGE_SECTION_FACTOR,
  };
}

/** The least ultimate strength, in MPa, that gives a part the wanted Snreal. Past the plateau of Sn, none helps. */
export function requiredStrength(snreal: number, service: Service): number {
  const { family } = service.options;
  const limitAt = (strength: number) => fatigueLimit(materialOfStrength(strength, family), service).snreal;
  if (atLeast(limitAt(LEAST_STRENGTH), snreal)) return LEAST_STRENGTH;
  const strongest = strengthAtPlateau(family);
  const best = limitAt(strongest);
  if (isBelow(best, snreal)) {
    throw uncovered(
      t(
        en`this part reaches ${best} MPa at most, with an ultimate strength of ${strongest} MPa; improve the finish or lower the stress.`,
        pt`esta peça atinge no máximo ${best} MPa, com tensão de ruptura de ${strongest} MPa; melhore o acabamento ou reduza a tensão.`,
      ),
      "snreal",
    );
  }
  return solveRising(limitAt, snreal, LEAST_STRENGTH, strongest);
}
