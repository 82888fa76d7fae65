import { choice, field, label, quantity, ratio, wordOr } from "../../cells";
import { t } from "../../common/text";
import { loadFactor } from "../../core/screws/ball-catalog";
import { mountingNamed } from "../../core/screws/mountings";

export const THK = t("THK General Catalog", "Catálogo Geral THK");

export const mounting = choice(
  label("fixação", "How the two ends are held", "Como as duas extremidades são apoiadas"),
  {
    "fixed-free": ["fixo-livre"],
    "supported-supported": ["apoiado-apoiado"],
    "fixed-supported": ["fixo-apoiado"],
    "fixed-fixed": ["fixo-fixo"],
  },
).map(mountingNamed);

export const serviceFactor = wordOr(
  ratio(
    label(
      "fator_serviço",
      "Load factor fw, or the strength of the impacts",
      "Fator de carga fw, ou a intensidade dos impactos",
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

export const linearSpeed = quantity(
  "linearSpeed",
  label("velocidade", "Peak speed of the nut", "Velocidade máxima da castanha"),
);
export const meanLoad = quantity(
  "force",
  label("carga_média", "Cubic mean of the axial load", "Média cúbica da carga axial"),
);
export const lead = quantity(
  "length",
  label("avanço", "Lead: the travel in one turn", "Avanço (passo): o deslocamento numa volta"),
);
export const rootDiameter = quantity(
  "length",
  label("diâmetro_núcleo", "Root diameter of the screw", "Diâmetro do núcleo do fuso"),
);
export const length = quantity(
  "length",
  label("comprimento", "Unsupported length of the screw", "Comprimento livre do fuso"),
);
export const efficiency = ratio(label("rendimento", "Efficiency of the screw", "Rendimento do fuso"), { max: 1 });
export const screwSpeed = quantity("rotationalSpeed", label("rotação", "Speed of the screw", "Rotação do fuso"));

export const collarDiameter = quantity(
  "length",
  label("diâmetro_colar", "Mean diameter of the thrust collar", "Diâmetro médio do colar de apoio"),
  { min: 0 },
).default(0);

export const AXIS_FIELDS = {
  designation: field("", "Designation", "Designação"),
  dynamicRating: field("N", "Basic dynamic load rating", "Capacidade de carga dinâmica"),
  staticSafety: field("", "Static safety factor", "Fator de segurança estático"),
  life: field("h", "Rating life", "Vida nominal"),
  leadAngle: field("°", "Lead angle", "Ângulo de hélice"),
  verdict: field("", "Whether every check passes", "Se todas as verificações atendem"),
};
