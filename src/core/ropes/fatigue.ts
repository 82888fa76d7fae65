// Bending fatigue, by the ratio p / S_u of groove pressure to wire strength. Source: Shigley, figure 17-21.
import { uncovered } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { isAbove, isBelow } from "../../common/tolerance";
import { interpolate, interpolateHeld, spanOf } from "../numerics/interpolate";
import { listed } from "../table";
import { checkDiameter, wiresOf, type Rope, type Wires } from "./ropes";
import { groovePressure, sheaveDiameter } from "./sheaves";
import * as tables from "./tables";

/** The p / S_u under which a rope is taken to last indefinitely. */
export const LONG_LIFE_RATIO = 0.001;

/** The column of the rope's fatigue curve, if it has one. */
export function curveOf({ bendingClass }: Wires): "6x19" | "6x37" | undefined {
  return bendingClass === "6x19" || bendingClass === "6x37" ? bendingClass : undefined;
}

/** The p / S_u that gives a life in bends. Past the curve, or without one, it is that of a long life. */
export function ratioForLife(wires: Wires, bends: number): number {
  const curve = curveOf(wires);
  if (!curve || isAbove(bends, listed(tables.fatigue().at(-1)).bends)) return LONG_LIFE_RATIO;
  return interpolateHeld(
    tables.fatigue(),
    bends,
    (row) => row.bends,
    (row) => row[curve],
  );
}

/** The mean number of bends to failure in tests. The curve's last figure means "at least". */
export function bendsToFailure(rope: Rope, diameter: number, sheave: number, tension: number): number {
  checkDiameter(rope, diameter);
  const wires = wiresOf(rope);
  const curve = curveOf(wires);
  if (!curve) {
    throw uncovered(
      t(
        "there are fatigue curves only for 6x19, 6x36 and 6x37 ropes.",
        "só há curvas de fadiga para cabos 6x19, 6x36 e 6x37.",
      ),
      "rope",
    );
  }
  const least = sheaveDiameter(wires.sheaveClass, diameter, "minimum");
  if (isBelow(sheave, least)) {
    throw uncovered(
      t(
        en`the curve holds from the minimum sheave, ${least} mm, up.`,
        pt`a curva vale a partir da polia mínima, de ${least} mm.`,
      ),
      "sheave",
    );
  }
  const ratio = groovePressure(tension, diameter, sheave) / wires.strength;
  const first = listed(tables.fatigue()[0]);
  if (isAbove(ratio, first[curve])) {
    throw uncovered(
      t(
        en`p/Su is ${ratio}, and the curve starts at ${first[curve]}, with ${first.bends} bends; take a larger rope or sheave.`,
        pt`p/Su vale ${ratio}, e a curva começa em ${first[curve]}, com ${first.bends} flexões; aumente o cabo ou a polia.`,
      ),
      "diameter",
      "sheave",
      "tension",
    );
  }
  return interpolateHeld(
    tables.fatigue(),
    -ratio,
    (row) => -row[curve],
    (row) => row.bends,
  );
}

/** Bending life on an arbitrary scale at D/d = `ratio`, straight between rows on log-log axes. Source: Crosby. */
export function relativeLife(ratio: number, input: string): number {
  const logLife = interpolate(
    tables.relativeLife(),
    Math.log(ratio),
    (row) => Math.log(row.ratio),
    (row) => Math.log(row.life),
  );
  if (logLife !== undefined) return Math.exp(logLife);
  const [least, most] = spanOf(tables.relativeLife(), (row) => row.ratio);
  throw uncovered(
    t(en`the table covers D/d from ${least} to ${most}.`, pt`a tabela cobre D/d de ${least} a ${most}.`),
    input,
  );
}
