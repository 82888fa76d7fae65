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

/** The sizes of ISO 606, which are pitches in sixteenths of an inch. A chain of series A is the ANSI one of that pitch. */
const ISO_NAME = /^(?:iso)?(0?6(?=b)|0?8|10|12|16|20|24|28|32|36(?=a)|40|48)([ab])$/;
const ANSI_NAME = /^(?:ansi|asa)?(?:n\.?[oº°]\.?|#)?(\d+)$/;

/** Folding drops a minus sign, and would make 240 of "2-40". */
const plain = (designation: string) => (/^[-−]|\d\D+\d/.test(designation) ? "" : fold(designation));

/** The pitch of any chain that has a name, ISO's series B included. */
export function pitchOf(designation: string): number {
  const [, size, series] = ISO_NAME.exec(plain(designation)) ?? [];
  return series === "b" ? (Number(size) * INCH) / 16 : findChain(designation).pitch;
}

/** The chain of an ANSI number, with or without "ANSI", "ASA", "No.", "Nº" or "#"; or of an ISO name such as "12A". */
export function findChain(designation: string): Chain {
  const [, size, series] = ISO_NAME.exec(plain(designation)) ?? [];
  if (series === "b") {
    throw uncovered(
      t(
        "of ISO's series B only the pitch is known; take its other figures from the maker.",
        "da série B da ISO só se conhece o passo; consulte os demais valores com o fabricante.",
      ),
    );
  }
  const digits = series ? String(5 * Number(size)) : ANSI_NAME.exec(plain(designation))?.[1];
  const found = chains().find(({ chain }) => String(chain) === digits);
  if (found) return found;
  throw impossible(
    t(
      en`give an ANSI number (${chainNumbers()}) or an ISO name such as "12A", without its strands.`,
      pt`informe um número ANSI (${chainNumbers()}) ou um nome ISO como "12A", sem as fileiras.`,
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
