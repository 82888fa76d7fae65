import { en, pt, t } from "../../common/text";
import { atMost, isBelow } from "../../common/tolerance";
import { warnings } from "../../common/warning";
import { leastWireRatio } from "./duties";
import type { Hoist, HoistCheck } from "./hoist";

/** Under this D / d_w the wires take a permanent set. */
const SETTING_WIRE_RATIO = 200;
/** The least static factor that Shigley advises for ordinary service. */
const USUAL_FACTOR = 5;

export function hoistWarnings(hoist: Hoist, check: HoistCheck) {
  return [
    ...failures(check),
    ...(check.running ? sheaveWarnings(hoist, check.running) : []),
    ...inputWarnings(hoist, check),
  ];
}

function failures({ staticCheck, countCheck, staticSafety, minStaticSafety }: HoistCheck) {
  return warnings({
    overloaded:
      !staticCheck &&
      t(
        en`The static factor, ${staticSafety}, is under the ${minStaticSafety} required.`,
        pt`O fator estático, ${staticSafety}, é menor que o exigido, ${minStaticSafety}.`,
      ),
    single_rope:
      !countCheck &&
      t("An elevator for people needs two ropes or more.", "Um elevador de pessoas exige dois cabos ou mais."),
  });
}

function sheaveWarnings({ duty, options }: Hoist, running: NonNullable<HoistCheck["running"]>) {
  const { minSheave, recommendedSheave, pressure, maxPressure } = running;
  const { sheave, wireRatio, fatigueLoad, bendingLoad } = running.bend;
  const { fatigueSafety } = running.safeties;
  const leastRatio = leastWireRatio(duty);
  return warnings({
    small_pulley:
      !running.sheaveCheck &&
      t(
        en`The sheave, ${sheave} mm, is under the minimum of ${minSheave} mm.`,
        pt`A polia, de ${sheave} mm, é menor que a mínima, de ${minSheave} mm.`,
      ),
    high_pressure:
      !running.pressureCheck &&
      t(
        en`The groove pressure, ${pressure} MPa, is above the ${maxPressure} MPa that the sheave's material bears.`,
        pt`A pressão no canal, ${pressure} MPa, passa dos ${maxPressure} MPa que o material da polia suporta.`,
      ),
    low_fatigue:
      !running.fatigueCheck &&
      t(
        en`The fatigue factor, ${fatigueSafety}, is under the ${options.minFatigueSafety} required.`,
        pt`O fator de fadiga, ${fatigueSafety}, é menor que o exigido, ${options.minFatigueSafety}.`,
      ),
    below_recommended:
      isBelow(sheave, recommendedSheave) &&
      t(
        en`The sheave, ${sheave} mm, is under the recommended ${recommendedSheave} mm.`,
        pt`A polia, de ${sheave} mm, é menor que a recomendada, de ${recommendedSheave} mm.`,
      ),
    wire_bending:
      isBelow(wireRatio, leastRatio) &&
      t(
        en`The sheave is ${wireRatio} wire diameters across, under the ${leastRatio} advised for this duty.`,
        pt`A polia mede ${wireRatio} diâmetros de arame, menos que os ${leastRatio} recomendados para esta aplicação.`,
      ),
    wire_set:
      isBelow(wireRatio, SETTING_WIRE_RATIO) &&
      t(
        en`On a sheave of under ${SETTING_WIRE_RATIO} wire diameters, heavy loads bend the wires for good.`,
        pt`Em polia com menos de ${SETTING_WIRE_RATIO} diâmetros de arame, cargas altas deformam os arames permanentemente.`,
      ),
    bending_governs:
      options.method === "shigley" &&
      atMost(fatigueLoad, bendingLoad) &&
      t(
        "Bending alone uses up the fatigue load: a larger sheave helps, more ropes do not.",
        "Só a flexão já consome a carga de fadiga: uma polia maior ajuda, mais cabos não.",
      ),
  });
}

function inputWarnings({ rope, length, acceleration, sheave, options }: Hoist, { minStaticSafety }: HoistCheck) {
  return warnings({
    low_factor:
      isBelow(minStaticSafety, USUAL_FACTOR) &&
      t(
        en`The required factor, ${minStaticSafety}, is under the ${USUAL_FACTOR} that is usual for ropes.`,
        pt`O fator exigido, ${minStaticSafety}, é menor que ${USUAL_FACTOR}, o usual para cabos.`,
      ),
    approximate_strength:
      rope.catalog === "textbook" &&
      options.breakingForce === undefined &&
      t(
        "The textbook's breaking force is approximate, and runs high above 1 in: give the maker's as breaking_force.",
        "A carga de ruptura do livro é aproximada, e superestimada acima de 1 pol: informe a do fabricante em breaking_force.",
      ),
    zero_input:
      (length === 0 || (acceleration === 0 && sheave !== "none")) &&
      t(
        "The length or the acceleration is 0. Was a cell left empty?",
        "O comprimento ou a aceleração é 0. Alguma célula ficou vazia?",
      ),
  });
}
