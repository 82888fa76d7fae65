import { impossible } from "../common/refusal";
import { t } from "../common/text";

/** A dimension that only some shapes have. The others ignore it, even the 0 of an empty cell. */
export function neededDimension(value: number | undefined, input: string): number {
  if (value !== undefined && value > 0) return value;
  throw impossible(
    t(
      "this shape needs it; give a length above 0 mm.",
      "esta forma exige a medida; informe um comprimento acima de 0 mm.",
    ),
    "shape",
    input,
  );
}
