import { ifCovered } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { atLeast, isAbove, isBelow } from "../../common/tolerance";
import { warnings } from "../../common/warning";
import { forceOfPower, rimSpeed, torqueOf } from "../drives/power";
import { listed } from "../table";
import { designationOf, stockTeeth, type TimingBelt } from "./belts";
import { fitBelt, type ToothCounts } from "./geometry";
import { advisedTeeth, outsideDiameter } from "./profiles";
import { FULL_MESH, meshFactor, timingRating, type RatingDuty } from "./rating";

export interface TimingDrive extends ToothCounts {
  readonly power: number;
  /** Of the small pulley, in rpm. */
  readonly speed: number;
  readonly belt: TimingBelt;
  readonly serviceFactor: number;
  readonly options: {
    /** It overrides the width of the designation. */
    readonly width?: number;
    /** The maker's fully corrected rating, which replaces the formula. */
    readonly ratedPower?: number;
  };
}

/** Everything about a two-pulley synchronous drive. */
export function analyzeTimingDrive(drive: TimingDrive) {
  const { power, speed, smallTeeth, largeTeeth, belt, serviceFactor } = drive;
  const { profile } = belt;
  const fit = fitBelt(belt, drive);
  const beltSpeed = rimSpeed(fit.smallDiameter, speed);
  const designPower = power * serviceFactor;
  const duty = { profile, speed, smallTeeth, teethInMesh: fit.teethInMesh };
  const { width, ratedPower } = capacityOf(drive, duty, designPower);
  return {
    ...fit,
    belt: designationOf(belt),
    pitch: profile.pitch,
    beltTeeth: belt.teeth,
    smallOutsideDiameter: outsideDiameter(profile, smallTeeth),
    largeOutsideDiameter: outsideDiameter(profile, largeTeeth),
    speedRatio: largeTeeth / smallTeeth,
    largeSpeed: (speed * smallTeeth) / largeTeeth,
    beltSpeed,
    meshFactor: meshFactor(fit.teethInMesh),
    designPower,
    torque: torqueOf(power, speed),
    netTension: forceOfPower(power, beltSpeed),
    shaftLoad: forceOfPower(designPower, beltSpeed),
    width,
    ratedPower,
    safetyFactor: ratedPower === undefined ? undefined : ratedPower / designPower,
  };
}

export type TimingAnalysis = ReturnType<typeof analyzeTimingDrive>;

function capacityOf({ belt, options }: TimingDrive, duty: RatingDuty, designPower: number) {
  const given = options.width ?? belt.width;
  if (options.ratedPower !== undefined || !belt.profile.rating) return { width: given, ratedPower: options.ratedPower };
  const width = given ?? narrowestWidth(duty, designPower);
  return { width, ratedPower: timingRating(duty, width) };
}

/** The narrowest listed width that carries the power, or else the widest. */
function narrowestWidth(duty: RatingDuty, designPower: number): number {
  const { widths } = duty.profile;
  const carries = (width: number) => atLeast(ifCovered(() => timingRating(duty, width)) ?? 0, designPower);
  return listed(widths.find((row) => carries(row.width_mm)) ?? widths.at(-1)).width_mm;
}

export function timingWarnings({ belt, speed, smallTeeth }: TimingDrive, analysis: TimingAnalysis) {
  const { ratedPower, designPower, teethInMesh, width, smallDiameter } = analysis;
  const { name } = belt.profile;
  const advised = advisedTeeth(belt.profile, speed);
  return warnings({
    overloaded:
      ratedPower !== undefined &&
      isBelow(ratedPower, designPower) &&
      t(
        en`The belt is rated for ${ratedPower} kW, less than the design power of ${designPower} kW.`,
        pt`A correia transmite ${ratedPower} kW, menos que a potência de projeto de ${designPower} kW.`,
      ),
    not_rated:
      ratedPower === undefined &&
      t(
        "The power was not checked: HTD ratings differ by maker. Give the maker's as the option rated_power.",
        "A potência não foi verificada: a capacidade HTD varia com o fabricante. Informe-a na opção rated_power.",
      ),
    small_pulley:
      advised !== undefined &&
      smallTeeth < advised &&
      t(
        en`The small pulley has ${smallTeeth} teeth, and profile ${name} needs ${advised} at this speed.`,
        pt`A polia menor tem ${smallTeeth} dentes, e o perfil ${name} exige ${advised} nesta rotação.`,
      ),
    fast:
      advised === undefined &&
      t(
        en`Profile ${name} is not meant for ${speed} rpm: take a finer pitch.`,
        pt`O perfil ${name} não é próprio para ${speed} rpm: use um passo menor.`,
      ),
    few_in_mesh:
      teethInMesh < FULL_MESH &&
      t(
        en`The teeth in mesh, ${teethInMesh}, are fewer than the ${FULL_MESH} of a full rating.`,
        pt`Os dentes engrenados, ${teethInMesh}, são menos que os ${FULL_MESH} da capacidade plena.`,
      ),
    wide_belt:
      width !== undefined &&
      isAbove(width, smallDiameter) &&
      t(
        en`The belt, ${width} mm, is wider than the small pulley's ${smallDiameter} mm, so it thrusts on the flanges.`,
        pt`A correia, de ${width} mm, é mais larga que os ${smallDiameter} mm da polia menor, e por isso força os flanges.`,
      ),
    nonstandard:
      stockTeeth(belt.profile)?.includes(belt.teeth) === false &&
      t(
        en`${analysis.belt} is not a listed stock length: confirm it with a supplier.`,
        pt`${analysis.belt} não é um comprimento padrão listado: confirme com um fornecedor.`,
      ),
  });
}
