import { uncovered } from "../../common/refusal";
import { t } from "../../common/text";
import { rectangularSection, roundSection } from "../beams/sections";
import { bendingStress, torsionalStress } from "../beams/stresses";
import { meanStressRule, safetyFactor } from "./mean-stress";
import { alternatingAt, meanAt, type NotchFactors } from "./notched";
import type { Part } from "./part";

/** The stress, in MPa, that 1 N or 1 N·m causes in a section of size 1 mm, and the power of the size by which it falls. */
function unitSection({ loading, options: { height } }: Part): { stress: number; power: number } {
  const isRound = height === undefined;
  const { area, sectionModulus } = isRound ? roundSection(1) : rectangularSection(height, 1);
  if (loading === "axial") return { stress: 1 / area, power: isRound ? 2 : 1 };
  if (loading === "bending") return { stress: bendingStress(1, sectionModulus), power: isRound ? 3 : 1 };
  if (isRound) return { stress: torsionalStress(1, sectionModulus), power: 3 };
  throw uncovered(
    t(
      "torsion is covered for round sections only; leave the height out.",
      "a torção só é coberta em seção circular; omita a altura.",
    ),
    "loading",
    "height",
  );
}

/**
 * The diameter, or the thickness of a rectangle, in mm, that has the wanted safety factor between two forces (N) or
 * moments (N·m). With Snreal, Kt and Kf constant, n grows as a power j of the size: size = (n / n₁)^(1/j).
 */
export function requiredSize(
  part: Part,
  notch: NotchFactors,
  loads: readonly [number, number],
  minSafetyFactor: number,
): number {
  if (part.criterion === "goodman sigma star") {
    throw uncovered(
      t(
        "its safety factor jumps at σ*, so it fixes no size; use goodman.",
        "seu fator de segurança salta em σ*, logo não define uma dimensão; use goodman.",
      ),
      "criterion",
    );
  }
  const { stress, power } = unitSection(part);
  const [alternating, mean] = [stress * alternatingAt(notch, ...loads), stress * meanAt(notch, ...loads)];
  const unitSafety = safetyFactor(part, meanStressRule(part), alternating, mean);
  if (unitSafety === Infinity) {
    throw uncovered(
      t(
        "any size would do; give a load other than 0.",
        "qualquer dimensão serviria; informe uma carga diferente de 0.",
      ),
      "loads",
    );
  }
  return (minSafetyFactor / unitSafety) ** (1 / power);
}
