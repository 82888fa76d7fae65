import { breaks } from "../../common/check";
import { Refusal, attempt, uncovered } from "../../common/refusal";
import { en, pt, t, type Text } from "../../common/text";
import { roundHalfUp } from "../../common/tolerance";
import { drivenSpeedWith, wantedRatio, type WantedSpeeds } from "../drives/ratio";
import { isWithin } from "../numerics/ranking";
import { listed } from "../table";
import { stockTeeth } from "./belts";
import { TIMING_BELT_CHECKS } from "./checks";
import { analyzeTimingDrive } from "./drive";
import { standardTimingBelt } from "./geometry";
import { advisedTeeth, profiles, type Profile } from "./profiles";

export interface TimingSearch extends WantedSpeeds {
  readonly power: number;
  readonly center: number;
  readonly serviceFactor: number;
  readonly options: { readonly speedTolerance: number; readonly centerTolerance: number; readonly maxRows: number };
}

/** The pulleys that the search tries. */
const TEETH = { fewest: 10, most: 120 };

/** For each inch profile, finest first, the drive with the fewest teeth that raises no warning. */
export function selectTimingDrives(search: TimingSearch) {
  const drives = drivesFor(search);
  if (drives.length > 0) return drives.slice(0, search.options.maxRows);
  throw uncovered(whyNone(search), "power", "speed", "drivenSpeed", "center");
}

/** Names the power or the ratio, where no center distance could help. */
function whyNone(search: TimingSearch): Text {
  const [speed, ratio] = [Math.max(search.speed, search.drivenSpeed), wantedRatio(search)];
  const anyCenter = { ...search, center: undefined };
  if (drivesFor(anyCenter).length > 0) {
    return t(
      "no stock belt from XL to XXH fits on pulleys of 10 to 120 teeth; try another center distance, or a wider speed_tolerance or center_tolerance.",
      "nenhuma correia padrão de XL a XXH serve em polias de 10 a 120 dentes; tente outro entre-centros, ou amplie speed_tolerance ou center_tolerance.",
    );
  }
  if (drivesFor({ ...anyCenter, speed, drivenSpeed: speed }).length > 0) {
    return t(
      en`no pulleys of 10 to 120 teeth give a ratio of ${ratio} at this power; try two stages, or a wider speed_tolerance.`,
      pt`nenhum par de polias de 10 a 120 dentes dá a relação de ${ratio} com esta potência; tente dois estágios, ou amplie speed_tolerance.`,
    );
  }
  return t(
    en`no belt from XL to XXH carries this power at a speed of ${speed} rpm.`,
    pt`nenhuma correia de XL a XXH transmite esta potência à rotação de ${speed} rpm.`,
  );
}

/** Without a center distance each profile is tried with its longest belt, which has the most teeth in mesh. */
type Trial = Omit<TimingSearch, "center"> & { readonly center: number | undefined };

function drivesFor(search: Trial) {
  return profiles().flatMap((profile) => (profile.isInch && smallestDrive(search, profile)) || []);
}

function smallestDrive(search: Trial, profile: Profile) {
  const ratio = wantedRatio(search);
  for (let smallTeeth = TEETH.fewest; roundHalfUp(smallTeeth * ratio) <= TEETH.most; smallTeeth++) {
    const drive = attempt(() => tryDrive(search, profile, smallTeeth, roundHalfUp(smallTeeth * ratio)));
    if (drive && !(drive instanceof Refusal)) return drive;
  }
  return undefined;
}

function tryDrive(search: Trial, profile: Profile, smallTeeth: number, largeTeeth: number) {
  const { power, center, serviceFactor, options } = search;
  const drivenSpeed = drivenSpeedWith(search, smallTeeth, largeTeeth);
  if (!isWithin(drivenSpeed, search.drivenSpeed, options.speedTolerance)) return undefined;
  const speed = Math.max(search.speed, drivenSpeed);
  // The warnings would rule this out too, but only after the center distance had been solved for.
  if (smallTeeth < (advisedTeeth(profile, speed) ?? Infinity)) return undefined;
  const belt =
    center === undefined
      ? { profile, teeth: listed(stockTeeth(profile)?.at(-1)) }
      : standardTimingBelt({ profile, smallTeeth, largeTeeth, center }, "nearest");
  const drive = { power, speed, smallTeeth, largeTeeth, belt, serviceFactor, options: {} };
  const analysis = analyzeTimingDrive(drive);
  const fits =
    (center === undefined || isWithin(analysis.center, center, options.centerTolerance)) &&
    !Object.values(TIMING_BELT_CHECKS).some((check) => breaks(check, analysis));
  return fits ? { ...analysis, largeTeeth, drivenSpeed } : undefined;
}
