// The strength and fatigue of a rope that runs over a sheave. Source: Shigley, chapter 17; CEFET-RJ for η_b.
import { ratioForLife } from "./fatigue";
import { metalArea, wireDiameter, type Wires } from "./ropes";
import { bendEfficiency, sheaveDiameter, type SheaveLevel } from "./sheaves";

export interface FatigueOptions {
  readonly bends: number;
  /** p / S_u, in place of `bends`. */
  readonly pressureRatio?: number;
  /** The fatigue curve already holds the effect of bending; `shigley` takes the bending load off as well. */
  readonly method: "shigley" | "pressure";
  readonly wireStrength?: number;
}

/** What a sheave does to a rope, whatever the tension: σ = E_r d_w / D, F_b = σ A_m and F_f = r S_u d D / 2. */
export function onSheave(wires: Wires, diameter: number, size: number | SheaveLevel, options: FatigueOptions) {
  const sheave = typeof size === "number" ? size : sheaveDiameter(wires.sheaveClass, diameter, size);
  const wireRatio = sheave / wireDiameter(wires, diameter);
  const bendingStress = wires.modulus / wireRatio;
  const bendingLoad = bendingStress * metalArea(wires, diameter);
  const pressureRatio = options.pressureRatio ?? ratioForLife(wires, options.bends);
  return {
    sheave,
    sheaveRatio: sheave / diameter,
    wireRatio,
    bendEfficiency: bendEfficiency(sheave / diameter),
    bendingStress,
    bendingLoad,
    pressureRatio,
    fatigueLoad: (pressureRatio * (options.wireStrength ?? wires.strength) * diameter * sheave) / 2,
    /** What the method takes off the fatigue load. */
    deduction: options.method === "shigley" ? bendingLoad : 0,
  };
}

export type Bend = ReturnType<typeof onSheave>;

/** The static factor is the smaller of η_b F_u / F_t and (F_u − F_b) / F_t. */
export function safetiesOf(bend: Bend, breakingForce: number, tension: number) {
  const efficiencySafety = (bend.bendEfficiency * breakingForce) / tension;
  const bendingSafety = (breakingForce - bend.bendingLoad) / tension;
  const fatigueSafety = (bend.fatigueLoad - bend.deduction) / tension;
  return { efficiencySafety, bendingSafety, staticSafety: Math.min(efficiencySafety, bendingSafety), fatigueSafety };
}

/** The sheave at which F_f = a D, less the deduction b / D, is just the wanted force c: D = (c + √(c² + 4ab)) / 2a. */
export function sheaveForFatigue({ sheave, fatigueLoad, deduction }: Bend, c: number): number {
  const [a, b] = [fatigueLoad / sheave, deduction * sheave];
  return (c + Math.sqrt(c ** 2 + 4 * a * b)) / (2 * a);
}
