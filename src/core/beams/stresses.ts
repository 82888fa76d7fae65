// Nominal stresses in a bar, in MPa, for moments in N·m and a section modulus W in mm³. Source: Shigley, chapters 3 and 5.

/** σ = M / W */
export function bendingStress(moment: number, sectionModulus: number): number {
  return (1000 * moment) / sectionModulus;
}

/** τ = T / 2W, in a round section. */
export function torsionalStress(torque: number, sectionModulus: number): number {
  return bendingStress(torque, 2 * sectionModulus);
}

/** σ′ = √(σ² + 3τ²) */
export function vonMisesStress(normal: number, shear: number): number {
  return Math.hypot(normal, Math.sqrt(3) * shear);
}
