// Forces in N, lengths in mm, angles in degrees. The equations follow from equilibrium.
import { impossible, uncovered } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { isAbove } from "../../common/tolerance";
import { circleArea } from "../bar";
import * as thread from "../screws/thread-friction";
import { USUAL_EFFICIENCY, efficiencyOr, effortOf, selfLocking, type Lift } from "./effort";

export interface ScrewJack extends Lift<{
  collarDiameter: number;
  collarFriction: number | undefined;
  threadAngle: number;
}> {
  readonly meanDiameter: number;
  readonly lead: number;
  readonly friction: number;
  readonly lever: number;
}

export function checkTurns(incline: thread.Incline, ...inputs: string[]): void {
  if (!thread.jams(incline)) return;
  const sum = incline.leadAngle + incline.frictionAngle;
  throw uncovered(
    t(
      en`the lead and friction angles add up to ${sum}°, so no torque raises the load; they must stay under 90°.`,
      pt`os ângulos de avanço e de atrito somam ${sum}°, e nenhum torque ergue a carga; a soma deve ficar abaixo de 90°.`,
    ),
    ...inputs,
  );
}

/** VR = 2π lever / lead, and η = Q lead / (2π T). */
export function screwJack(jack: ScrewJack) {
  const { load, meanDiameter, lead, friction, lever } = jack;
  const { collarDiameter, collarFriction = friction, threadAngle } = jack.options;
  const leadAngle = thread.leadAngle(lead, meanDiameter);
  const frictionAngle = thread.frictionAngle(friction, threadAngle / 2);
  const screw = { leadAngle, frictionAngle, meanDiameter, collarDiameter, collarFriction };
  checkTurns(screw, "meanDiameter", "lead", "friction");
  const raiseTorque = thread.raiseTorque(load, screw);
  const efficiency = thread.idealTorque(load, lead) / raiseTorque;
  const effort = effortOf(jack, { velocityRatio: (2 * Math.PI * lever) / lead, efficiency, liftPerStroke: lead });
  return {
    ...screw,
    friction,
    raiseTorque,
    lowerTorque: thread.lowerTorque(load, screw),
    selfLocking: selfLocking(thread.isSelfLocking(screw), false),
    ...effort,
  };
}

export interface HydraulicJack extends Lift<{ stroke: number | undefined }> {
  readonly ramDiameter: number;
  readonly plungerDiameter: number;
  readonly leverRatio: number;
  readonly efficiency: number | undefined;
}

/** Pascal's principle: VR = k × lever ratio, with k = (ram / plunger)². */
export function hydraulicJack(jack: HydraulicJack) {
  const {
    load,
    ramDiameter,
    plungerDiameter,
    leverRatio,
    options: { stroke },
  } = jack;
  if (isAbove(plungerDiameter, ramDiameter)) {
    throw impossible(
      t(
        "the plunger may not be larger than the ram; swap the two.",
        "o êmbolo da bomba não pode ser maior que o pistão de carga; troque os dois.",
      ),
      "ramDiameter",
      "plungerDiameter",
    );
  }
  const k = (ramDiameter / plungerDiameter) ** 2;
  const losses = efficiencyOr(USUAL_EFFICIENCY.hydraulic, jack.efficiency);
  return {
    pressure: load / circleArea(ramDiameter),
    plungerForce: load / (k * losses.efficiency),
    ...effortOf(jack, {
      ...losses,
      velocityRatio: k * leverRatio,
      liftPerStroke: stroke === undefined ? undefined : stroke / k,
    }),
  };
}
