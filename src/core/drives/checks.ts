// The limits that belts and chains share. A family spreads each with the effect that it has there.
import type { Limit } from "../../common/check";
import { en, pt, same, t } from "../../common/text";
import { CEFET, inShigley } from "../sources";

type Shared<Key extends string> = Omit<Limit<unknown, Key>, "effect">;

/** The least angle of contact that belt and chain makers advise, in degrees. */
export const MIN_WRAP_ANGLE = 120;

/** The highest ratio that one stage usually takes. */
export const ONE_STAGE_RATIO = 6;

export const WRAP = {
  label: t("Wrap angle", "Ângulo de abraçamento"),
  code: "small_wrap",
  source: CEFET,
  value: "wrapAngle",
  atLeast: MIN_WRAP_ANGLE,
  says: (angle, least) =>
    t(
      en`The wrap angle, ${angle}°, is under ${least}°: move the shafts apart or lower the ratio.`,
      pt`O ângulo de abraçamento, ${angle}°, é menor que ${least}°: afaste os eixos ou reduza a relação.`,
    ),
} satisfies Shared<"wrapAngle">;

export const SMALL_PULLEY = {
  label: t("Diameter of the small pulley", "Diâmetro da polia menor"),
  code: "small_pulley",
  source: inShigley("§17-2"),
  value: "smallDiameter",
  atLeast: "minPulley",
  says: (diameter, least) =>
    t(
      en`The small pulley, ${diameter} mm, is under the ${least} mm that this belt needs: bending will shorten its life.`,
      pt`A polia menor, de ${diameter} mm, está abaixo dos ${least} mm que esta correia exige: a flexão encurtará sua vida.`,
    ),
} satisfies Shared<"smallDiameter" | "minPulley">;

/** `stageRatio` is the large wheel over the small, whichever drives. */
export const ONE_STAGE = {
  label: t("Ratio in one stage", "Relação em um estágio"),
  code: "high_ratio",
  source: inShigley("§17-5"),
  value: "stageRatio",
  atMost: ONE_STAGE_RATIO,
  says: (ratio, most) =>
    t(
      en`The ratio, ${ratio}, is above ${most}: consider two stages.`,
      pt`A relação, ${ratio}, passa de ${most}: considere dois estágios.`,
    ),
} satisfies Shared<"stageRatio">;

/** In m/s. The hoop stress of a rim, ρ v², does not depend on its size. */
export const RIM_SPEED = {
  label: t("Rim speed", "Velocidade periférica"),
  code: "fast",
  source: same("MPTA B13i"),
  value: "rimSpeed",
  atMost: 33,
  says: (speed, most) =>
    t(
      en`The rim runs at ${speed} m/s; above ${most} m/s a cast-iron pulley may burst.`,
      pt`O aro corre a ${speed} m/s; acima de ${most} m/s uma polia de ferro fundido pode romper.`,
    ),
} satisfies Shared<"rimSpeed">;
