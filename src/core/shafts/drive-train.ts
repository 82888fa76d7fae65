import { impossible } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { isAbove } from "../../common/tolerance";
import { torqueOf } from "../drives/power";

/** A mesh or a belt. */
export interface Stage {
  /** Both teeth, or both diameters. */
  readonly driver: number;
  readonly driven: number;
  readonly efficiency: number;
  /** Power drawn from the driven shaft, in kW. */
  readonly takeoff: number;
  /** Its row in the user's table. */
  readonly row: number;
}

export interface Train {
  /** Of the motor, in kW and rpm. */
  readonly power: number;
  readonly speed: number;
  readonly stages: readonly Stage[];
}

/** Speed, power and torque of each shaft, the motor's first. Source: FEI, Elementos de Máquinas II. */
export function* powerFlow(train: Train) {
  const shaftOf = (shaft: number, speed: number, powerIn: number, powerTakeoff: number) => {
    const powerOut = Math.max(0, powerIn - powerTakeoff);
    return {
      shaft,
      speed,
      ratio: train.speed / speed,
      powerIn,
      torqueIn: torqueOf(powerIn, speed),
      powerTakeoff,
      torqueTakeoff: torqueOf(powerTakeoff, speed),
      powerOut,
      torqueOut: torqueOf(powerOut, speed),
    };
  };
  let previous = shaftOf(1, train.speed, train.power, 0);
  yield previous;
  for (const { driver, driven, efficiency, takeoff, row } of train.stages) {
    const powerIn = previous.powerOut * efficiency;
    if (isAbove(takeoff, powerIn)) {
      throw impossible(
        t(
          en`takeoff in row ${row} is ${takeoff} kW; it may not exceed the ${powerIn} kW that reach that shaft.`,
          pt`takeoff na linha ${row} é ${takeoff} kW; não pode passar dos ${powerIn} kW que chegam a esse eixo.`,
        ),
        "stages",
      );
    }
    previous = shaftOf(previous.shaft + 1, (previous.speed * driver) / driven, powerIn, takeoff);
    yield previous;
  }
}
