import { choice, field, label, options, quantity, ratio, reportFunction } from "../../cells";
import { en, pt, same, t } from "../../common/text";
import { WIND_CHECKS } from "../../core/cranes/checks";
import { horizontalForces } from "../../core/cranes/horizontal";
import { windForces } from "../../core/cranes/wind";
import { CRANE_FIELDS, atCraneScale, nbr1984 } from "./arguments";

export const travelSpeed = quantity(
  "linearSpeed",
  label(
    "velocidade_translação",
    "Travel speed; if omitted, the fastest of the duty",
    "Velocidade de translação; se omitida, a maior do serviço",
  ),
).optional();

export const travel = {
  duty: choice(label("serviço", "Briskness of the travel", "Rapidez da translação"), {
    slow: ["lento"],
    normal: ["comum"],
    fast: ["rápido"],
  }).default("normal"),
  xi: ratio(label("xi", "Transverse reaction over wheel load ξ", "Reação transversal sobre a carga nas rodas ξ"), {
    max: 1,
  }).default(0.2),
};

export const craneHorizontal = reportFunction({
  name: "CRANE_HORIZONTAL",
  summary: t(
    "Horizontal forces of a traveling load, by NBR 8400:1984.",
    "Forças horizontais de uma carga em translação, pela NBR 8400:1984.",
  ),
  keywords: "inertia acceleration skew inércia aceleração",
  equation: String.raw`F_i = W\,\frac{a}{g} \qquad F_t = \xi\,W`,
  validity: t(
    "Up to 2 m/s for slow duty, and 4 m/s for the others. A speed between two rows takes the faster.",
    "Até 2 m/s no serviço lento, e 4 m/s nos demais. Uma velocidade entre duas linhas adota a maior.",
  ),
  source: nbr1984("table 6", "tabela 6"),
  args: {
    movingLoad: quantity("force", label("carga_móvel", "Weight of all that moves", "Peso de tudo o que se move")),
    speed: travelSpeed,
    ...travel,
  },
  example: ["5.8 t", 0.5],
  compute: (input) => horizontalForces(input.movingLoad, input),
  rows: {
    tableSpeed: field("m/s", "Speed of the row that was used", "Velocidade da linha adotada"),
    time: field("s", "Time to reach that speed", "Tempo de aceleração"),
    acceleration: CRANE_FIELDS.acceleration,
    inertiaForce: CRANE_FIELDS.inertiaForce,
    transverseForce: CRANE_FIELDS.transverseForce,
    edition: CRANE_FIELDS.edition,
  },
});

function windFields(windEn: string, windPt: string) {
  return {
    speed: field("m/s", `Speed of the ${windEn}`, `Velocidade do ${windPt}`),
    pressure: {
      ...field("MPa", `Pressure of the ${windEn}`, `Pressão do ${windPt}`),
      remark: (pressure: number) => t(en`(${1e6 * pressure} N/m²)`, pt`(${1e6 * pressure} N/m²)`),
    },
    coefficient: field("", `Shape coefficient in the ${windEn}`, `Coeficiente aerodinâmico no ${windPt}`),
    force: field("N", `Force of the ${windEn}`, `Força do ${windPt}`),
  };
}

const SERVICE = windFields("service wind", "vento de serviço");
const STORM = windFields("storm wind", "vento de tempestade");
const SITE = windFields("site's wind", "vento do local");

export const craneWind = reportFunction({
  name: "CRANE_WIND",
  summary: t(
    "Force of the service and storm winds, by NBR 8400:1984.",
    "Força dos ventos de serviço e de tempestade, pela NBR 8400:1984.",
  ),
  equation: String.raw`F = C\,A\,p \qquad p = \frac{V^2}{1.6}`,
  validity: t(
    "Girders with a slenderness of 2 to 20; beyond, the end values hold. No girder shields another.",
    "Vigas com esbeltez de 2 a 20; fora disso valem os extremos. Nenhuma viga protege outra do vento.",
  ),
  source: nbr1984("tables 7 and 8", "tabelas 7 e 8"),
  notes: t(
    "C is 1.6 for a truss, and 1.2 to 1.6 for a girder or box. For a tube it is 1.2, or 0.7 when d·√(p/10) is above 1, with the option diameter d in m and p in N/m².",
    "C vale 1,6 para treliça, e de 1,2 a 1,6 para viga ou caixão. Para tubo vale 1,2, ou 0,7 quando d·√(p/10) passa de 1, com a opção diameter d em m e p em N/m².",
  ),
  args: {
    area: atCraneScale(
      quantity("area", label("área", 'Exposed area; such as "12 m2"', 'Área exposta; como "12 m2"')),
      same("1000 mm²"),
      "12 m2",
    ),
    shape: choice(label("forma", "Kind of structure", "Tipo de estrutura"), {
      truss: ["treliça"],
      girder: ["viga"],
      box: ["caixão"],
      tube: ["tubo"],
    }),
    height: atCraneScale(
      quantity(
        "length",
        label("altura", 'Height above the ground; such as "30 m"', 'Altura acima do solo; como "30 m"'),
      ),
      same("1000 mm"),
      "30 m",
    ),
    options: options({
      slenderness: ratio(
        label("esbeltez", "Length over depth of a girder", "Comprimento sobre altura da viga"),
      ).default(20),
      diameter: quantity("length", label("diâmetro", "Diameter of a tube", "Diâmetro do tubo")).optional(),
      coefficient: ratio(
        label("coeficiente", "Your own shape coefficient", "Seu próprio coeficiente aerodinâmico"),
      ).optional(),
      speed: quantity(
        "linearSpeed",
        label("velocidade", "Speed of a third wind, that of the site", "Velocidade de um terceiro vento, o do local"),
      ).optional(),
    }),
  },
  example: ["12 m2", "box", "20 m", [["slenderness", 15]]],
  compute: windForces,
  rows: {
    serviceSpeed: SERVICE.speed,
    servicePressure: SERVICE.pressure,
    serviceCoefficient: SERVICE.coefficient,
    serviceForce: SERVICE.force,
    stormSpeed: STORM.speed,
    stormPressure: STORM.pressure,
    stormCoefficient: STORM.coefficient,
    stormForce: STORM.force,
    siteSpeed: SITE.speed,
    sitePressure: SITE.pressure,
    siteCoefficient: SITE.coefficient,
    siteForce: SITE.force,
    edition: CRANE_FIELDS.edition,
  },
  checks: WIND_CHECKS,
});
