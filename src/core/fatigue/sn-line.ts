import { impossible, uncovered } from "../../common/refusal";
import { en, pt, t, type Text } from "../../common/text";
import { atMost, isAbove, isBelow } from "../../common/tolerance";
import { hasFatigueLimit, kneeCycles } from "./materials";
import type { BelowLimit } from "./options";
import type { Part } from "./part";

/** Where high-cycle fatigue begins. */
export const LEAST_CYCLES = 1000;
/** A longer life is infinite. */
const MOST_CYCLES = 1e30;

/** Basquin's line σ = 10^b / N^m, from S1000 at 10³ cycles to Snreal at the knee. Stresses in MPa. */
export interface SnLine {
  readonly f: number;
  readonly s1000: number;
  readonly snreal: number;
  readonly kneeCycles: number;
  readonly m: number;
  readonly b: number;
  /** 10^b */
  readonly a: number;
  /** Morrow's σf: the option, or the line's stress at one reversal. */
  readonly sigmaF: number;
  readonly belowLimit: BelowLimit;
  /** U, which a steep line of the user's own passes before it reaches 10³ cycles. */
  readonly ultimate: number;
}

/**
 *     m = log(S1000/Snreal) / log(Nk/1000)      b = log S1000 + 3m
 *
 * Source: Norton, chapter 6; Shigley, section 6-8. `usualTail` holds past the knee unless an option names another.
 */
export function snLine(part: Part, usualTail?: BelowLimit): SnLine {
  const { material, snreal, options } = part;
  const knee = options.kneeCycles ?? kneeCycles(material);
  const { f, s1000 } = startOfLine(part, knee);
  const m = Math.log10(s1000 / snreal) / Math.log10(knee / LEAST_CYCLES);
  const b = Math.log10(s1000) + 3 * m;
  const a = 10 ** b;
  const belowLimit = options.belowLimit ?? usualTail ?? (hasFatigueLimit(material) ? "infinite" : "extend");
  const sigmaF = options.sigmaF ?? a * 2 ** m;
  return { f, s1000, snreal, kneeCycles: knee, m, b, a, sigmaF, belowLimit, ultimate: part.ultimate };
}

/** The strength at 10³ cycles: f U, or where a slope k of the user's own puts it, Snreal (Nk/1000)^(1/k). */
function startOfLine(part: Part, knee: number): { f: number; s1000: number } {
  const { snreal, ultimate, options } = part;
  if (options.slope !== undefined) {
    if (options.f !== undefined) {
      throw impossible(
        t("each fixes the S-N line; give one.", "cada um define a curva S-N; informe só um."),
        "slope",
        "f",
      );
    }
    const s1000 = snreal * (knee / LEAST_CYCLES) ** (1 / options.slope);
    return { f: s1000 / ultimate, s1000 };
  }
  const f = options.f ?? strengthFraction(part);
  const s1000 = f * ultimate;
  if (isBelow(snreal, s1000)) return { f, s1000 };
  throw impossible(
    t(
      en`it must be below the strength at 1000 cycles, ${s1000} MPa.`,
      pt`deve ser menor que a resistência a 1000 ciclos, ${s1000} MPa.`,
    ),
    "snreal",
    "f",
  );
}

/** f = S1000/U. Shigley's, for steel, is read off the line from σr + 345 MPa at one reversal to σr/2 at 10⁶ cycles. */
function strengthFraction({ material, loading, options }: Part): number {
  if (options.method === "norton") return loading === "axial" ? 0.75 : 0.9;
  if (material.family !== "steel") return 0.9;
  const S = Math.min(material.ultimateStrength, 1400);
  const exponent = -Math.log10((S + 345) / (0.5 * S)) / Math.log10(2e6);
  return Math.min(0.9, ((S + 345) / S) * 2000 ** exponent);
}

/** The power k in N = Nk (Snreal/σ)^k past the knee: the line's own 1/m, or Haibach's 2/m − 1. */
const tailExponent = ({ m, belowLimit }: SnLine): number => (belowLimit === "haibach" ? 2 / m - 1 : 1 / m);

export const isLowCycle = (line: SnLine, stress: number): boolean => isAbove(stress, line.s1000);

/** Cycles to failure under a fully reversed stress that is not low-cycle; perhaps Infinity. */
export function cyclesAt(line: SnLine, stress: number): number {
  const isOnTail = line.belowLimit !== "extend" && atMost(stress, line.snreal);
  if (isOnTail && line.belowLimit === "infinite") return Infinity;
  const exponent = isOnTail ? tailExponent(line) : 1 / line.m;
  // Nk (Snreal/σ)^k, by logarithms: `**` takes twice as long, and a history has cycles by the hundred thousand.
  const cycles = line.kneeCycles * Math.exp(exponent * Math.log(line.snreal / stress));
  return cycles > MOST_CYCLES ? Infinity : cycles;
}

/** The fully reversed stress that lasts so many cycles. */
export function strengthAt(line: SnLine, cycles: number): number {
  if (isBelow(cycles, LEAST_CYCLES)) {
    throw uncovered(
      t(
        "the S-N line begins at 1000 cycles; fewer is low-cycle fatigue.",
        "a curva S-N começa em 1000 ciclos; abaixo disso a fadiga é de baixo ciclo.",
      ),
      "cycles",
    );
  }
  if (atMost(cycles, line.kneeCycles)) return belowUltimate(line, line.a / cycles ** line.m);
  if (line.belowLimit === "infinite") return line.snreal;
  return line.snreal * (line.kneeCycles / cycles) ** (1 / tailExponent(line));
}

function belowUltimate({ ultimate }: SnLine, stress: number): number {
  if (atMost(stress, ultimate)) return stress;
  throw uncovered(
    t(
      en`the S-N line gives ${stress} MPa there, above the ultimate strength, ${ultimate} MPa.`,
      pt`a curva S-N dá ${stress} MPa nesse ponto, acima da tensão de ruptura, ${ultimate} MPa.`,
    ),
    "cycles",
    "slope",
  );
}

export function lowCycleReason({ s1000 }: SnLine, stress: number): Text {
  return t(
    en`the equivalent stress, ${stress} MPa, is above the ${s1000} MPa that last 1000 cycles; the S-N line does not cover low-cycle fatigue.`,
    pt`a tensão equivalente, ${stress} MPa, passa dos ${s1000} MPa que duram 1000 ciclos; a curva S-N não cobre fadiga de baixo ciclo.`,
  );
}
