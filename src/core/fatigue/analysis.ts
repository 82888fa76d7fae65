import { peakSafety, requiredSafety } from "./criteria";
import { yieldUnder } from "./materials";
import { effectiveMean, equivalentStress, meanStressRule, safetyFactor, sigmaStar } from "./mean-stress";
import { alternatingAt, meanAt, type NotchFactors } from "./notched";
import { orInfinite, type Part } from "./part";
import { cyclesAt, isLowCycle, snLine } from "./sn-line";

/** Safety and life of a notched part between two nominal stresses, in MPa. */
export function analyzePart(part: Part, notch: NotchFactors, extremes: readonly [number, number]) {
  const [maxStress, minStress] = [Math.max(...extremes), Math.min(...extremes)];
  const [rule, line] = [meanStressRule(part), snLine(part)];
  const alternating = alternatingAt(notch, ...extremes);
  const mean = effectiveMean(rule, meanAt(notch, ...extremes));
  const safety = safetyFactor(part, rule, alternating, mean);
  const yieldStrength = yieldUnder(part.loading, part.material);
  const isYieldKnown = yieldStrength !== undefined;
  const yieldSafety = isYieldKnown ? peakSafety(alternating, mean, yieldStrength) : Infinity;
  const equivalent = equivalentStress(rule, alternating, mean);
  const life = isLowCycle(line, equivalent) ? undefined : orInfinite(cyclesAt(line, equivalent));
  const { minSafetyFactor, minCycles, sigmaF } = part.options;
  // A part that is meant for a finite life works above its fatigue limit.
  const isForFiniteLife = minCycles !== undefined && minSafetyFactor === undefined;
  return {
    maxStress,
    minStress,
    ratio: maxStress === 0 ? undefined : minStress / maxStress,
    kt: notch.kt,
    kf: notch.kf,
    alternating,
    mean,
    ultimateStrength: part.ultimate,
    yieldStrength,
    snreal: part.snreal,
    sigmaStar: isYieldKnown ? sigmaStar(part, yieldStrength) : undefined,
    safetyFactor: orInfinite(safety),
    minSafetyFactor: isForFiniteLife ? undefined : requiredSafety(minSafetyFactor),
    yieldSafety: isYieldKnown ? orInfinite(yieldSafety) : undefined,
    m: line.m,
    b: line.b,
    equivalent: equivalent === Infinity ? undefined : equivalent,
    life,
    minCycles,
    /** A life that the S-N line does not give counts as none. */
    assuredLife: life ?? 0,
    estimatedSigmaF: part.criterion === "morrow" && sigmaF === undefined ? line.sigmaF : undefined,
  };
}

export type PartAnalysis = ReturnType<typeof analyzePart>;
