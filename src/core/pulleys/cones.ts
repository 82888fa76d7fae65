// Stepped cones and back gears. Speeds in rpm, lengths in mm. Source: CEFET-RJ, Máquinas de Transporte.
import { impossible } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { atMost } from "../../common/tolerance";
import { checkApart, pulleysOf } from "../drives/geometry";
import { between } from "../numerics/interpolate";
import { rankBy } from "../numerics/ranking";
import { listed } from "../table";

interface SpeedRange {
  readonly minSpeed: number;
  readonly maxSpeed: number;
}

export interface ConeDuty extends SpeedRange {
  readonly inputSpeed: number;
  readonly steps: number;
  readonly minDiameter: number;
  readonly series: "geometric" | "arithmetic" | "equal steps";
  /** With it the belt length is the same on every step; without it, the sum of the diameters. */
  readonly center?: number;
}

/** Equal sums keep one belt tight only beyond this many times a step's difference of diameters. */
export const CENTER_PER_DIFFERENCE = 10;

/** A pair of cones, slowest step first. A step's diameters are q S and (1 − q) S, with q = n / (n + input speed). */
export function designCones(duty: ConeDuty) {
  const { inputSpeed, minDiameter, center } = duty;
  checkSpeedRange(duty);
  const speeds = Array.from({ length: duty.steps }, (_, i) => speedAt(duty, i / (duty.steps - 1)));
  const leastShare = Math.min(shareOf(duty.minSpeed, inputSpeed), shareOf(inputSpeed, duty.maxSpeed));
  const baseSum = minDiameter / leastShare;
  const steps = speeds.map((speed, i) => {
    const share = shareOf(speed, inputSpeed);
    const sum = center === undefined ? baseSum : sumForSameBelt(share, leastShare, baseSum, center);
    const [driverDiameter, drivenDiameter] = [share * sum, shareOf(inputSpeed, speed) * sum];
    const minCenter = CENTER_PER_DIFFERENCE * Math.abs(driverDiameter - drivenDiameter);
    return { step: i + 1, speed, driverDiameter, drivenDiameter, minCenter, sum };
  });
  if (center !== undefined) {
    const bulkiest = listed(rankBy(steps, ({ sum }) => -sum)[0]);
    checkApart(pulleysOf(bulkiest.driverDiameter, bulkiest.drivenDiameter), center);
  }
  return steps;
}

const shareOf = (speed: number, other: number) => speed / (speed + other);

/** The speed at a fraction of the way from the slowest step to the fastest. */
function speedAt({ inputSpeed, minSpeed, maxSpeed, series }: ConeDuty, fraction: number): number {
  if (series === "geometric") return minSpeed * (maxSpeed / minSpeed) ** fraction;
  if (series === "arithmetic") return between(fraction, 0, minSpeed, 1, maxSpeed);
  const share = between(fraction, 0, shareOf(minSpeed, inputSpeed), 1, shareOf(maxSpeed, inputSpeed));
  return (inputSpeed * share) / (1 - share);
}

/** The root S of π S/2 + (1 − 2q)² S²/4C = π S₀/2 + (1 − 2q₀)² S₀²/4C, in the form that holds at q = ½ too. */
function sumForSameBelt(share: number, baseShare: number, baseSum: number, center: number): number {
  const quadratic = (q: number) => (1 - 2 * q) ** 2 / (4 * center);
  const linear = Math.PI / 2;
  const constant = linear * baseSum + quadratic(baseShare) * baseSum ** 2;
  return (2 * constant) / (linear + Math.sqrt(linear ** 2 + 4 * quadratic(share) * constant));
}

/** The speeds of existing cones, rising. Equal speeds keep the back gear out first, then the order of the steps. */
export function coneSpeeds(inputSpeed: number, drivers: Float64Array, driven: Float64Array, backGearRatio?: number) {
  if (drivers.length !== driven.length) {
    throw impossible(
      t(
        en`they have ${drivers.length} and ${driven.length} steps; give as many of each.`,
        pt`têm ${drivers.length} e ${driven.length} degraus; informe a mesma quantidade.`,
      ),
      "driverDiameters",
      "drivenDiameters",
    );
  }
  const direct = Array.from(drivers, (driver, i) => ({
    speed: (inputSpeed * driver) / listed(driven[i]),
    step: i + 1,
    backGear: "out",
  }));
  const geared =
    backGearRatio === undefined
      ? []
      : direct.map(({ speed, step }) => ({ speed: speed * backGearRatio, step, backGear: "in" }));
  return rankBy(direct.concat(geared), ({ speed }) => speed);
}

/** A geometric series of speeds: the cone gives its upper half, and the back gear the lower. */
export function planBackGear(plan: SpeedRange & { readonly speeds: number }) {
  const { minSpeed, maxSpeed, speeds } = plan;
  if (speeds % 2 !== 0) {
    throw impossible(
      t(
        "a back gear doubles the speeds of the cone; give an even number.",
        "o redutor dobra as rotações do cone; informe um número par.",
      ),
      "speeds",
    );
  }
  checkSpeedRange(plan);
  const stepRatio = (maxSpeed / minSpeed) ** (1 / (speeds - 1));
  const coneSteps = speeds / 2;
  const backGearRatio = stepRatio ** -coneSteps;
  const minConeSpeed = minSpeed / backGearRatio;
  return {
    stepRatio,
    coneSteps,
    backGearRatio,
    pairRatio: Math.sqrt(backGearRatio),
    minConeSpeed,
    inputSpeed: Math.sqrt(minConeSpeed * maxSpeed),
  };
}

function checkSpeedRange({ minSpeed, maxSpeed }: SpeedRange): void {
  if (!atMost(maxSpeed, minSpeed)) return;
  throw impossible(
    t("the highest speed must be above the lowest.", "a maior rotação deve estar acima da menor."),
    "minSpeed",
    "maxSpeed",
  );
}
