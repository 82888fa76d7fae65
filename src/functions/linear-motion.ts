// What ball screws and linear guides have in common.
import { field, label, quantity, ratio, wordOr } from "../cells";
import { loadFactor } from "../core/screws/ball-catalog";

export const serviceFactor = wordOr(
  ratio(
    label(
      "fator_serviço",
      "Load factor fw; or the strength of the impacts",
      "Fator de carga fw; ou a intensidade dos impactos",
    ),
    { min: 1 },
  ),
  { faint: ["mínimo"], weak: ["fraco"], medium: ["médio"], strong: ["forte"] },
)
  .map((factor) => (typeof factor === "number" ? factor : loadFactor(factor)))
  .default(1.5);

export const dynamicRating = quantity(
  "force",
  label("capacidade_dinâmica", "Basic dynamic load rating", "Capacidade de carga dinâmica"),
);
export const minLife = quantity("life", label("vida_mín", "Life needed", "Vida necessária"));
export const stroke = quantity("length", label("curso", "Length of the stroke", "Comprimento do curso"));
export const minStaticSafety = ratio(
  label("segurança_estática_mín", "Least static safety factor", "Menor fator de segurança estático"),
).default(2);

export const AXIS_FIELDS = {
  dynamicRating: field("N", "Basic dynamic load rating", "Capacidade de carga dinâmica"),
  staticSafety: field("", "Static safety factor", "Fator de segurança estático"),
  life: field("h", "Rating life", "Vida nominal"),
};
