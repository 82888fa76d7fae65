// What ropes, slings, cranes and hoists have in common.
import { CellParameter, field, label, quantity } from "../cells";
import { t } from "../common/text";

export const LIFTING_NOTICE = t(
  "For study and preliminary design. Lifting equipment must be verified to the current standard by a qualified engineer.",
  "Para estudo e anteprojeto. Equipamentos de elevação devem ser verificados pela norma vigente por um engenheiro habilitado.",
);

/** For a word or figure that cannot be 0, so that desktop Excel's empty cell takes the default. */
export function emptyAtZero<T>({ label, reader }: CellParameter<T>): CellParameter<T> {
  return new CellParameter(label, { ...reader, zeroIsEmpty: true });
}

export const SAFETY_NOTICE = t(
  "For study and preliminary design. Use the maker's certified breaking force and the rules in force; lifting people needs a qualified engineer. No calculation replaces inspection.",
  "Para estudo e projeto preliminar. Use a carga de ruptura certificada pelo fabricante e as normas vigentes; a elevação de pessoas exige engenheiro habilitado. Nenhum cálculo substitui a inspeção.",
);

export const load = quantity(
  "force",
  label("carga", `Load; as a force or a mass such as "5 t"`, `Carga; como força ou massa, por exemplo "5 t"`),
);

export const EDITION = field("", "Editions that the figures reflect", "Edições em que os valores se baseiam");
