import { choice, count, label, options, quantity, ratio } from "../../cells";
import { readMeasure } from "../../cells/measure";

export const legs = count(
  label("pernas", "Number of legs, or of slings in a basket hitch", "Número de pernas, ou de lingas em cesto"),
);

export const angle = quantity(
  "angle",
  label(
    "ângulo",
    "Angle of a leg from the vertical β; not from the horizontal",
    "Ângulo da perna com a vertical β; não com a horizontal",
  ),
  { min: 0, below: 90 },
).map((beta, cell) => ({ beta, hasUnit: readMeasure(cell, "angle").hasUnit }));

export const bearingLegs = count(
  label(
    "pernas_portantes",
    "Legs counted on to carry the load; up to 2 if omitted, 3 for a symmetrical lift",
    "Pernas consideradas portantes; até 2 se omitido, 3 em içamento simétrico",
  ),
).optional();

export const RIGGING = {
  type: choice(label("tipo", "Type of sling", "Tipo de linga"), { "wire rope": ["cabo de aço"], synthetic: ["cinta"] }),
  hitch: choice(label("amarração", "Hitch; how the sling holds the load", "Amarração; como a linga prende a carga"), {
    direct: ["direto", "vertical"],
    choker: ["forca", "enforcado"],
    basket: ["cesto", "cesta"],
  }),
  legs,
  angle,
  options: options({
    bearingLegs,
    method: choice(
      label("método", "Angle factor; as on the tag, or cos β", "Fator de ângulo; como na etiqueta, ou cos β"),
      {
        uniform: ["uniforme"],
        trigonometric: ["trigonométrico"],
      },
    ).default("uniform"),
    chokeAngle: quantity("angle", label("ângulo_forca", "Angle of the choke", "Ângulo da forca"), { max: 180 }).default(
      135,
    ),
    bendRatio: ratio(
      label(
        "relação_dobra",
        "Bend round the load D/d; for a wire rope basket",
        "Dobra em volta da carga D/d; para cesto de cabo de aço",
      ),
    ).optional(),
  }),
};
