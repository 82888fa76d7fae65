import { breaks } from "../../common/check";
import { Refusal, attempt, uncovered } from "../../common/refusal";
import { en, pt, same, t, type Text } from "../../common/text";
import { atLeast, atMost, isAbove, isBelow } from "../../common/tolerance";
import { drivenSpeedWith, wantedRatio, type WantedSpeeds } from "../drives/ratio";
import { MIN_WRAP_ANGLE, ONE_STAGE_RATIO } from "../drives/checks";
import { commonest, isWithin, pickStock, rankBy } from "../numerics/ranking";
import { stockDiameters } from "../pulleys/stock";
import { smallestGroovedDiameter } from "../pulleys/v-groove";
import { listed } from "../table";
import { standardBelt, trialCenter } from "./belts";
import { BELT_SPEEDS, V_BELT_CHECKS } from "./checks";
import { analyzeDrive, type Drive } from "./drive";
import { checkRated, isRated, type Edition } from "./rating";
import { minDiameter, sections, type Method, type Section } from "./sections";

export interface Search extends WantedSpeeds {
  readonly power: number;
  readonly center: number | undefined;
  readonly serviceFactor: number;
  readonly method: Method;
  readonly options: {
    readonly section: Section | undefined;
    readonly maxBelts: number;
    readonly maxDiameter: number | undefined;
    readonly minLife: number;
    readonly speedTolerance: number;
    readonly centerTolerance: number;
    readonly rank: "bulk" | "belts";
    readonly maxRows: number;
    readonly edition: Edition;
    readonly designFactor: number;
  };
}

/** Up to this many belts, a drive is no worse for having one more. */
const FEW_BELTS = 4;

const LIMITS = {
  diameter: t("the largest pulley allowed (max_diameter)", "a maior polia permitida (max_diameter)"),
  speed: same("speed_tolerance"),
  length: t("the lengths of standard belts", "os comprimentos das correias padrão"),
  rating: t("the range of the rating tables", "o alcance das tabelas de potência"),
  wrap: t(`the least wrap of ${MIN_WRAP_ANGLE}°`, `o abraçamento mínimo de ${MIN_WRAP_ANGLE}°`),
  beltSpeed: t(
    `the highest belt speed of ${BELT_SPEEDS.highest} m/s`,
    `a velocidade máxima de ${BELT_SPEEDS.highest} m/s`,
  ),
  rims: t("the clearance between the rims", "a folga entre as polias"),
  center: same("center_tolerance"),
  belts: same("max_belts"),
  manyBelts: t(
    `the limit of ${V_BELT_CHECKS.manyBelts.atMost} belts`,
    `o máximo de ${V_BELT_CHECKS.manyBelts.atMost} correias`,
  ),
  life: same("min_life"),
};

/** Drives of standard pulleys and belts, the best first. The search stands in for the catalogs' section charts. */
export function selectDrives(search: Search) {
  const { method, options } = search;
  if (options.section) checkRated(options.section, method);
  const searched = options.section ? [options.section] : sections().filter((section) => isRated(section, method));
  const trials = searched.flatMap((section) => smallPulleys(section, method).map((d) => tryDrive(search, section, d)));
  const drives = trials.filter((trial) => typeof trial !== "string");
  if (drives.length === 0)
    throw noDrive(search, LIMITS[listed(commonest(trials.filter((trial) => typeof trial === "string")))]);
  return rankBy(
    drives,
    (drive) => Number(breaks(V_BELT_CHECKS.shortLife, drive)),
    (drive) => (options.rank === "bulk" ? Math.max(drive.beltCount, FEW_BELTS) : drive.beltCount),
    (drive) => drive.bulk,
  ).slice(0, options.maxRows);
}

function smallPulleys(section: Section, method: Method): number[] {
  const least = Math.max(minDiameter(section, method), smallestGroovedDiameter(section.name) ?? 0);
  return stockDiameters().filter((diameter) => atLeast(diameter, least) && atMost(diameter, section.maxSmallDiameter));
}

/** The drive on this small pulley, or the limit that rules it out. */
function tryDrive(search: Search, section: Section, smallDiameter: number) {
  const { power, speed, center, serviceFactor, method, options } = search;
  const largeDiameter = listed(pickStock(stockDiameters(), (d) => d, wantedRatio(search) * smallDiameter, "nearest"));
  if (isAbove(largeDiameter, Math.min(options.maxDiameter ?? Infinity, section.maxDiameter ?? Infinity)))
    return "diameter";
  const drivenSpeed = drivenSpeedWith(search, smallDiameter, largeDiameter);
  if (!isWithin(drivenSpeed, search.drivenSpeed, options.speedTolerance)) return "speed";

  const pulleys = { smallDiameter, largeDiameter };
  const rounding = center === undefined ? "up" : "nearest";
  const belt = attempt(() =>
    standardBelt({ ...pulleys, section, center: center ?? trialCenter(pulleys), method, rounding }),
  );
  if (belt instanceof Refusal) return belt.kind === "impossible" ? "rims" : "length";
  const drive: Drive = {
    ...pulleys,
    power,
    speed: Math.max(speed, drivenSpeed),
    belt,
    serviceFactor,
    method,
    options: { edition: options.edition, designFactor: options.designFactor, pulleys: "v-v", tensionPower: "design" },
  };
  const analysis = attempt(() => analyzeDrive(drive));
  if (analysis instanceof Refusal || analysis.isExtrapolated) return "rating";

  if (breaks(V_BELT_CHECKS.wrap, analysis)) return "wrap";
  if (isAbove(analysis.beltSpeed, BELT_SPEEDS.highest)) return "beltSpeed";
  if (breaks(V_BELT_CHECKS.rims, analysis)) return "rims";
  if (center !== undefined && !isWithin(analysis.center, center, options.centerTolerance)) return "center";
  if (analysis.beltCount > options.maxBelts) return "belts";
  if (breaks(V_BELT_CHECKS.manyBelts, analysis)) return "manyBelts";
  if (isBelow(analysis.life, options.minLife)) return "life";
  const bulk = analysis.beltCount * section.topWidth * (smallDiameter ** 2 + largeDiameter ** 2);
  return { ...analysis, drivenSpeed, bulk };
}

function noDrive(search: Search, limit: Text): Refusal {
  const gates = search.method === "gates" ? "" : t(` Try the method "gates".`, ` Tente o método "gates".`);
  const stages = isAbove(wantedRatio(search), ONE_STAGE_RATIO)
    ? t(
        ` A ratio above ${ONE_STAGE_RATIO} usually takes two stages.`,
        ` Uma relação acima de ${ONE_STAGE_RATIO} costuma pedir dois estágios.`,
      )
    : "";
  return uncovered(
    t(
      en`no standard drive fits; most were ruled out by ${limit}.${gates}${stages}`,
      pt`nenhuma transmissão padrão serve; o limite que mais eliminou foi ${limit}.${gates}${stages}`,
    ),
    "power",
    "speed",
    "drivenSpeed",
  );
}
