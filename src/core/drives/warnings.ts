import { en, pt, t, type Text } from "../../common/text";
import { isAbove, isBelow } from "../../common/tolerance";
import { MIN_WRAP_ANGLE, ONE_STAGE_RATIO } from "./checks";

export function smallWrap(wrapAngle: number): Text | false {
  return (
    isBelow(wrapAngle, MIN_WRAP_ANGLE) &&
    t(
      en`The wrap angle, ${wrapAngle}°, is under ${MIN_WRAP_ANGLE}°: move the shafts apart or lower the ratio.`,
      pt`O ângulo de abraçamento, ${wrapAngle}°, é menor que ${MIN_WRAP_ANGLE}°: afaste os eixos ou reduza a relação.`,
    )
  );
}

export function smallPulley(diameter: number, least: number): Text | false {
  return (
    isBelow(diameter, least) &&
    t(
      en`The small pulley, ${diameter} mm, is under the ${least} mm that this belt needs: bending will shorten its life.`,
      pt`A polia menor, de ${diameter} mm, está abaixo dos ${least} mm que esta correia exige: a flexão encurtará sua vida.`,
    )
  );
}

export function highRatio(ratio: number): Text | false {
  return (
    isAbove(ratio, ONE_STAGE_RATIO) &&
    t(
      en`The ratio, ${ratio}, is above ${ONE_STAGE_RATIO}: consider two stages.`,
      pt`A relação, ${ratio}, passa de ${ONE_STAGE_RATIO}: considere dois estágios.`,
    )
  );
}
