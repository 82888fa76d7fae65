import { choice, label, quantity, ratio, wordOr } from "../../cells";
import { t } from "../../common/text";
import {
  inSet,
  typeFactors,
  withProperties,
  type Bearing,
  type BearingSet,
  type Properties,
} from "../../core/bearings/bearing";
import type { ContaminationLevel, Kind } from "../../core/bearings/lubrication";
import { EDITION_WORDS, TYPE_WORDS } from "./designations";

export const ISO_281 = t(
  "ISO 281:2007; FEI, Elementos de Máquinas II, chapter 15",
  "ISO 281:2007; FEI, Elementos de Máquinas II, capítulo 15",
);
export const ISO_AND_SKF = t(
  "ISO 281 and ISO 76, as in SKF, Rolling bearings (2018); FEI, Elementos de Máquinas II, chapter 15",
  "ISO 281 e ISO 76, conforme SKF, Rolling bearings (2018); FEI, Elementos de Máquinas II, capítulo 15",
);

export const load = quantity("force", label("carga", "Equivalent dynamic load P", "Carga dinâmica equivalente P"));
export const radial = quantity("force", label("radial", "Radial load Fr", "Carga radial Fr"), { min: 0 });
export const axial = quantity("force", label("axial", "Axial load Fa", "Carga axial Fa"), { min: 0 });
export const speed = quantity("rotationalSpeed", label("rotação", "Rotational speed", "Rotação"));
export const minLife = quantity("life", label("vida_mín", "Life required", "Vida exigida"));

export const reliability = ratio(
  label(
    "confiabilidade",
    "Reliability; the share of bearings that reach the life",
    "Confiabilidade; a fração dos rolamentos que atinge a vida",
  ),
  { below: 1 },
);

export const viscosity = quantity(
  "viscosity",
  label(
    "viscosidade",
    "Viscosity in operation; of the oil, or of the grease's base oil",
    "Viscosidade em operação; do óleo, ou do óleo-base da graxa",
  ),
);

export const LEVEL_WORDS = {
  extreme: ["extrema"],
  high: ["alta"],
  normal: [],
  slight: ["leve"],
  typical: ["típica"],
  severe: ["severa"],
  very_severe: ["muito severa"],
} satisfies Record<ContaminationLevel, string[]>;

export const contaminationFigure = ratio(
  label(
    "contaminação",
    "Contamination factor ec, from 0 (filthy) to 1 (clean)",
    "Fator de contaminação ec, de 0 (muito sujo) a 1 (limpo)",
  ),
  { min: 0, max: 1 },
);

export const contamination = wordOr(contaminationFigure, LEVEL_WORDS).as(
  label(
    "contaminação",
    "Cleanliness or dirt; a level, typical unless given, or the factor ec from 0 to 1",
    "Limpeza ou contaminação; um nível, típica se omitido, ou o fator ec de 0 a 1",
  ),
);

export const kind = choice(
  label("elemento", "Rolling element, or type of bearing", "Corpo rolante, ou tipo de rolamento"),
  {
    ball: ["esferas", "esfera"],
    roller: ["rolos", "rolo"],
    thrust_roller: ["axial de rolos"],
    ...TYPE_WORDS,
  },
)
  .map((word): Kind => {
    if (word === "ball" || word === "roller") return { element: word, isThrust: false };
    if (word === "thrust_roller") return { element: "roller", isThrust: true };
    return { element: typeFactors(word).element, isThrust: word === "thrust_ball" };
  })
  .default("ball");

export const ARRANGEMENT_WORDS = { X: ["face a face", "face-to-face"], O: ["costa a costa", "back-to-back"] };

export const LOAD_OPTIONS = {
  serviceFactor: ratio(label("fator_serviço", "Multiplies every load", "Multiplica todas as cargas"), {
    min: 1,
  }).default(1),
  method: choice(
    label(
      "método",
      "Edition of the load factors; those of the bearing's edition unless given",
      "Edição dos fatores de carga; os da edição do rolamento se omitido",
    ),
    EDITION_WORDS,
  ).optional(),
  clearance: choice(
    label("folga", "Clearance in operation; of a deep groove bearing", "Folga em operação; do rolamento rígido"),
    { normal: [], C3: [], C4: [] },
  ).default("normal"),
  lookup: choice(
    label("consulta", "Reading of the table; for deep groove bearings", "Leitura da tabela; dos rolamentos rígidos"),
    {
      linear: [],
      nearest: ["mais próximo"],
    },
  ).default("linear"),
  set: choice(
    label(
      "conjunto",
      "Arrangement; one bearing, or two angular ones side by side",
      "Disposição; um rolamento, ou dois de contato angular lado a lado",
    ),
    {
      single: ["simples"],
      ...ARRANGEMENT_WORDS,
      tandem: [],
    },
  ).default("single"),
};

export const LIFE_OPTIONS = {
  reliability: reliability.default(0.9),
  viscosity: viscosity.optional(),
  contamination: contamination.optional(),
};

export const minStaticSafety = ratio(
  label(
    "segurança_estática_mín",
    "Least static safety; 1 for balls and 1.5 for rollers unless given",
    "Segurança estática mínima; 1 para esferas e 1,5 para rolos se omitida",
  ),
).optional();

export const PROPERTIES = {
  type: choice(label("tipo", "Type of bearing", "Tipo de rolamento"), TYPE_WORDS).optional(),
  bore: quantity("length", label("furo", "Bore d", "Diâmetro do furo d")).optional(),
  outer: quantity("length", label("diâmetro_externo", "Outside diameter D", "Diâmetro externo D")).optional(),
  width: quantity(
    "length",
    label("largura", "Total width, or height of a thrust bearing", "Largura total, ou altura do rolamento axial"),
  ).optional(),
  c: quantity("force", label("c", "Dynamic load rating C", "Capacidade de carga dinâmica C")).optional(),
  c0: quantity("force", label("c0", "Static load rating C₀", "Capacidade de carga estática C₀")).optional(),
  pu: quantity("force", label("pu", "Fatigue load limit Pu", "Carga limite de fadiga Pu")).optional(),
  f0: ratio(label("f0", "Calculation factor f₀", "Fator de cálculo f₀")).optional(),
  e: ratio(label("e", "Limit e of Fa/Fr", "Limite e de Fa/Fr")).optional(),
  x: ratio(label("x", "Radial factor above e", "Fator radial acima de e")).optional(),
  y1: ratio(label("y1", "Axial factor up to e", "Fator axial até e"), { min: 0 }).optional(),
  y: ratio(label("y", "Axial factor above e", "Fator axial acima de e")).optional(),
  y0: ratio(label("y0", "Static axial factor", "Fator axial estático")).optional(),
  referenceSpeed: speed
    .as(label("rotação_referência", "Thermal reference speed", "Rotação de referência térmica"))
    .optional(),
  maxSpeed: speed.as(label("rotação_máx", "Limiting speed", "Rotação limite")).optional(),
  mass: quantity("mass", label("massa", "Mass", "Massa")).optional(),
};

export const CHECK_OPTIONS = { ...LOAD_OPTIONS, ...LIFE_OPTIONS, ...PROPERTIES, minStaticSafety };

/** The bearing or set that a designation and its options describe. */
export function mounted(bearing: Bearing | "custom", options: Properties & { readonly set: BearingSet }): Bearing {
  return inSet(withProperties(bearing, options), options.set);
}
