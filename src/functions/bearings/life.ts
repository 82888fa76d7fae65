import { choice, label, valueFunction } from "../../cells";
import { t } from "../../common/text";
import type { Bearing } from "../../core/bearings/bearing";
import { inHours, ratingLife, reliabilityFactor, requiredRating } from "../../core/bearings/life";
import type { Kind } from "../../core/bearings/lubrication";
import { ISO_281, kind, load, minLife, reliability, speed } from "./arguments";
import { rating } from "./designations";

const BASIC_LIFE = {
  validity: t(
    "Constant load and speed, with P up to half of C. Lubrication and dirt are not counted.",
    "Carga e rotação constantes, com P até a metade de C. Lubrificação e contaminação não são consideradas.",
  ),
  source: ISO_281,
};

export const RATING_NOTE = t(
  `Type a designation as text, and kind is then ignored. The number 6308 is refused, since it may be a bearing or a force; but a multiple of 50 other than 6000, 6200 and 6300 is a force, so 61800 is 61800 N.`,
  `Digite a designação como texto; o elemento é então ignorado. O número 6308 é recusado, pois pode ser rolamento ou força; já um múltiplo de 50, salvo 6000, 6200 e 6300, é força: 61800 é 61800 N.`,
);

function lifeOf(rating: number | Bearing, load: number, kind: Kind): number {
  return typeof rating === "number"
    ? ratingLife(rating, load, kind.element)
    : ratingLife(rating.c, load, rating.element);
}

export const bearingL10h = valueFunction({
  ...BASIC_LIFE,
  name: "BEARING_L10H",
  summary: t("Basic rating life of a rolling bearing in hours.", "Vida nominal de um rolamento em horas."),
  keywords: "durability durabilidade vida útil mancal",
  equation: String.raw`L_{10h} = \frac{10^6}{60\,n} \left(\frac{C}{P}\right)^p \qquad p \in \lbrace 3,\ 10/3 \rbrace`,
  notes: RATING_NOTE,
  args: { rating, load, speed, kind },
  example: ["6308", 2800, 800],
  unit: "h",
  compute: ({ rating, load, speed, kind }) => inHours(lifeOf(rating, load, kind), speed),
});

export const bearingL10 = valueFunction({
  ...BASIC_LIFE,
  name: "BEARING_L10",
  summary: t(
    "Basic rating life of a rolling bearing in millions of revolutions.",
    "Vida nominal de um rolamento em milhões de revoluções.",
  ),
  equation: String.raw`L_{10} = \left(\frac{C}{P}\right)^p`,
  notes: RATING_NOTE,
  args: { rating, load, kind },
  example: [41000, 2800],
  unit: "10⁶ rev",
  compute: ({ rating, load, kind }) => lifeOf(rating, load, kind),
});

export const bearingRequiredRating = valueFunction({
  ...BASIC_LIFE,
  name: "BEARING_REQUIRED_RATING",
  summary: t(
    "Dynamic load rating in N that a bearing needs for a life.",
    "Capacidade de carga dinâmica em N necessária para uma vida.",
  ),
  keywords: "capacity size dimensionar",
  equation: String.raw`C = P \left(\frac{60\,n\,L_h}{10^6\,a_1}\right)^{1/p}`,
  args: {
    load,
    speed,
    life: minLife.as({ ...minLife.label, ptName: "vida" }),
    kind,
    reliability: reliability.default(0.9),
  },
  example: [5250, 1000, 25000],
  unit: "N",
  compute: ({ load, speed, life, kind, reliability }) =>
    requiredRating(load, speed, life / reliabilityFactor(reliability), kind.element),
});

export const bearingA1 = valueFunction({
  name: "BEARING_A1",
  summary: t("Life factor a1 for a reliability.", "Fator de vida a1 para uma confiabilidade."),
  validity: t(
    "Reliability from 0.9 to 0.9995; by the 1990 table, to 0.99.",
    "Confiabilidade de 0,9 a 0,9995; pela tabela de 1990, até 0,99.",
  ),
  source: t(
    "ISO 281:2007, as in NTN 2203/E; ISO 281:1990, as in NSK, Rolling Bearings",
    "ISO 281:2007, conforme NTN 2203/E; ISO 281:1990, conforme NSK, Rolling Bearings",
  ),
  notes: t(
    "The table is interpolated linearly. The 1990 factors are a little lower, and many textbooks still print them. Shigley's Weibull curve asks about 4 % more C at 0.99. No function gives the reliability that a bearing reaches.",
    "A tabela é interpolada linearmente. Os fatores de 1990 são um pouco menores e ainda constam de muitos livros. A curva de Weibull do Shigley pede cerca de 4 % a mais de C em 0,99. Nenhuma função dá a confiabilidade que um rolamento atinge.",
  ),
  args: {
    reliability,
    standard: choice(label("norma", "Edition of ISO 281", "Edição da ISO 281"), { "2007": [], "1990": [] }).default(
      2007,
    ),
  },
  example: [0.95],
  unit: "",
  compute: ({ reliability, standard }) => reliabilityFactor(reliability, standard),
});
