import { choice, field, label, quantity } from "../../cells";
import { endsNamed } from "../../core/springs/coil";
import { FIELDS, mounting as heldEnds } from "../quantities";

const wire = (portuguese: string, astm: string) => [portuguese, astm, `ASTM ${astm}`];

export const WIRES = {
  "music wire": wire("corda de piano", "A228"),
  "oil tempered": wire("temperado em óleo", "A229"),
  "hard drawn": wire("trefilado", "A227"),
  "chrome vanadium": wire("cromo-vanádio", "A232"),
  "chrome silicon": wire("cromo-silício", "A401"),
  stainless: wire("inox", "A313"),
  "phosphor bronze": wire("bronze fosforoso", "B159"),
};

export const material = choice(
  label("material", "Wire; by name or ASTM number", "Arame; pelo nome ou número ASTM"),
  WIRES,
);
export const wireDiameter = quantity("length", label("diâmetro_arame", "Diameter of the wire", "Diâmetro do arame"));
export const meanDiameter = quantity(
  "length",
  label("diâmetro_médio", "Mean diameter of the coils", "Diâmetro médio das espiras"),
);
export const maxForce = quantity("force", label("força_máx", "Greatest working force", "Maior força de trabalho"));

export const correction = choice(label("correção", "Stress correction factor", "Fator de correção da tensão"), {
  bergstrasser: [],
  wahl: [],
  direct: ["direto"],
}).default("bergstrasser");

export const ends = choice(label("extremidades", "Form of the ends", "Forma das extremidades"), {
  plain: ["em ponta"],
  "plain ground": ["em ponta retificada"],
  squared: ["em esquadro"],
  "squared ground": ["em esquadro retificada"],
})
  .map(endsNamed)
  .default("squared ground");

export const mounting = heldEnds
  .as(
    label(
      "fixação",
      "Seats; between parallel plates both ends are fixed",
      "Assentos; entre placas paralelas as duas extremidades são fixas",
    ),
  )
  .default("fixed-fixed");

export const SPRING_FIELDS = {
  index: field("", "Spring index; D/d", "Índice da mola; D/d"),
  solidLength: field("mm", "Solid length", "Comprimento sólido (de bloco)"),
  solidSafety: field("", "Safety factor when closed solid", "Fator de segurança em bloco"),
  mass: FIELDS.mass,
};
