// The power that a roller chain carries, in kW, at the speed n and the teeth N of the small sprocket.
// Source: Shigley, section 17-5, after the American Chain Association. Its equations take inches and give hp.
import { HORSEPOWER, INCH } from "../../common/constants";
import { lazy } from "../../common/lazy";
import { uncovered } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { atMost, isAbove } from "../../common/tolerance";
import { interpolate } from "../numerics/interpolate";
import { listed } from "../table";
import { chains, type Chain } from "./chains";
import * as tables from "./tables";

/** Before the peak of the power curve the link plates fail, and after it the rollers. */
export type Regime = "pre-extreme" | "post-extreme";

export interface Running {
  readonly chain: Chain;
  readonly speed: number;
  readonly teeth: number;
}

export interface RatingCase extends Running {
  readonly strands: number;
  readonly pitches: number;
  readonly life: number;
  readonly method: "table" | "formula";
}

/** What the rating table holds for. */
export const TABLE_BASIS = { teeth: 17, pitches: 100, life: 15_000 };
export const FEWEST_TEETH = 11;
/** The powers of N and of n in the two limits. */
const TOOTH_EXPONENTS = { "pre-extreme": 1.08, "post-extreme": 1.5 };
export const SPEED_EXPONENT = 0.9;

/** Each chain's column of the rating table, as far as it is filled. */
const ratedPowers = lazy(() => {
  const columnOf = ({ chain }: Chain) => `no_${chain}_hp`;
  const rows: readonly Readonly<Record<string, number | undefined>>[] = tables.ratedPower();
  const curveOf = (column: string) =>
    rows
      .filter((row) => row[column])
      .map((row) => ({ speed: listed(row.speed_rpm), power: HORSEPOWER * listed(row[column]) }));
  return new Map(chains().map((chain) => [chain, curveOf(columnOf(chain))]));
});

/** Of the finest chains, in rpm. */
export const highestRatedSpeed = (): number => listed(tables.ratedPower().at(-1)).speed_rpm;

function checkTeeth(teeth: number): void {
  if (teeth >= FEWEST_TEETH) return;
  throw uncovered(
    t(
      en`ratings need a small sprocket of ${FEWEST_TEETH} teeth or more.`,
      pt`as potências valem para roda menor com ${FEWEST_TEETH} dentes ou mais.`,
    ),
    "teeth",
    "teeth1",
    "teeth2",
  );
}

/** Link-plate fatigue of one strand: H₁ = K N^1.08 n^0.9 p^(3 − 0.07p). */
export function linkPlateLimit({ chain, speed, teeth }: Running): number {
  checkTeeth(teeth);
  const p = chain.pitch / INCH;
  return (
    HORSEPOWER *
    chain.linkConstant *
    teeth ** TOOTH_EXPONENTS["pre-extreme"] *
    speed ** SPEED_EXPONENT *
    p ** (3 - 0.07 * p)
  );
}

/** W = (L/100 · 15000/h)^0.4, for a chain of L pitches and a life of h hours. */
export function wearFactor(pitches: number, life: number): number {
  return ((pitches / TABLE_BASIS.pitches) * (TABLE_BASIS.life / life)) ** 0.4;
}

/** Roller impact of one strand: H₂ = 1000 Kr (N/n)^1.5 p^0.8 W. */
export function rollerLimit({ chain, speed, teeth }: Running, W: number): number {
  checkTeeth(teeth);
  return (
    HORSEPOWER *
    1000 *
    chain.rollerConstant *
    (teeth / speed) ** TOOTH_EXPONENTS["post-extreme"] *
    (chain.pitch / INCH) ** 0.8 *
    W
  );
}

/** K₁ = (N/17)^1.08, or (N/17)^1.5 post-extreme. */
export function toothFactor(teeth: number, regime: Regime): number {
  checkTeeth(teeth);
  return (teeth / TABLE_BASIS.teeth) ** TOOTH_EXPONENTS[regime];
}

export const strandCounts = (): number[] => tables.strandFactor().map((row) => row.strands);

