import { count, designation, field, gridFunction, label, quantity, valueFunction } from "../../cells";
import { snakeCase } from "../../common/spelling";
import { t } from "../../common/text";
import { bushingDesignations, bushingLife, findBushing, selectBushings } from "../../core/guides/bushings";
import { THK } from "../../core/sources";
import { AXIS_FIELDS, dynamicRating, minLife, minStaticSafety, serviceFactor, stroke } from "../linear-motion";
import { propertyOf } from "../property-argument";
import { FIELDS } from "../quantities";

const load = quantity("force", label("carga", "Radial load on one bushing", "Carga radial num rolamento linear"));

const cyclesPerMinute = quantity(
  "number",
  label("ciclos_por_minuto", "Cycles a minute; a cycle is out and back", "Ciclos por minuto; um ciclo é ida e volta"),
);

const bushings = count(
  label("rolamentos", "Bushings in close contact on one shaft, up to 5", "Rolamentos encostados num mesmo eixo, até 5"),
).default(1);

const KEYWORDS = "linear bearing ball bushing bucha rolamento linear";

const LIFE = {
  equation: String.raw`L = 50 \left(\frac{f_c\,C}{f_w\,P}\right)^3 \text{km} \qquad L_h = \frac{10^6\,L}{120\,s\,n}`,
  validity: t("A shaft of 58 HRC or more, below 100 °C.", "Eixo com 58 HRC ou mais, abaixo de 100 °C."),
  source: THK,
};

export const guideBushing = valueFunction({
  name: "GUIDE_BUSHING",
  summary: t(
    "A size or rating of a flanged linear bushing.",
    "Uma dimensão ou capacidade de um rolamento linear flangeado.",
  ),
  keywords: KEYWORDS,
  validity: t(
    "LMEK 8 to 40. Ratings differ between makers: confirm them before ordering.",
    "LMEK 8 a 40. As capacidades variam entre fabricantes: confirme antes de comprar.",
  ),
  source: t("OBR catalog, as reprinted by UniSATC", "Catálogo OBR, conforme a UniSATC"),
  notes: t(
    "Lengths are in mm, ratings in N and the mass in kg.",
    "Comprimentos em mm, capacidades em N e massa em kg.",
  ),
  args: {
    designation: designation(label("designação", "Bushing; such as LMEK 25 UU", "Rolamento linear; como LMEK 25 UU"), {
      find: findBushing,
      accepts: t(`a bushing such as "LMEK 25 UU"`, `um rolamento linear como "LMEK 25 UU"`),
      suggestions: bushingDesignations,
    }),
    property: propertyOf({
      shaftDiameter: "diâmetro_eixo",
      outsideDiameter: "diâmetro_externo",
      length: "comprimento",
      flangeDiameter: "diâmetro_flange",
      flangeThickness: "espessura_flange",
      boltCircle: "círculo_furação",
      flangeSquare: "lado_flange",
      holeDiameter: "diâmetro_furo",
      ballRows: "carreiras",
      dynamicRating: "capacidade_dinâmica",
      staticRating: "capacidade_estática",
      mass: "massa",
    }),
  },
  example: ["LMEK 25 UU", "dynamic_rating"],
  unit: "",
  compute: ({ designation, property }) => designation[property],
});

export const guideLife = valueFunction({
  ...LIFE,
  name: "GUIDE_LIFE",
  summary: t(
    "Rating life of a linear ball bushing in hours.",
    "Vida nominal de um rolamento linear de esferas em horas.",
  ),
  keywords: KEYWORDS,
  args: { dynamicRating, load, stroke, cyclesPerMinute, serviceFactor, bushings },
  example: [980, 150, 960, 2],
  unit: "h",
  compute: (duty) => bushingLife(duty.dynamicRating, duty),
});

const COLUMNS = {
  designation: FIELDS.designation,
  shaftDiameter: field("mm", "Diameter of the shaft", "Diâmetro do eixo"),
  dynamicRating: AXIS_FIELDS.dynamicRating,
  staticRating: field("N", "Basic static load rating", "Capacidade de carga estática"),
  staticSafety: AXIS_FIELDS.staticSafety,
  life: field("h", "Rating life; if the stroke is given", "Vida nominal; se o curso for informado"),
};

export const guideSelect = gridFunction({
  ...LIFE,
  name: "GUIDE_SELECT",
  summary: t(
    "The linear bushings that carry a load, smallest first.",
    "Os rolamentos lineares que suportam uma carga, do menor ao maior.",
  ),
  keywords: `${KEYWORDS} choose selecionar escolher`,
  notes: t(
    "The static safety factor is fc C₀/P; makers ask 2 for a moving load. Stroke and cycles come together, and a least life needs both.",
    "O fator de segurança estático é fc C₀/P; os fabricantes pedem 2 para carga em movimento. Curso e ciclos vêm juntos, e a vida mínima exige ambos.",
  ),
  args: {
    load,
    minShaft: quantity("length", label("eixo_mín", "Least diameter of the shaft", "Menor diâmetro do eixo"), {
      min: 0,
    }).default(0),
    minStaticSafety,
    minLife: minLife.optional(),
    stroke: stroke.optional(),
    cyclesPerMinute: cyclesPerMinute.optional(),
    serviceFactor,
    bushings,
  },
  example: [150, 20, 2, 15000, 960, 2],
  compute: (search) => {
    const keys = (Object.keys(COLUMNS) as (keyof typeof COLUMNS)[]).filter(
      (key) => key !== "life" || search.stroke !== undefined,
    );
    const rows = selectBushings(search).map((bushing) => keys.map((key) => bushing[key] ?? ""));
    return { grid: [keys.map(snakeCase), ...rows] };
  },
  columns: COLUMNS,
});
