import { en, pt, t } from "../../common/text";
import { isAbove, isBelow } from "../../common/tolerance";
import { warnings } from "../../common/warning";
import { touchingCenter } from "../drives/geometry";
import { smallPulley, smallWrap } from "../drives/warnings";
import { PASSES, type Drive, type DriveAnalysis } from "./drive";
import { minDiameter } from "./sections";

/** In m/s: below the first a belt slips easily, past the second its life suffers, past the third cast pulleys may burst. */
export const BELT_SPEEDS = { slow: 5, fast: 20, highest: 30 };

/** The rims stand a belt's height outside the pitch circles, between them. */
export function closestCenter(drive: Drive): number {
  return touchingCenter(drive) + drive.belt.section.height;
}

export function driveWarnings(drive: Drive, analysis: DriveAnalysis) {
  const { smallDiameter, largeDiameter, method } = drive;
  const { beltCount, wholeBelts, beltSpeed, center, cappedAt, passes, belt } = analysis;
  const nearest = Math.max(largeDiameter, closestCenter(drive));
  const farthest = 3 * (largeDiameter + smallDiameter);
  const pulleyAdvice = isAbove(beltSpeed, BELT_SPEEDS.highest)
    ? t(" Special pulleys may be needed.", " Podem ser necessárias polias especiais.")
    : "";
  return warnings({
    overloaded:
      beltCount < wholeBelts &&
      t(
        en`The drive needs ${wholeBelts} belts and has ${beltCount}.`,
        pt`A transmissão precisa de ${wholeBelts} correias e tem ${beltCount}.`,
      ),
    small_pulley: smallPulley(smallDiameter, minDiameter(drive.belt.section, method)),
    diameter_capped:
      cappedAt !== undefined &&
      t(
        en`The rating is that of the table's largest pulley, ${cappedAt} mm, which is on the safe side.`,
        pt`A potência é a da maior polia da tabela, ${cappedAt} mm, o que fica a favor da segurança.`,
      ),
    slow:
      isBelow(beltSpeed, BELT_SPEEDS.slow) &&
      t(
        en`The belt runs at ${beltSpeed} m/s; under ${BELT_SPEEDS.slow} m/s it needs high tensions.`,
        pt`A correia corre a ${beltSpeed} m/s; abaixo de ${BELT_SPEEDS.slow} m/s ela exige trações altas.`,
      ),
    fast:
      isAbove(beltSpeed, BELT_SPEEDS.fast) &&
      t(
        en`The belt runs at ${beltSpeed} m/s; above ${BELT_SPEEDS.fast} m/s centrifugal tension costs life.${pulleyAdvice}`,
        pt`A correia corre a ${beltSpeed} m/s; acima de ${BELT_SPEEDS.fast} m/s a força centrífuga reduz a vida.${pulleyAdvice}`,
      ),
    small_wrap: smallWrap(analysis.wrapAngle),
    center_range:
      (isBelow(center, nearest) || isAbove(center, farthest)) &&
      t(
        en`The center distance, ${center} mm, is outside the advised ${nearest} to ${farthest} mm.`,
        pt`A distância entre centros, ${center} mm, está fora da faixa recomendada, de ${nearest} a ${farthest} mm.`,
      ),
    short_life:
      isBelow(passes, PASSES.least) &&
      t(
        "The belt lasts under 10⁸ passes, so its life is extrapolated: take larger pulleys or more belts.",
        "A correia dura menos de 10⁸ passagens, e a vida é extrapolada: use polias maiores ou mais correias.",
      ),
    no_centrifugal:
      drive.options.massPerLength === 0 &&
      t(
        "mass_per_length is 0 or empty, so centrifugal tension is left out.",
        "mass_per_length é 0 ou vazio; a força centrífuga foi desprezada.",
      ),
    nonstandard:
      !analysis.isStandard &&
      t(`${belt} is not a listed belt: check that it is sold.`, `${belt} não consta da lista: confirme se é vendida.`),
  });
}
