// What every hand-driven machine has: a velocity ratio, an efficiency and an effort.
import { t, type Text } from "../../common/text";
import { atMost, measure, step } from "../parts";
import type { MeasureInput } from "../template";

export const MECHANICS = t("Mechanics of simple machines", "Mecânica das máquinas simples");
export const FORCE = { digits: 0 };

export const LABELS = {
  ratio: t("Travel of the hand over that of the load", "Curso da mão sobre o da carga"),
  efficiency: t("Efficiency", "Rendimento"),
  effort: t("Effort", "Esforço"),
  travel: t("Travel of the hand", "Curso da mão"),
  selfLocking: t("Self-locking", "Autotravamento"),
};

type Value = MeasureInput["value"];

export const load = (value: Value) => measure("load", "Q", t("Load", "Carga"), "force", value);
export const lift = (value: Value) => measure("lift", "h", t("Lift", "Altura de elevação"), "length", value);
export const size = (name: string, symbol: string, label: Text, value: number) =>
  measure(name, symbol, label, "length", value);

export const efficiency = (value: number, name = "efficiency", symbol = "η") =>
  measure(name, symbol, LABELS.efficiency, "ratio", value, {
    max: 1,
    hint: t("The default is a low estimate", "O valor inicial é uma estimativa baixa"),
  });

export const maxEffort = measure(
  "max_effort",
  "Fmax",
  t("Greatest effort of the hand", "Esforço manual máximo"),
  "force",
  250,
);

export const velocityRatio = (formula: string) =>
  step("velocity_ratio", "VR", LABELS.ratio, "", formula, { digits: 1 });

export const effortSteps = [
  step("ideal_effort", "F₀", t("Effort without friction", "Esforço sem atrito"), "N", "load/velocity_ratio", {
    digits: 1,
  }),
  step("effort", "F", LABELS.effort, "N", "ideal_effort/efficiency", { digits: 1 }),
];

export const effortCheck = atMost(LABELS.effort, "effort", "max_effort", "N", 0);
