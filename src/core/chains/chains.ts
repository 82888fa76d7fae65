// ANSI roller chains and their stock sprockets. Source: Shigley, tables 17-19 and 17-21.
import { INCH, POUND_FORCE, POUND_PER_FOOT } from "../../common/constants";
import { lazy } from "../../common/lazy";
import { impossible, uncovered } from "../../common/refusal";
import { fold } from "../../common/spelling";
import { en, pt, t } from "../../common/text";
import { isAbove, isBelow } from "../../common/tolerance";
import { spanOf } from "../numerics/interpolate";
import { pickStock } from "../numerics/ranking";
import { listed } from "../table";
import * as tables from "./tables";

/** One strand, in house units. */
export interface Chain {
  /** Its ANSI number. */
  readonly chain: number;
  readonly pitch: number;
  readonly width: number;
  readonly rollerDiameter: number;
  /** None for a chain that is made single only. */
  readonly strandSpacing?: number;
  readonly breakingForce: number;
  readonly massPerLength: number;
  /** The constants of H₁ and H₂. */
  readonly linkConstant: number;
  readonly rollerConstant: number;
  /** Rising. */
  readonly stockTeeth: readonly number[];
}

/** "8-10 12" is 8, 9, 10 and 12. */
function countsIn(list: string): number[] {
  return list.split(" ").flatMap((run) => {
    const [first = 0, last = first] = run.split("-").map(Number);
    return Array.from({ length: last - first + 1 }, (_, i) => first + i);
  });
}

export const chains = lazy((): Chain[] =>
  tables.rollerChains().map((row) => ({
    chain: row.chain,
    pitch: INCH * row.pitch_in,
    width: INCH * row.width_in,
    rollerDiameter: INCH * row.roller_diameter_in,
    strandSpacing: row.strand_spacing_in && INCH * row.strand_spacing_in,
    breakingForce: POUND_FORCE * row.min_strength_lbf,
    massPerLength: POUND_PER_FOOT * row.weight_lbf_per_ft,
    linkConstant: row.link_constant,
    rollerConstant: row.roller_constant,
    stockTeeth: countsIn(listed(tables.stockTeeth().find(({ chain }) => chain === row.chain)).teeth),
  })),
);

export const chainNumbers = (): string[] => chains().map(({ chain }) => String(chain));

/** The chain of an ANSI number, with or without "ANSI", "ASA", "No.", "Nº" or "#". */
export function findChain(designation: string): Chain {
  const [, digits] = /^(?:ansi|asa)?(?:n\.?[oº°]\.?|#)?(\d+)$/.exec(fold(designation)) ?? [];
  // Folding drops a minus sign, and would make 240 of "2-40".
  const isSplit = /^[-−]|\d\D+\d/.test(designation);
  const found = isSplit ? undefined : chains().find(({ chain }) => String(chain) === digits);
  if (found) return found;
  throw impossible(
    t(
      en`give an ANSI number, without its strands: ${chainNumbers()}.`,
      pt`informe um número ANSI, sem as fileiras: ${chainNumbers()}.`,
    ),
  );
}

/** The nearest stock count; the smaller on a tie, and the end of the list beyond it. */
export const nearestStock = ({ stockTeeth }: Chain, teeth: number): number =>
  listed(pickStock(stockTeeth, (count) => count, teeth, "nearest"));

export function stockTeeth(chain: Chain, teeth: number): number {
  const [least, most] = spanOf(chain.stockTeeth, (count) => count);
  if (!isBelow(teeth, least) && !isAbove(teeth, most)) return nearestStock(chain, teeth);
  throw uncovered(
    t(
      en`its stock sprockets have ${least} to ${most} teeth.`,
      pt`suas rodas de estoque têm de ${least} a ${most} dentes.`,
    ),
    "chain",
    "teeth",
  );
}
