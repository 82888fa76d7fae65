import { passes } from "../../common/check";
import { ifCovered, uncovered } from "../../common/refusal";
import { en, pt, t, type Text } from "../../common/text";
import { isAbove } from "../../common/tolerance";
import { wantedRatio, type WantedSpeeds } from "../drives/ratio";
import { isWithin, rankBy } from "../numerics/ranking";
import { chains, nearestStock, type Chain } from "./chains";
import { CHAIN_CHECKS } from "./checks";
import { analyzeDrive, type Drive } from "./drive";
import { teethClear } from "./geometry";
import { highestRatedSpeed, strandCounts } from "./rating";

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
export const CENTER = { usual: 40, longest: 80 };

/** The pairs of stock sprockets that give the driven speed, in the order to try them. */
function sprocketsFor(search: Search, chain: Chain) {
  const { speed, drivenSpeed, options } = search;
  return (options.teeth === undefined ? SMALL_TEETH : [options.teeth])
    .filter((small) => chain.stockTeeth.includes(small))
    .map((small) => {
      const large = nearestStock(chain, small * wantedRatio(search));
      return drivenSpeed > speed ? { teeth1: large, teeth2: small } : { teeth1: small, teeth2: large };
    })
    .filter(({ teeth1, teeth2 }) => isWithin((speed * teeth1) / teeth2, drivenSpeed, options.speedTolerance));
}

/** For each number of strands, the first pair of sprockets that passes. */
function drivesOf(search: Search, chain: Chain) {
  const { power, speed, serviceFactor } = search;
  const options = { ...search.options, serviceFactor, rounding: "even" } as const;
  const center = search.center ?? CENTER.usual * chain.pitch;
  if (isAbove(center, CENTER.longest * chain.pitch)) return [];
  const tried = sprocketsFor(search, chain).filter((sprockets) => teethClear(chain.pitch, sprockets, center));
  return strandCounts()
    .filter((strands) => strands <= options.maxStrands)
    .flatMap((strands) => {
      for (const { teeth1, teeth2 } of tried) {
        const analysis = ifCovered(() =>
          analyzeDrive({ chain, speed, teeth1, teeth2, center, strands, power, options }),
        );
        if (!analysis || !passes(CHAIN_CHECKS, analysis)) continue;
        return { chain: chain.chain, strands, teeth1, teeth2, massPerLength: strands * chain.massPerLength, analysis };
      }
      return [];
    });
}

/** Drives of stock sprockets, the best first. Mass stands in for cost. */
export function selectDrives(search: Search) {
  const drives = chains().flatMap((chain) => drivesOf(search, chain));
  if (drives.length === 0) throw uncovered(whyNone(search), "power", "speed", "drivenSpeed", "teeth");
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

function whyNone(search: Search): Text {
  const [ratio, fastest] = [wantedRatio(search), highestRatedSpeed()];
  if (isAbove(Math.max(search.speed, search.drivenSpeed), fastest)) {
    return t(
      en`no chain is rated for a speed above ${fastest} rpm.`,
      pt`nenhuma corrente é tabelada para rotação acima de ${fastest} rpm.`,
    );
  }
  if (chains().every((chain) => sprocketsFor(search, chain).length === 0)) {
    return t(
      en`no stock sprockets give a ratio of ${ratio}; try two stages, or a wider speed_tolerance.`,
      pt`nenhum par de rodas de estoque dá a relação de ${ratio}; tente dois estágios, ou amplie speed_tolerance.`,
    );
  }
  return t(
    "no standard chain drive fits this power; try more strands (max_strands), another center distance, or two stages.",
    "nenhuma transmissão padrão por corrente serve a esta potência; tente mais fileiras (max_strands), outra distância entre centros ou dois estágios.",
  );
}
