import type { Text } from "../common/text";
import { arrow, dimension, drawing, lettering, line, rectangle, type Drawing, type Shape } from "./figures";

const SPREAD_ARROWS = 9;

/** A beam of length 100 with its supports and load. `support` and `loading` are formulas for the words of BEAM_CHECK. */
export function beamDrawing(title: Text, support = '"simple"', loading = '"point"'): Drawing {
  // A part that does not apply is drawn at size 0.
  const when = (condition: string, size: number) => `IF(${condition},${size},0)`;
  const [isSimple, isSpread, isFree] = [`${support}="simple"`, `${loading}="uniform"`, `${support}="cantilever"`];
  const pin = (x: number): Shape =>
    line(
      "part",
      [x, 0],
      [`${x}-${when(isSimple, 3)}`, when(isSimple, -5)],
      [`${x}+${when(isSimple, 3)}`, when(isSimple, -5)],
      [x, 0],
    );
  const wall = (x: number, outward: number, isBuiltIn: string): Shape =>
    rectangle("part", [x, when(isBuiltIn, -6)], [`${x}+${when(isBuiltIn, outward)}`, when(isBuiltIn, 9)]);
  const down = (x: string | number, height: string) => arrow("force", [x, `3+${height}`], [x, 3]);
  const loadAt = `IF(AND(${isFree},NOT(${isSpread})),100,50)`;
  return drawing(
    title,
    [
      rectangle("accent", [0, 0], [100, 3]),
      pin(0),
      pin(100),
      wall(0, -3, `NOT(${isSimple})`),
      wall(100, 3, `${support}="fixed"`),
      down(loadAt, `IF(${isSpread},0,14)`),
      ...Array.from({ length: SPREAD_ARROWS }, (_, i) => down(100 * ((i + 0.5) / SPREAD_ARROWS), when(isSpread, 9))),
      lettering([loadAt, `IF(${isSpread},12,17)`], "F", "top"),
      dimension([0, -11], [100, -11], "L", "bottom"),
    ],
    220,
  );
}
