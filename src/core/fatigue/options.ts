export type Method = "norton" | "shigley";
export type Loading = "bending" | "axial" | "torsion";
export type Counting = "repeating" | "astm";

export const MATERIAL_FAMILIES = ["steel", "cast iron", "aluminum", "annealed aluminum", "copper"] as const;
export type MaterialFamily = (typeof MATERIAL_FAMILIES)[number];

/** How the S-N line goes on past its knee. */
export type BelowLimit = "infinite" | "extend" | "haibach";

export type Criterion =
  "goodman" | "goodman line" | "goodman sigma star" | "soderberg" | "gerber" | "asme elliptic" | "morrow" | "swt";

/** The settings that all fatigue calculations share. A figure that is given replaces the computed one. */
export interface FatigueOptions {
  readonly method: Method;
  /** Of a material that is given by its strength. */
  readonly family: MaterialFamily;
  readonly yieldStrength?: number;
  readonly sn?: number;
  readonly cLoad?: number;
  readonly cReliab?: number;
  readonly cSurf?: number;
  readonly cSize?: number;
  readonly cTemp?: number;
  readonly q?: number;
  /** Neuber's √a, in √mm. */
  readonly neuber?: number;
  /** Strength at 10³ cycles over the ultimate strength. */
  readonly f?: number;
  /** An S-N line of the user's own: k in N = Nk (Snreal/σ)^k, and Nk. */
  readonly slope?: number;
  readonly kneeCycles?: number;
  /** Morrow's fatigue strength coefficient σf, in MPa. */
  readonly sigmaF?: number;
  readonly criterion: Criterion;
  readonly meanFactor?: "kt" | "kf";
  readonly belowLimit?: BelowLimit;
  readonly counting: Counting;
  /** Of a rectangular section, in mm. */
  readonly height?: number;
  /** What a part is checked against. */
  readonly minSafetyFactor?: number;
  readonly minCycles?: number;
}
