// The Palmgren-Miner rule, D = Σ n/N. Source: Shigley, section 6-15.
// Large cycles erase the fatigue limit, so here the S-N line goes on past its knee unless an option says otherwise.
import { uncovered } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { effectiveMean, equivalentStress, meanStressRule, noLifeReason, safetyFactor } from "./mean-stress";
import { alternatingAt, meanAt, type NotchFactors } from "./notched";
import { orInfinite, type Part } from "./part";
import { countRainflow } from "./rainflow";
import { cyclesAt, isLowCycle, snLine } from "./sn-line";

export function minerSum(blocks: readonly { readonly count: number; readonly life: number }[]): number {
  return blocks.reduce((damage, { count, life }) => damage + count / life, 0);
}

/** So many cycles between two nominal stresses, in MPa and in either order. */
export interface CycleBlock {
  readonly maxStress: number;
  readonly minStress: number;
  readonly count?: number;
  /** Its row in the user's table. */
  readonly row: number;
}

export function spectrumDamage(part: Part, notch: NotchFactors, blocks: readonly CycleBlock[]) {
  const [rule, line] = [meanStressRule(part), snLine(part, "extend")];
  return blocks.map(({ maxStress: first, minStress: second, count = 1, row }) => {
    const alternating = alternatingAt(notch, first, second);
    const mean = effectiveMean(rule, meanAt(notch, first, second));
    const safety = safetyFactor(part, rule, alternating, mean);
    const equivalent = equivalentStress(rule, alternating, mean);
    if (isLowCycle(line, equivalent)) {
      const reason = noLifeReason(rule, line, alternating, mean);
      throw uncovered(t(`in row ${row}, ${reason.en}`, `na linha ${row}, ${reason.pt}`), "cycles");
    }
    const life = cyclesAt(line, equivalent);
    return {
      maxStress: Math.max(first, second),
      minStress: Math.min(first, second),
      count,
      alternating,
      mean,
      safetyFactor: orInfinite(safety),
      equivalent,
      life: orInfinite(life),
      damage: count / life,
    };
  });
}

/** Nominal stresses in MPa, and the cell in which each stood. */
export interface History {
  readonly values: Float64Array;
  readonly positions: Uint32Array;
}

/** The damage of one pass of a history. It allocates nothing per cycle. */
export function historyDamage(part: Part, notch: NotchFactors, { values, positions }: History): number {
  const [rule, line] = [meanStressRule(part), snLine(part, "extend")];
  const { starts, ends, reversals } = countRainflow(values, part.options.counting);
  let damage = 0;
  for (let i = 0; i < starts.length; i++) {
    const first = values[starts[i] as number] as number;
    const second = values[ends[i] as number] as number;
    const alternating = alternatingAt(notch, first, second);
    const mean = meanAt(notch, first, second);
    const equivalent = equivalentStress(rule, alternating, mean);
    if (isLowCycle(line, equivalent)) {
      const reason = noLifeReason(rule, line, alternating, mean);
      const [from, to] = [positions[starts[i] as number], positions[ends[i] as number]];
      const cells = t(`cells ${from} and ${to}`, `células ${from} e ${to}`);
      throw uncovered(t(en`in the cycle of ${cells}, ${reason}`, pt`no ciclo das ${cells}, ${reason}`), "history");
    }
    damage += (reversals[i] as number) / 2 / cyclesAt(line, equivalent);
  }
  return damage;
}
