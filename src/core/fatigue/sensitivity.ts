import { INCH, KSI } from "../../common/constants";
import { uncovered } from "../../common/refusal";
import { t } from "../../common/text";
import { isAbove } from "../../common/tolerance";
import { interpolateHeld } from "../numerics/interpolate";
import type { Material } from "./materials";
import type { FatigueOptions, Loading, Method } from "./options";
import * as tables from "./tables";

/** q = 1 / (1 + √a/√r), for a notch radius r in mm. Source: Norton, chapter 6; Shigley, section 6-10. */
export function notchSensitivity(
  material: Material,
  radius: number,
  loading: Loading,
  options: FatigueOptions,
): number {
  if (options.q !== undefined) return options.q;
  const rootA = options.neuber ?? neuberConstant(material, loading, options.method) * Math.sqrt(INCH);
  return 1 / (1 + rootA / Math.sqrt(radius));
}

/** Kf = 1 + q (Kt − 1) */
export const fatigueNotchFactor = (kt: number, q: number): number => 1 + q * (kt - 1);

/** √a in √in. Below the table its first row holds, and above it 0: both err on the safe side. */
function neuberConstant({ family, ultimateStrength }: Material, loading: Loading, method: Method): number {
  if (family === "steel" && method === "shigley") return shigleyConstant(ultimateStrength / KSI, loading);
  const rows = tables.neuber().filter((row) => row.family === family);
  const strongest = rows.at(-1);
  if (!strongest) {
    throw uncovered(
      t(
        "Neuber's constant is tabulated for steel and aluminum only; give the option q or neuber.",
        "a constante de Neuber só é tabelada para aço e alumínio; informe a opção q ou neuber.",
      ),
      "family",
    );
  }
  const S = ultimateStrength / KSI + (family === "steel" && loading === "torsion" ? 20 : 0);
  if (isAbove(S, strongest.ultimate_ksi)) return 0;
  return interpolateHeld(
    rows,
    S,
    (row) => row.ultimate_ksi,
    (row) => row.sqrt_a_sqrt_in,
  );
}

/** Shigley's cubics for steel, in √in, from 50 ksi up. */
function shigleyConstant(ultimateKsi: number, loading: Loading): number {
  const S = Math.max(ultimateKsi, 50);
  const rootA =
    loading === "torsion"
      ? 0.19 - 2.51e-3 * S + 1.35e-5 * S ** 2 - 2.67e-8 * S ** 3
      : 0.246 - 3.08e-3 * S + 1.51e-5 * S ** 2 - 2.67e-8 * S ** 3;
  return Math.max(0, rootA);
}
