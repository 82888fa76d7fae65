import { breaks } from "../../common/check";
import { ifCovered, uncovered } from "../../common/refusal";
import { t } from "../../common/text";
import { isAbove } from "../../common/tolerance";
import { wantedRatio, type WantedSpeeds } from "../drives/ratio";
import { isWithin, rankBy } from "../numerics/ranking";
import { chains, nearestStock, type Chain } from "./chains";
import { CHAIN_CHECKS } from "./checks";
import { analyzeDrive, type Drive } from "./drive";
import { teethClear } from "./geometry";
import { strandCounts } from "./rating";

export interface Search extends WantedSpeeds {
  readonly power: number;
  readonly serviceFactor: number;
  readonly center: number | undefined;
  readonly options: Pick<Drive["options"], "designFactor" | "life" | "method"> & {
    /** Of the small sprocket. */
    readonly teeth: number | undefined;
    readonly maxStrands: number;
    readonly speedTolerance: number;
    readonly rank: "mass" | "pitch" | "strands";
    readonly maxRows: number;
  };
}

/** Odd counts, so that wear spreads over an even number of links. */
const SMALL_TEETH = [17, 19, 21, 23, 25];
/** Center distances in pitches. A span longer than the second needs guides. */
const CENTER = { usual: 40, longest: 80 };
/** The teeth and the ratio follow from what the user asks, so they rule nothing out. */
const RULES_OUT = [CHAIN_CHECKS.power, CHAIN_CHECKS.static, CHAIN_CHECKS.galling, CHAIN_CHECKS.wrap];

/** The stock sprockets and the center distance to try for a chain, in order. */
function layouts(search: Search, chain: Chain) {
  const { speed, drivenSpeed, center: wanted, options } = search;
  const center = wanted ?? CENTER.usual * chain.pitch;
  if (isAbove(center, CENTER.longest * chain.pitch)) return [];
  return (options.teeth === undefined ? SMALL_TEETH : [options.teeth])
    .filter((small) => chain.stockTeeth.includes(small))
    .map((small) => {
      const large = nearestStock(chain, small * wantedRatio(search));
      return drivenSpeed > speed ? { teeth1: large, teeth2: small, center } : { teeth1: small, teeth2: large, center };
    })
    .filter(({ teeth1, teeth2 }) => isWithin((speed * teeth1) / teeth2, drivenSpeed, options.speedTolerance))
    .filter((sprockets) => teethClear(chain.pitch, sprockets, center));
}

/** For each number of strands, the first layout that carries the power without galling and with enough wrap. */
function drivesOf(search: Search, chain: Chain) {
  const { power, speed, serviceFactor } = search;
  const options = { ...search.options, serviceFactor, rounding: "even" } as const;
  const tried = layouts(search, chain);
  return strandCounts()
    .filter((strands) => strands <= options.maxStrands)
    .flatMap((strands) => {
      for (const { teeth1, teeth2, center } of tried) {
        const analysis = ifCovered(() =>
          analyzeDrive({ chain, speed, teeth1, teeth2, center, strands, power, options }),
        );
        if (!analysis || RULES_OUT.some((check) => breaks(check, analysis))) continue;
        return { chain: chain.chain, strands, teeth1, teeth2, massPerLength: strands * chain.massPerLength, analysis };
      }
      return [];
    });
}

/** Drives of stock sprockets, the best first. Mass stands in for cost. */
export function selectDrives(search: Search) {
  const drives = chains().flatMap((chain) => drivesOf(search, chain));
  if (drives.length === 0) {
    throw uncovered(
      t(
        "no standard chain drive fits; try more strands (max_strands), another center distance, or two stages.",
        "nenhuma transmissão padrão por corrente serve; tente mais fileiras (max_strands), outra distância entre centros ou dois estágios.",
      ),
      "power",
      "speed",
      "drivenSpeed",
      "teeth",
    );
  }
  type Found = (typeof drives)[number];
  const keys = {
    // Rounded, so that two strands of No. 35 tie with one of No. 40.
    mass: (drive: Found) => Math.round(1e6 * drive.massPerLength),
    pitch: (drive: Found) => drive.analysis.pitch,
    strands: (drive: Found) => drive.strands,
  };
  return rankBy(drives, keys[search.options.rank], keys.mass, keys.strands, (drive) => drive.chain)
    .slice(0, search.options.maxRows)
    .map(({ analysis, ...drive }) => ({ ...analysis, ...drive }));
}
