// A mean stress σm beside an alternating stress σa, both in MPa and with their notch factors.
// Source: Shigley, section 6-12; Norton, chapter 6; for σ*, FEI, Elementos de Máquinas II.
import { impossible, uncovered } from "../../common/refusal";
import { en, pt, t, type Text } from "../../common/text";
import { atLeast, atMost } from "../../common/tolerance";
import { ellipticSafety, gerberSafety, goodmanSafety, peakSafety, soderbergSafety } from "./criteria";
import { knownYield } from "./materials";
import type { Criterion } from "./options";
import type { Part } from "./part";
import { cyclesAt, isLowCycle, lowCycleReason, snLine, type SnLine } from "./sn-line";

/** A part's criterion, with what it needs worked out once for any number of cycles. */
export interface MeanStressRule {
  readonly criterion: Criterion;
  /** U */
  readonly ultimate: number;
  /** Where the criterion's line meets the axis of mean stress: U, Y or σf. */
  readonly intercept: number;
  /** A shear stress has no compressive side, so its mean counts by magnitude. */
  readonly isShear: boolean;
}

export function meanStressRule(part: Part<number | undefined>): MeanStressRule {
  const { criterion, ultimate, loading } = part;
  return { criterion, ultimate, intercept: interceptOf(part), isShear: loading === "torsion" };
}

function interceptOf(part: Part<number | undefined>): number {
  const { criterion, snreal, options } = part;
  if (criterion === "soderberg" || criterion === "asme elliptic") return knownYield(part.loading, part.material);
  if (criterion !== "morrow") return part.ultimate;
  if (options.sigmaF !== undefined) return options.sigmaF;
  if (snreal !== undefined) return snLine({ ...part, snreal }).sigmaF;
  throw impossible(
    t("morrow needs it, or else the option sigma_f.", "morrow exige este valor, ou a opção sigma_f."),
    "snreal",
  );
}

export const effectiveMean = (rule: MeanStressRule, mean: number): number => (rule.isShear ? Math.abs(mean) : mean);

/** σ* = U (Y − Snreal)/(U − Snreal): the mean stress at which Goodman's line meets the yield line. */
export function sigmaStar({ ultimate, snreal }: Part, yieldStrength: number): number {
  return (ultimate * (yieldStrength - snreal)) / (ultimate - snreal);
}

/** n for both stresses growing in proportion; Infinity without stress. A part that breaks at once never passes. */
export function safetyFactor(part: Part, rule: MeanStressRule, alternating: number, signedMean: number): number {
  const mean = effectiveMean(rule, signedMean);
  return Math.min(criterionSafety(part, rule, alternating, mean), peakSafety(alternating, mean, part.ultimate));
}

/** Whether the safety factor, alone of the results, needs a yield strength that is not known. */
export const lacksYield = ({ criterion, material }: Part): boolean =>
  material.yieldStrength === undefined && (criterion === "goodman" || criterion === "goodman sigma star");

function criterionSafety(part: Part, { intercept }: MeanStressRule, alternating: number, mean: number): number {
  const { snreal } = part;
  // A compressive mean gets no credit, but with Morrow and with Smith, Watson and Topper.
  const point = [alternating, Math.max(mean, 0), snreal, intercept] as const;
  const yieldStrength = () => knownYield(part.loading, part.material);
  const againstYield = () => peakSafety(alternating, mean, yieldStrength());
  switch (part.criterion) {
    case "goodman":
      return Math.min(goodmanSafety(...point), againstYield());
    case "goodman line":
      return goodmanSafety(...point);
    case "goodman sigma star":
      if (mean < 0) return Math.min(goodmanSafety(...point), againstYield());
      return atMost(mean, sigmaStar(part, yieldStrength())) ? goodmanSafety(...point) : againstYield();
    case "soderberg":
      return Math.min(soderbergSafety(...point), againstYield());
    case "gerber":
      return gerberSafety(...point);
    case "asme elliptic":
      return ellipticSafety(...point);
    case "morrow": {
      const safety = goodmanSafety(alternating, mean, snreal, intercept);
      return safety < 0 ? Infinity : safety;
    }
    case "swt":
      return snreal / smithWatsonTopper(alternating, mean);
  }
}

/** √(σa σmax), and 0 for a cycle that is compressive throughout. */
function smithWatsonTopper(alternating: number, mean: number): number {
  return Math.sqrt(alternating * Math.max(alternating + mean, 0));
}

/** σ′, the fully reversed stress that does the same damage; Infinity if the part fails statically. */
export function equivalentStress(rule: MeanStressRule, alternating: number, signedMean: number): number {
  const { criterion, ultimate, intercept } = rule;
  const mean = effectiveMean(rule, signedMean);
  const share = (criterion === "morrow" ? mean : Math.max(mean, 0)) / intercept;
  if (atLeast(alternating + Math.abs(mean), ultimate) || atLeast(share, 1)) return Infinity;
  if (criterion === "swt") return smithWatsonTopper(alternating, mean);
  if (criterion === "gerber") return alternating / (1 - share ** 2);
  if (criterion === "asme elliptic") return alternating / Math.sqrt(1 - share ** 2);
  return alternating / (1 - share);
}

export function staticFailureReason({ ultimate, intercept }: MeanStressRule, alternating: number, mean: number): Text {
  const peak = alternating + Math.abs(mean);
  return atLeast(peak, ultimate)
    ? t(
        en`the part fails statically: the peak stress, ${peak} MPa, must stay below the ultimate strength, ${ultimate} MPa.`,
        pt`a peça falha estaticamente: a tensão de pico, ${peak} MPa, deve ficar abaixo da de ruptura, ${ultimate} MPa.`,
      )
    : t(
        en`the part fails statically: this criterion needs a mean stress below ${intercept} MPa.`,
        pt`a peça falha estaticamente: este critério exige tensão média abaixo de ${intercept} MPa.`,
      );
}

/** Why a cycle whose σ′ is above the S-N line has no life. */
export function noLifeReason(rule: MeanStressRule, line: SnLine, alternating: number, mean: number): Text {
  const stress = equivalentStress(rule, alternating, mean);
  return stress === Infinity ? staticFailureReason(rule, alternating, mean) : lowCycleReason(line, stress);
}

export function coveredEquivalent(part: Part<number | undefined>, alternating: number, mean: number): number {
  const rule = meanStressRule(part);
  const stress = equivalentStress(rule, alternating, mean);
  if (stress === Infinity) throw uncovered(staticFailureReason(rule, alternating, mean), "alternating", "mean");
  return stress;
}

/** The cycles that the S-N line gives at σ′. Yield is not checked. */
export function fatigueLife(part: Part, alternating: number, mean: number): number {
  const [rule, line] = [meanStressRule(part), snLine(part)];
  const stress = equivalentStress(rule, alternating, mean);
  if (isLowCycle(line, stress)) throw uncovered(noLifeReason(rule, line, alternating, mean), "alternating", "mean");
  return cyclesAt(line, stress);
}
