// A leather, polyamide or urethane belt, tensioned so that its tight span carries the allowable tension.
// Source: Shigley, section 17-2.
import { FOOT, GRAVITY, INCH } from "../../common/constants";
import { impossible, uncovered } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { atLeast, atMost, isAbove, isBelow } from "../../common/tolerance";
import * as equation from "../drives/belt-equation";
import { checkApart, exactLength, pulleysOf, wrapAngle as wrapAngleOf } from "../drives/geometry";
import { forceOfPower, powerOfForce, rimSpeed, rimTorque } from "../drives/power";
import { flatBelt, type Edition, type FlatBelt } from "./belts";
import { pulleyFactor, velocityFactor } from "./factors";
import { leastWidth, traction } from "./traction";

export interface FlatDuty {
  readonly power: number;
  /** Of the driving pulley d1, in rpm. Either pulley may be the larger. */
  readonly speed: number;
  readonly d1: number;
  readonly d2: number;
  readonly center: number;
  readonly options: {
    readonly serviceFactor: number;
    readonly designFactor: number;
    readonly layout: "open" | "crossed";
    readonly edition: Edition;
    /** These replace the figures of the tables. */
    readonly friction?: number;
    readonly cp?: number;
    readonly cv?: number;
    readonly thickness?: number;
    readonly tensionPerWidth?: number;
    readonly density?: number;
  };
}

export interface FlatDrive extends FlatDuty {
  readonly belt: string;
  /** Without it the belt is as narrow as it can be, but not under `narrowest`. */
  readonly width?: number;
}

/** From this width up, in mm, thick leather needs a larger pulley. */
export const WIDE_BELT = 8 * INCH;
/** The center distance that a crossed belt needs to twist in, in widths. */
export const TWIST_IN_WIDTHS = 20;

export function analyzeFlatDrive(drive: FlatDrive, narrowest = 0) {
  const { power, speed, d1, d2, center, options } = drive;
  const belt = fittedBelt(drive);
  const pulleys = pulleysOf(d1, d2, options.layout);
  checkApart(pulleys, center);
  const { smallDiameter, largeDiameter } = pulleys;
  const beltSpeed = rimSpeed(d1, speed);
  const wrapAngle = wrapAngleOf(pulleys, center);
  const length = exactLength(pulleys, center);

  const servicePower = power * options.serviceFactor;
  const designPower = servicePower * options.designFactor;
  const demand = {
    netTension: forceOfPower(designPower, beltSpeed),
    friction: belt.friction,
    wrapAngle,
    tensionRatio: equation.tensionRatio(belt.friction, wrapAngle),
  };

  const cp = options.cp ?? pulleyFactor(belt, smallDiameter);
  const cv = options.cv ?? velocityFactor(belt, beltSpeed);
  const allowable = belt.tensionPerWidth * cp * cv;
  const neededWidth = leastWidth(demand, usableTension(belt, allowable, beltSpeed));
  const minWidth = belt.fixed ? undefined : neededWidth;
  const width = belt.fixed?.width ?? drive.width ?? Math.max(neededWidth, narrowest);
  const area = belt.fixed?.area ?? width * belt.thickness;
  const massPerLength = massPerLengthOf(belt, area);
  const centrifugalTension = equation.centrifugalTension(massPerLength, beltSpeed);
  const pull = traction(demand, { tightTension: width * allowable, centrifugalTension, area, minWidth });
  const maxPower = powerOfForce(pull.maxNetTension, beltSpeed);
  const minPulley = leastPulley(belt, width, (speed * d1) / smallDiameter, length);

  return {
    ...demand,
    ...pull,
    belt: belt.belt,
    material: belt.material,
    speedRatio: d2 / d1,
    drivenSpeed: (speed * d1) / d2,
    beltSpeed,
    length,
    designPower,
    designTorque: rimTorque(demand.netTension, d1),
    cp,
    cv,
    minWidth,
    width,
    massPerLength,
    centrifugalTension,
    maxPower,
    safetyFactor: maxPower / servicePower,
    shigleySafety: designPower / servicePower,
    dip: (massPerLength * GRAVITY * center ** 2) / (8000 * pull.initialTension),
    minPulley,
    center,
    minCenter: pulleys.isCrossed ? TWIST_IN_WIDTHS * width : undefined,
    smallDiameter,
    stageRatio: largeDiameter / smallDiameter,
    designFactor: options.designFactor,
  };
}

