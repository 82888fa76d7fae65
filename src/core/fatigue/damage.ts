// The Palmgren-Miner rule, D = Σ n/N. Source: Shigley, section 6-15.
// Large cycles erase the fatigue limit, so here the S-N line goes on past its knee unless an option says otherwise.
import { uncovered } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { effectiveMean, equivalentStress, lacksYield, meanStressRule, noLifeReason, safetyFactor } from "./mean-stress";
import { alternatingAt, meanAt, type NotchFactors } from "./notched";
import { orInfinite, type Part } from "./part";
import { countRainflow } from "./rainflow";
import { cyclesAt, isLowCycle, snLine } from "./sn-line";

export function minerSum(blocks: Iterable<{ readonly count: number; readonly life: number }>): number {
  let damage = 0;
  for (const { count, life } of blocks) damage += count / life;
  return damage;
}

/** So many cycles between two nominal stresses, in MPa and in either order. */
export interface CycleBlock {
  readonly maxStress: number;
  readonly minStress: number;
  readonly count?: number;
  /** Its row in the user's table. */
  readonly row: number;
}

export function* spectrumDamage(part: Part, notch: NotchFactors, blocks: Iterable<CycleBlock>) {
  const [rule, line] = [meanStressRule(part), snLine(part, "extend")];
  for (const { maxStress: first, minStress: second, count = 1, row } of blocks) {
    const alternating = alternatingAt(notch, first, second);
    const mean = effectiveMean(rule, meanAt(notch, first, second));
    const safety = lacksYield(part) ? undefined : orInfinite(safetyFactor(part, rule, alternating, mean));
    const equivalent = equivalentStress(rule, alternating, mean);
    if (isLowCycle(line, equivalent)) {
      const reason = noLifeReason(rule, line, alternating, mean);
      throw uncovered(t(`in row ${row}, ${reason.en}`, `na linha ${row}, ${reason.pt}`), "cycles");
    }
    const life = cyclesAt(line, equivalent);
    yield {
      maxStress: Math.max(first, second),
      minStress: Math.min(first, second),
      count,
      alternating,
      mean,
      safetyFactor: safety,
      equivalent,
      life: orInfinite(life),
      damage: count / life,
    };
  }
}

/** Nominal stresses in MPa, and the cell in which each stood. */
export interface History {
  readonly values: Float64Array;
  readonly positionOf: (index: number) => number;
}

/** The damage of one pass of a history. It allocates nothing per cycle. */
export function historyDamage(part: Part, notch: NotchFactors, { values, positionOf }: History): number {
  const [rule, line] = [meanStressRule(part), snLine(part, "extend")];
  // A variable that a closure writes would be boxed anew for each cycle.
  const sum = { damage: 0 };

  function noLife(start: number, end: number, alternating: number, mean: number) {
    const reason = noLifeReason(rule, line, alternating, mean);
    const [from, to] = [positionOf(start), positionOf(end)];
    const cells = t(`cells ${from} and ${to}`, `células ${from} e ${to}`);
    return uncovered(t(en`in the cycle of ${cells}, ${reason}`, pt`no ciclo das ${cells}, ${reason}`), "history");
  }

  countRainflow(values, part.options.counting, (start, end, reversals) => {
    const first = values[start] as number;
    const second = values[end] as number;
    const alternating = alternatingAt(notch, first, second);
    const mean = meanAt(notch, first, second);
    const equivalent = equivalentStress(rule, alternating, mean);
    if (isLowCycle(line, equivalent)) throw noLife(start, end, alternating, mean);
    sum.damage += reversals / 2 / cyclesAt(line, equivalent);
  });
  return sum.damage;
}
