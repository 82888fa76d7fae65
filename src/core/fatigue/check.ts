import { en, pt, t } from "../../common/text";
import { isBelow } from "../../common/tolerance";
import { warnings } from "../../common/warning";
import { peakSafety } from "./criteria";
import { yieldUnder } from "./materials";
import { effectiveMean, equivalentStress, meanStressRule, safetyFactor, sigmaStar } from "./mean-stress";
import { alternatingAt, meanAt, type NotchFactors } from "./notched";
import { orInfinite, type Part } from "./part";
import { cyclesAt, isLowCycle, snLine } from "./sn-line";

/** Safety and life of a notched part between two nominal stresses, in MPa. */
export function checkPart(part: Part, notch: NotchFactors, extremes: readonly [number, number]) {
  const [maxStress, minStress] = [Math.max(...extremes), Math.min(...extremes)];
  const [rule, line] = [meanStressRule(part), snLine(part)];
  const alternating = alternatingAt(notch, ...extremes);
  const mean = effectiveMean(rule, meanAt(notch, ...extremes));
  const safety = safetyFactor(part, rule, alternating, mean);
  const yieldStrength = yieldUnder(part.loading, part.material);
  const isYieldKnown = yieldStrength !== undefined;
  const yieldSafety = isYieldKnown ? peakSafety(alternating, mean, yieldStrength) : Infinity;
  const equivalent = equivalentStress(rule, alternating, mean);
  const failsStatically = equivalent === Infinity;
  const hasLife = !isLowCycle(line, equivalent);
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
    yieldSafety: isYieldKnown ? orInfinite(yieldSafety) : undefined,
    m: line.m,
    b: line.b,
    equivalent: failsStatically ? undefined : equivalent,
    life: hasLife ? orInfinite(cyclesAt(line, equivalent)) : undefined,
    warnings: warnings({
      low_safety_factor:
        isBelow(safety, 1) &&
        t(
          en`The safety factor, ${safety}, is below 1: the part does not meet this criterion.`,
          pt`O fator de segurança, ${safety}, é menor que 1: a peça não atende a este critério.`,
        ),
      low_yield_safety:
        isBelow(yieldSafety, 1) &&
        t(
          "The peak stress is above the yield strength: the part yields in the first cycle.",
          "A tensão de pico passa da de escoamento: a peça escoa no primeiro ciclo.",
        ),
      unknown_yield_strength:
        !isYieldKnown &&
        t(
          "Yield was not checked: give the option yield_strength.",
          "O escoamento não foi verificado: informe a opção yield_strength.",
        ),
      static_failure:
        failsStatically &&
        t(
          "The part fails statically, so it has no equivalent stress and no life.",
          "A peça falha estaticamente, logo não tem tensão equivalente nem vida.",
        ),
      low_cycle:
        !failsStatically &&
        !hasLife &&
        t(
          "The life is under 1000 cycles, where the S-N line does not hold.",
          "A vida é menor que 1000 ciclos, onde a curva S-N não vale.",
        ),
      estimated_sigma_f:
        part.criterion === "morrow" &&
        part.options.sigmaF === undefined &&
        t(
          en`σf = ${line.sigmaF} MPa comes from the part's S-N line, and may be far above the metal's, so that the mean stress hardly counts: give the option sigma_f.`,
          pt`σf = ${line.sigmaF} MPa vem da curva S-N da peça e pode ficar muito acima do valor do metal, de modo que a tensão média quase não conta: informe a opção sigma_f.`,
        ),
    }),
  };
}
