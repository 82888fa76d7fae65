import { field, label, quantity, reportFunction, valueFunction } from "../../cells";
import { t } from "../../common/text";
import { OFFSET_CHECKS, SLING_CHECKS } from "../../core/slings/checks";
import { legTension, offsetLift } from "../../core/slings/legs";
import { modeFactor, selectSling } from "../../core/slings/rating";
import { EDITION, load } from "../lifting";
import { RIGGING, angle, bearingLegs, legs } from "./arguments";

const EVEN_LIFT = {
  validity: t(
    "A load that hangs evenly on up to 4 parts, each within 60° of the vertical.",
    "Carga distribuída por igual em até 4 ramais, cada um a até 60° da vertical.",
  ),
  source: t(
    "EN 13414-1:2003; EN 1492 color code; makers' rigging guides",
    "EN 13414-1:2003; código de cores da EN 1492; manuais de fabricantes",
  ),
  notes: t(
    `The angle is from the vertical; American charts measure it from the horizontal. For upright legs write "0°", with the unit. A rigid load may hang on just two legs, so no more are counted unless bearing_legs says 3.`,
    `O ângulo é medido da vertical; as tabelas americanas o medem da horizontal. Para pernas a prumo escreva "0°", com a unidade. Uma carga rígida pode se apoiar em só duas pernas; por isso só se contam mais se bearing_legs for 3.`,
  ),
};

export const slingTension = valueFunction({
  ...EVEN_LIFT,
  name: "SLING_TENSION",
  summary: t("Tension in N in each leg of a sling.", "Tração em N em cada perna de uma linga."),
  keywords: "rigging eslinga laço estropo",
  equation: String.raw`T = \frac{W}{b \cos\beta}`,
  args: { load, legs, angle, bearingLegs },
  example: ["4 t", 2, 30],
  unit: "N",
  compute: ({ load, legs, angle, bearingLegs }) => legTension(load, legs, angle, bearingLegs),
});

export const slingWll = valueFunction({
  ...EVEN_LIFT,
  name: "SLING_WLL",
  summary: t(
    "Working load limit in N of a sling as it is rigged.",
    "Carga máxima de trabalho em N de uma linga, conforme a amarração.",
  ),
  keywords: "capacity SWL CMT capacidade eslinga cinta laço",
  equation: String.raw`W_{max} = R\,M \qquad M = b\,c\,h`,
  args: {
    rating: quantity(
      "force",
      label(
        "capacidade",
        `Rating of one leg in straight lift, such as "3 t"`,
        `Capacidade de uma perna na vertical, como "3 t"`,
      ),
    ),
    ...RIGGING,
  },
  example: ["3 t", "synthetic", "direct", 2, 30],
  unit: "N",
  compute: (rigging) => rigging.rating * modeFactor(rigging),
});

export const slingSelect = reportFunction({
  ...EVEN_LIFT,
  name: "SLING_SELECT",
  summary: t("The smallest standard sling for a lift.", "A menor linga padrão para um içamento."),
  keywords: "choose webbing selecionar escolher eslinga cinta laço",
  equation: String.raw`R \ge \frac{W}{M} \qquad M = b\,c\,h`,
  args: { load, ...RIGGING },
  example: ["4 t", "synthetic", "direct", 2, 30],
  compute: (rigging) => selectSling(rigging.load, rigging),
  rows: {
    modeFactor: field(
      "",
      "Mode factor M; bearing legs × angle factor × hitch factor",
      "Fator de modo M; pernas portantes × fator de ângulo × fator de amarração",
    ),
    requiredRating: field("N", "Rating that one leg needs", "Capacidade necessária de uma perna"),
    size: field("", "Color of the sling, or diameter of its rope in mm", "Cor da cinta, ou diâmetro do cabo em mm"),
    rating: field("N", "Rating of one leg in straight lift", "Capacidade de uma perna na vertical"),
    workingLoad: field("N", "Working load limit as rigged", "Carga máxima de trabalho nesta amarração"),
    usage: field("", "Load over working load limit", "Carga sobre a carga máxima de trabalho"),
    edition: EDITION,
  },
  checks: SLING_CHECKS,
});

const distance = (leg: number) =>
  quantity(
    "length",
    label(
      `distância_${leg}`,
      `Horizontal distance from the center of gravity to point ${leg}`,
      `Distância horizontal do centro de gravidade ao ponto ${leg}`,
    ),
  );

function legFields(leg: number) {
  return {
    [`vertical_${leg}`]: field("N", `Share of the load on leg ${leg}`, `Parcela da carga na perna ${leg}`),
    [`length_${leg}`]: field("mm", `Length of leg ${leg}`, `Comprimento da perna ${leg}`),
    [`angle_${leg}`]: field("°", `Angle of leg ${leg} from the vertical`, `Ângulo da perna ${leg} com a vertical`),
    [`tension_${leg}`]: field("N", `Tension in leg ${leg}`, `Tração na perna ${leg}`),
  };
}

export const slingOffset = reportFunction({
  name: "SLING_OFFSET",
  summary: t(
    "Lengths and tensions of two legs on an off-center load.",
    "Comprimentos e trações de duas pernas em uma carga descentrada.",
  ),
  keywords: "asymmetric center of gravity assimétrica centro de gravidade",
  equation: String.raw`V_1 = \frac{W x_2}{x_1 + x_2} \qquad T_1 = V_1 \frac{\sqrt{x_1^2 + H^2}}{H} \qquad \beta_1 = \arctan\frac{x_1}{H}`,
  validity: t(
    "Two lifting points on one level, on either side of the center of gravity, with the hook above it.",
    "Dois pontos de içamento no mesmo nível, um de cada lado do centro de gravidade, com o gancho sobre ele.",
  ),
  source: t("Statics; the limit of 60° is that of EN 13414-1:2003", "Estática; o limite de 60° é o da EN 13414-1:2003"),
  args: {
    load,
    distance_1: distance(1),
    distance_2: distance(2),
    height: quantity(
      "length",
      label("altura", "Height of the hook above the lifting points", "Altura do gancho acima dos pontos de içamento"),
    ),
  },
  example: ["4 t", "1 m", "2 m", "2.5 m"],
  compute: ({ load, distance_1, distance_2, height }) => offsetLift(load, distance_1, distance_2, height),
  rows: {
    ...legFields(1),
    ...legFields(2),
    horizontal: field("N", "Horizontal force that squeezes the load", "Força horizontal que comprime a carga"),
    widestAngle: field("°", "The wider angle", "O maior ângulo"),
  },
  lastRows: { edition: EDITION },
  checks: OFFSET_CHECKS,
});
