// What the crane and hoist functions have in common.
import { CellParameter } from "../cells";
import { t } from "../common/text";

export const LIFTING_NOTICE = t(
  "For study and preliminary design. Lifting equipment must be verified to the current standard by a qualified engineer.",
  "Para estudo e anteprojeto. Equipamentos de elevação devem ser verificados pela norma vigente por um engenheiro habilitado.",
);

/** For a word or figure that cannot be 0, so that desktop Excel's empty cell takes the default. */
export function emptyAtZero<T>({ label, reader }: CellParameter<T>): CellParameter<T> {
  return new CellParameter(label, { ...reader, zeroIsEmpty: true });
}
