// A beam that is bent about its strong axis may tip sideways. Source: Timoshenko and Gere, Theory of Elastic Stability, chapter 6.

/** E / G of steel. */
export const MODULUS_RATIO = 2.6;

export interface OpenSection {
  /** Iy and J, in mm⁴. */
  readonly weakInertia: number;
  readonly torsionConstant: number;
  /** h, between the flanges, which resist warping; 0 for a flat bar. */
  readonly flangeDistance: number;
}

/**
 * M_cr = (π / L) √(E Iy G J + (π E Iy h / 2L)²), in N·m, and its ratio to `moment`. It is elastic, and holds for a
 * uniform moment between ends that cannot twist.
 */
export function lateralBuckling(section: OpenSection, span: number, modulus: number, moment: number) {
  const bending = modulus * section.weakInertia;
  const twisting = (modulus / MODULUS_RATIO) * section.torsionConstant;
  const warping = (Math.PI * bending * section.flangeDistance) / (2 * span);
  const bucklingMoment = (Math.PI * Math.sqrt(bending * twisting + warping ** 2)) / (1000 * span);
  return { bucklingMoment, bucklingSafety: bucklingMoment / moment };
}

/** A rectangle on edge: Iy = h b³ / 12, and J = (h b³ / 3)(1 − 0.63 b / h). */
export function flatBar(height: number, width: number): OpenSection {
  const weakInertia = (height * width ** 3) / 12;
  return { weakInertia, torsionConstant: 4 * weakInertia * (1 - (0.63 * width) / height), flangeDistance: 0 };
}
