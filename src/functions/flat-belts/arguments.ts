import { choice, field, label, quantity, ratio } from "../../cells";
import { flatBelts } from "../../core/flat-belts/belts";
import { DRIVE_FIELDS, pulleyDiameter } from "../drives/arguments";
import { shigley } from "../../core/sources";

export const SHIGLEY = shigley("section 17-2", "seção 17-2");

export const d1 = quantity("length", label("d1", "Diameter of the driving pulley", "Diâmetro da polia motora"));
export const d2 = quantity("length", label("d2", "Diameter of the driven pulley", "Diâmetro da polia movida"));

export const smallPulleyDiameter = pulleyDiameter.as(
  label("diâmetro", "Diameter of the small pulley", "Diâmetro da polia menor"),
);

export const width = quantity(
  "length",
  label("largura", "Width of the belt; if omitted, the least", "Largura da correia; se omitida, a mínima"),
).optional();

export const thickness = quantity("length", label("espessura", "Thickness of the belt", "Espessura da correia"));

export const friction = ratio(
  label("atrito", "Coefficient of friction; between belt and pulley", "Coeficiente de atrito; entre correia e polia"),
  { max: 3 },
);

export const layout = choice(label("montagem", "Open or crossed belt", "Correia aberta ou cruzada"), {
  open: ["aberta"],
  crossed: ["cruzada", "fechada"],
}).default("open");

export const belt = choice(
  label(
    "correia",
    "Belt; leather (L), polyamide (F, A), flat or round urethane (U, R)",
    "Correia; couro (L), poliamida (F, A), uretano plana ou redonda (U, R)",
  ),
  () => Object.fromEntries(flatBelts().map(({ belt }) => [belt, []])),
);

export const FLAT_FIELDS = {
  belt: field("", "Belt", "Correia"),
  material: field("", "Material", "Material"),
  thickness: field("mm", "Thickness", "Espessura"),
  width: field("mm", "Width", "Largura"),
  minWidth: field("mm", "Least width that does not slip", "Menor largura que não desliza"),
  length: field("mm", "Length of the belt", "Comprimento da correia"),
  minPulley: DRIVE_FIELDS.minPulley,
  friction: field("", "Coefficient of friction f", "Coeficiente de atrito f"),
  developedFriction: field("", "Friction called on f′; above f it slips", "Atrito solicitado f′; acima de f desliza"),
  tightStress: field("MPa", "Pulling stress in the tight span", "Tensão de tração no ramo tenso"),
  slackStress: field("MPa", "Pulling stress in the slack span", "Tensão de tração no ramo frouxo"),
};
