import { choice, count, designation, field, label, quantity } from "../../cells";
import { hasUnit } from "../../cells/measure";
import { t } from "../../common/text";
import { chainNumbers, findChain, pitchOf } from "../../core/chains/chains";
import { TABLE_BASIS } from "../../core/chains/rating";
import { shigley } from "../../core/sources";

export const SHIGLEY = shigley("section 17-5", "seção 17-5");

export const chain = designation(
  label("corrente", "ANSI number of the chain; such as 40, or ISO 08A", "Número ANSI da corrente; como 40, ou ISO 08A"),
  {
    find: findChain,
    accepts: t("an ANSI number such as 40", "um número ANSI como 40"),
    suggestions: chainNumbers,
  },
);

const CHAIN_OR_PITCH = label(
  "corrente",
  `ANSI number, ISO name such as 12B, or a pitch with its unit, such as "8 mm"`,
  `Número ANSI, nome ISO como 12B, ou um passo com unidade, como "8 mm"`,
);
const anyPitch = quantity("length", CHAIN_OR_PITCH);

/** The pitch alone, so that chains of other standards are served too. */
export const pitch = designation(CHAIN_OR_PITCH, {
  find: (text) => (hasUnit(text) ? anyPitch.read(text) : pitchOf(text)),
  accepts: t(`an ANSI number such as 40, or a pitch such as "8 mm"`, `um número ANSI como 40, ou um passo como "8 mm"`),
  suggestions: chainNumbers,
});

export const FEWEST_TEETH = { min: 4 };
export const teeth = count(label("dentes", "Teeth of the sprocket", "Dentes da roda dentada"), FEWEST_TEETH);
export const smallTeeth = teeth.as(label("dentes", "Teeth of the small sprocket", "Dentes da roda menor"));
export const teeth1 = teeth.as(label("dentes1", "Teeth of the driving sprocket", "Dentes da roda motora"));
export const teeth2 = teeth.as(label("dentes2", "Teeth of the driven sprocket", "Dentes da roda movida"));
export const strands = count(label("fileiras", "Number of strands", "Número de fileiras"));
export const pitches = quantity(
  "number",
  label("elos", "Length of the chain in pitches", "Comprimento da corrente em elos"),
);
export const life = quantity("life", label("vida", "Life at full load", "Vida a plena carga")).default(
  TABLE_BASIS.life,
);

export const rounding = choice(
  label(
    "arredondamento",
    "Rounding of the pitches; even rounds up",
    "Arredondamento dos elos; par arredonda para cima",
  ),
  {
    even: ["par"],
    nearest: ["mais próximo"],
    none: ["nenhum"],
  },
).default("even");

export const method = choice(
  label("método", "The rating table, or the equations behind it", "A tabela de potências, ou as equações que a geram"),
  {
    table: ["tabela"],
    formula: ["fórmula"],
  },
).default("table");

export const CHAIN_FIELDS = {
  chain: field("", "ANSI number", "Número ANSI"),
  pitch: field("mm", "Pitch", "Passo"),
  breakingForce: field("N", "Least breaking force", "Carga de ruptura mínima"),
  pitches: field("", "Length of the chain in pitches", "Comprimento da corrente em elos"),
  center: field("mm", "Real center distance", "Distância real entre centros"),
  chainSpeed: field("m/s", "Mean chain speed", "Velocidade média da corrente"),
  allowablePower: field("kW", "Allowable power", "Potência admissível"),
  lubrication: field(
    "",
    "Lubrication; A drip, B bath, C oil stream, C' ask the maker",
    "Lubrificação; A gotejamento, B banho, C jato de óleo, C' consultar o fabricante",
  ),
};
