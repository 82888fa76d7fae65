import { impossible } from "../../common/refusal";
import { t } from "../../common/text";

/** A dimension that only some shapes have. A 0 is an empty cell. */
export function neededDimension(value: number | undefined, key: string): number {
  if (value) return value;
  throw impossible(
    t(
      "this shape needs it; give a length above 0 mm.",
      "esta forma exige a medida; informe um comprimento acima de 0 mm.",
    ),
    key,
  );
}
