// The figures of a helical compression spring. Source: Shigley, sections 10-1 to 10-9.
import { impossible } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { atLeast, atMost } from "../../common/tolerance";
import type { Mounting } from "../mountings";
import * as coil from "./coil";
import { springFatigue, type FatigueOptions } from "./fatigue";
import { wireProperties, type OwnWire, type WireMaterial } from "./wire";

export interface Spring extends coil.Coil {
  readonly material: WireMaterial;
  readonly totalCoils: number;
  readonly freeLength: number;
  readonly maxForce: number;
  /** With it, even at 0, fatigue is checked. */
  readonly minForce?: number;
  readonly options: OwnWire & FatigueOptions & { readonly ends: coil.Ends; readonly mounting: Mounting };
}

export function analyzeSpring(spring: Spring) {
  const { wireDiameter, meanDiameter, totalCoils, freeLength, maxForce, minForce, options } = spring;
  const { ends, mounting, correction } = options;
  checkSpring(spring);
  const wire = wireOf(spring);
  const index = coil.indexOf(spring);
  const activeCoils = totalCoils - ends.inactive_coils;
  const rate = coil.rateOf(spring, activeCoils, wire.shearModulus);
  const solidLength = coil.solidLengthOf(spring, totalCoils, ends);
  const solidForce = rate * (freeLength - solidLength);
  const maxStress = coil.shearStress(maxForce, spring, correction);
  const solidStress = coil.shearStress(solidForce, spring, correction);
  const fatigue = minForce === undefined ? undefined : springFatigue(spring, minForce, wire.ultimateStrength);
  return {
    ...wire,
    ...fatigue,
    maxForce,
    freeLength,
    index,
    outsideDiameter: meanDiameter + wireDiameter,
    activeCoils,
    rate,
    solidLength,
    pitch: (freeLength - ends.pitch_wire_diameters * wireDiameter) / (activeCoils + ends.pitch_extra_coils),
    deflection: maxForce / rate,
    solidForce,
    overrun: solidForce / maxForce - 1,
    correctionFactor: coil.CORRECTIONS[correction](index),
    maxStress,
    solidStress,
    staticSafety: wire.shearYieldStrength / maxStress,
    solidSafety: wire.shearYieldStrength / solidStress,
    stableLength: coil.stableLengthOf(spring, wire, mounting),
    surgeFrequency: Math.sqrt((1000 * rate) / coil.massOf(spring, activeCoils, wire)) / 2,
    mass: coil.massOf(spring, totalCoils, wire),
  };
}

export type SpringAnalysis = ReturnType<typeof analyzeSpring>;

function wireOf({ material, wireDiameter, options }: Spring) {
  const wire = wireProperties(material, wireDiameter, options);
  if (!atMost(wire.modulus, wire.shearModulus)) return wire;
  throw impossible(
    t(
      en`the elastic modulus, ${wire.modulus} MPa, must be above the shear modulus, ${wire.shearModulus} MPa.`,
      pt`o módulo de elasticidade, ${wire.modulus} MPa, deve superar o de cisalhamento, ${wire.shearModulus} MPa.`,
    ),
    "modulus",
    "shearModulus",
  );
}

function checkSpring(spring: Spring): void {
  const { totalCoils, freeLength, maxForce, minForce = 0, options } = spring;
  coil.checkCoil(spring);
  const inactive = options.ends.inactive_coils;
  if (atMost(totalCoils, inactive)) {
    throw impossible(
      t(
        en`these ends leave no active coil; give more than ${inactive}.`,
        pt`estas extremidades não deixam espira ativa; informe mais de ${inactive}.`,
      ),
      "totalCoils",
    );
  }
  const solidLength = coil.solidLengthOf(spring, totalCoils, options.ends);
  if (atMost(freeLength, solidLength)) {
    throw impossible(
      t(
        en`it must be above the solid length, ${solidLength} mm.`,
        pt`deve superar o comprimento sólido, de ${solidLength} mm.`,
      ),
      "freeLength",
    );
  }
  if (atLeast(minForce, maxForce)) {
    throw impossible(
      t("the least force must be below the greatest.", "a força mínima deve ser menor que a máxima."),
      "minForce",
      "maxForce",
    );
  }
}
