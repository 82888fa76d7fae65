// What every hand-driven machine has: a velocity ratio, an efficiency and an effort.
import { t } from "../../common/text";
import { EFFORT_ROWS, LIFT_OPTIONS, efficiency as overall, load } from "../../functions/hoists/arguments";
import { sharedBy } from "../sheet-of";

export const machine = sharedBy({ load, efficiency: overall(), ...LIFT_OPTIONS }, EFFORT_ROWS);

export const MECHANICS = t("Mechanics of simple machines", "Mecânica das máquinas simples");

export const efficiency = (example: number, name = "efficiency", symbol = "η") =>
  machine.input("efficiency", symbol, example, {
    name,
    hint: t("The default is a low estimate", "O valor inicial é uma estimativa baixa"),
  });

export const maxEffort = machine.input("max_effort", "Fmax", 250);

export const effortSteps = (velocityRatio: string) => [
  machine.step("velocity_ratio", "VR", velocityRatio),
  machine.step("ideal_effort", "F₀", "load/velocity_ratio"),
  machine.step("effort", "F", "ideal_effort/efficiency"),
];