/** K₂, by table 17-23. */
export function strandFactor(strands: number): number {
  const row = tables.strandFactor().find((candidate) => candidate.strands === strands);
  if (row) return row.k2;
  throw uncovered(
    t(
      en`the table has these numbers of strands: ${strandCounts()}.`,
      pt`a tabela traz estes números de fileiras: ${strandCounts()}.`,
    ),
    "strands",
  );
}

/** Ks. Source: Mott, Machine Elements in Mechanical Design, table 7-17. */
export function serviceFactor(
  load: "smooth" | "moderate" | "heavy",
  driver: "electric" | "hydraulic" | "engine",
): number {
  return listed(tables.serviceFactor().find((row) => row.load === load))[driver];
}

/** H_tab, linear in table 17-20. Below its first speed it falls as H₁ does. */
function tablePowerOf({ chain, speed }: Running): number {
  const curve = listed(ratedPowers().get(chain));
  const [first, last] = [listed(curve[0]), listed(curve.at(-1))];
  if (speed < first.speed) return first.power * (speed / first.speed) ** SPEED_EXPONENT;
  const power = interpolate(
    curve,
    speed,
    (row) => row.speed,
    (row) => row.power,
  );
  if (power !== undefined) return power;
  const advice = isAbove(speed, highestRatedSpeed()) ? "" : t("; take a smaller pitch", "; use um passo menor");
  throw uncovered(
    t(
      en`this chain is rated up to ${last.speed} rpm, and the small sprocket turns at ${speed} rpm${advice}.`,
      pt`esta corrente é tabelada até ${last.speed} rpm, e a roda menor gira a ${speed} rpm${advice}.`,
    ),
    "chain",
    "speed",
  );
}

/**
 * The allowable power Ha. By `formula` it is K₂ min(H₁, H₂). By `table` it is K₂ min(K₁ H_tab, H₂) pre-extreme and
 * K₂ min(K₁ W H_tab, H₁) post-extreme: a corrected rating never passes the other limit, and a long chain earns no credit.
 */
export function chainRating(running: RatingCase) {
  const { chain, speed, teeth, strands, pitches, life, method } = running;
  const tablePower = tablePowerOf(running);
  if (strands > 1 && chain.strandSpacing === undefined) {
    throw uncovered(
      t("this chain is made with one strand only.", "esta corrente só é fabricada com uma fileira."),
      "chain",
      "strands",
    );
  }
  const basis = { chain, speed, teeth: TABLE_BASIS.teeth };
  const isPreExtreme = atMost(linkPlateLimit(basis), rollerLimit(basis, 1));
  const regime = isPreExtreme ? "pre-extreme" : "post-extreme";
  const W = wearFactor(method === "table" ? Math.min(pitches, TABLE_BASIS.pitches) : pitches, life);
  const [h1, h2] = [linkPlateLimit(running), rollerLimit(running, W)];
  const [k1, k2] = [toothFactor(teeth, regime), strandFactor(strands)];
  const lifeFactor = isPreExtreme ? 1 : W;
  const correctedTablePower = lifeFactor * tablePower;
  const perStrand = method === "table" ? Math.min(k1 * correctedTablePower, isPreExtreme ? h2 : h1) : Math.min(h1, h2);
  return { tablePower, regime, lifeFactor, correctedTablePower, k1, k2, h1, h2, allowablePower: k2 * perStrand };
}

/** The zone of table 17-20. Galling goes by the sprocket's speed, and the other zones by the chain's. */
export function lubricationType(running: Running): "A" | "B" | "C" | "C'" {
  const { chain, speed, teeth } = running;
  tablePowerOf(running); // There are no zones beyond the table.
  const zones = listed(tables.lubrication().find((row) => row.chain === chain.chain));
  if (isAbove(speed, zones.galling_above_rpm)) return "C'";
  const tableSpeed = (speed * teeth) / TABLE_BASIS.teeth;
  if (atMost(tableSpeed, zones.type_a_up_to_rpm)) return "A";
  return atMost(tableSpeed, zones.type_b_up_to_rpm) ? "B" : "C";
}