export type FlatAnalysis = ReturnType<typeof analyzeFlatDrive>;

/** The belt of the table, with the figures that the user replaces. */
export function fittedBelt({ belt: code, width, options }: FlatDrive): FlatBelt {
  const belt = flatBelt(code, options.edition);
  const { thickness, tensionPerWidth, density, friction } = options;
  const sizes = Object.entries({ width, thickness, tensionPerWidth });
  const given = sizes.filter(([, size]) => size !== undefined).map(([key]) => key);
  if (belt.fixed && given.length > 0) {
    throw impossible(
      t(
        "a urethane belt has a fixed section; leave width, thickness and tension_per_width empty.",
        "uma correia de uretano tem seção fixa; deixe vazios largura, thickness e tension_per_width.",
      ),
      "belt",
      ...given,
    );
  }
  return {
    ...belt,
    thickness: thickness ?? belt.thickness,
    tensionPerWidth: tensionPerWidth ?? belt.tensionPerWidth,
    density: density ?? belt.density,
    friction: friction ?? belt.friction,
  };
}

/** In kg/m, for a section in mm². */
const massPerLengthOf = ({ density }: FlatBelt, area: number) => (density * area) / 1e6;

/** What the belt's own mass leaves of the allowable tension per width: Fa Cp Cv − ρ t V², in N/mm. */
function usableTension(belt: FlatBelt, allowable: number, beltSpeed: number): number {
  const centrifugal = equation.centrifugalTension(massPerLengthOf(belt, belt.thickness), beltSpeed);
  if (isAbove(allowable, centrifugal)) return allowable - centrifugal;
  const fastest = beltSpeed * Math.sqrt(allowable / centrifugal);
  throw uncovered(
    t(
      en`at ${beltSpeed} m/s the centrifugal tension takes all that this belt can bear, at any width; stay well below ${fastest} m/s.`,
      pt`a ${beltSpeed} m/s a tração centrífuga consome tudo o que esta correia suporta, em qualquer largura; fique bem abaixo de ${fastest} m/s.`,
    ),
    "belt",
    "speed",
    "d1",
  );
}

/** Where each column of least pulleys ends, in rpm per foot of belt. */
export const URETHANE_RATES = { slow: 250, medium: 500, fast: 1000 };

/** In mm. For urethane it goes by the small pulley's rpm over the belt's length in feet (Shigley, table 17-3). */
function leastPulley(belt: FlatBelt, width: number, smallPulleySpeed: number, length: number): number {
  if (!belt.fixed) return belt.minPulley + (atLeast(width, WIDE_BELT) ? belt.wideBeltExtra : 0);
  const { slow, medium, fast } = belt.fixed.minPulleys;
  const rate = smallPulleySpeed / (length / FOOT);
  if (isBelow(rate, URETHANE_RATES.slow)) return slow;
  if (isBelow(rate, URETHANE_RATES.medium)) return medium;
  if (atMost(rate, URETHANE_RATES.fast)) return fast;
  throw uncovered(
    t(
      en`the small pulley makes ${rate} rpm per foot of belt, and urethane is listed up to 1000; slow it or lengthen the belt.`,
      pt`a polia menor faz ${rate} rpm por pé de correia, e o uretano é tabelado até 1000; reduza a rotação ou alongue a correia.`,
    ),
    "speed",
    "center",
  );
}
