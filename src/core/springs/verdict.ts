import { en, pt, t, type Text } from "../../common/text";
import { isAbove, isBelow } from "../../common/tolerance";
import { warnings } from "../../common/warning";
import type { Spring, SpringAnalysis } from "./check";
import { ACTIVE_COILS, ADVISED_OVERRUN, ADVISED_SOLID_SAFETY, INDEX } from "./coil";

/** The checks of a spring. Those that fail lead its warnings; the advice after them does not change the verdict. */
export function judgeSpring({ maxForce, freeLength }: Spring, analysis: SpringAnalysis) {
  const { solidForce, stableLength, fatigueSafety } = analysis;
  const faults = {
    travel_check:
      isAbove(maxForce, solidForce) &&
      t(
        en`The spring closes solid at ${solidForce} N, before the ${maxForce} N asked.`,
        pt`A mola fecha em bloco com ${solidForce} N, antes dos ${maxForce} N pedidos.`,
      ),
    buckling_check:
      isAbove(freeLength, stableLength) &&
      t(
        en`The free length, ${freeLength} mm, is above the stable ${stableLength} mm: guide the spring on a rod or in a hole.`,
        pt`O comprimento livre, de ${freeLength} mm, supera o estável, de ${stableLength} mm: guie a mola num pino ou num furo.`,
      ),
    static_check: yields(t("At the greatest force", "Na força máxima"), analysis.maxStress, analysis),
    solid_check: yields(t("Closed solid", "Fechada em bloco"), analysis.solidStress, analysis),
    fatigue_check:
      fatigueSafety !== undefined &&
      isBelow(fatigueSafety, 1) &&
      t(
        en`The safety factor against fatigue, ${fatigueSafety}, is under 1.`,
        pt`O fator de segurança à fadiga, ${fatigueSafety}, é menor que 1.`,
      ),
  };
  const failed = warnings(faults);
  return {
    travelCheck: !faults.travel_check,
    bucklingCheck: !faults.buckling_check,
    staticCheck: !faults.static_check,
    solidCheck: !faults.solid_check,
    fatigueCheck: fatigueSafety === undefined ? undefined : !faults.fatigue_check,
    verdict: failed.length === 0,
    warnings: [...failed, ...advice(analysis)],
  };
}

function yields(when: Text, stress: number, { shearYieldStrength }: SpringAnalysis): Text | false {
  return (
    isBelow(shearYieldStrength, stress) &&
    t(
      en`${when}, the stress of ${stress} MPa is above the shear yield strength of ${shearYieldStrength} MPa.`,
      pt`${when}, a tensão de ${stress} MPa supera o escoamento ao cisalhamento, de ${shearYieldStrength} MPa.`,
    )
  );
}

function outside(subject: Text, value: number, { least, most }: typeof INDEX): Text | false {
  return (
    (isBelow(value, least) || isAbove(value, most)) &&
    t(
      en`${subject}, ${value}, is outside the usual ${least} to ${most}.`,
      pt`${subject}, ${value}, está fora da faixa usual de ${least} a ${most}.`,
    )
  );
}

function advice({ index, activeCoils, overrun, solidSafety, isUntested = false }: SpringAnalysis) {
  return warnings({
    index_range: outside(t("The index", "O índice"), index, INDEX),
    coils_range: outside(t("The number of active coils", "O número de espiras ativas"), activeCoils, ACTIVE_COILS),
    low_overrun:
      isBelow(overrun, ADVISED_OVERRUN) &&
      t(
        en`The overrun to solid, ${overrun}, is under ${ADVISED_OVERRUN}: the rate is not constant so near closure.`,
        pt`A reserva até o bloco, ${overrun}, é menor que ${ADVISED_OVERRUN}: tão perto do fechamento a rigidez não é constante.`,
      ),
    low_solid_safety:
      isBelow(solidSafety, ADVISED_SOLID_SAFETY) &&
      t(
        en`The safety factor when closed solid, ${solidSafety}, is under the advised ${ADVISED_SOLID_SAFETY}.`,
        pt`O fator de segurança em bloco, ${solidSafety}, é menor que o recomendado, ${ADVISED_SOLID_SAFETY}.`,
      ),
    untested_wire:
      isUntested &&
      t(
        "This wire lies outside Zimmerli's tests of spring steels: confirm its fatigue strength with the maker.",
        "Este arame está fora dos ensaios de Zimmerli com aços para molas: confirme a resistência à fadiga com o fabricante.",
      ),
  });
}
