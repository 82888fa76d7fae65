import { ANY_SIGN, choice, field, label, options, quantity, reportFunction, valueFunction } from "../../cells";
import { t } from "../../common/text";
import { analyzeBeam } from "../../core/beams/analysis";
import { BEAM_CHECKS } from "../../core/beams/checks";
import { sectionProperties } from "../../core/beams/sections";
import { maxDeflection } from "../../core/beams/standard-beams";
import { propertyOf } from "../property-argument";
import { shigley } from "../../core/sources";
import { modulus, yieldStrength } from "../quantities";

// A shape ignores a width or wall that it does not need, even the 0 of an empty cell, so the core checks their signs.
const section = {
  shape: choice(label("forma", "Shape of the section", "Forma da seção"), {
    round: ["redonda"],
    tube: ["tubo"],
    rectangle: ["retângulo"],
    box: ["caixão"],
  }),
  height: quantity(
    "length",
    label("altura", "Height along the load, or outside diameter", "Altura na direção da carga, ou diâmetro externo"),
  ),
  width: quantity(
    "length",
    label("largura", "Width; of a rectangle or box", "Largura; do retângulo ou caixão"),
    ANY_SIGN,
  ).optional(),
  wall: quantity("length", label("parede", "Wall; of a tube or box", "Parede; do tubo ou caixão"), ANY_SIGN).optional(),
};

const LOAD = label("carga", "Total force; also when it is spread", "Força total; também quando distribuída");
const span = quantity("length", label("vão", "Span, or length of a cantilever", "Vão, ou comprimento do balanço"));

const layout = {
  support: choice(label("apoio", "Supports of the beam", "Apoios da viga"), {
    simple: ["biapoiada"],
    fixed: ["biengastada"],
    cantilever: ["em balanço"],
  }).default("simple"),
  loading: choice(label("carregamento", "Kind of loading", "Tipo de carregamento"), {
    uniform: ["distribuída"],
    point: ["concentrada"],
  }).default("point"),
  modulus: modulus.default(210_000),
};

const BEAM = {
  keywords: "crosshead bending sag travessa flexão flecha deflexão",
  validity: t(
    "A slender elastic beam of one section. Its own weight is not added.",
    "Viga elástica esbelta de seção constante. O peso próprio não é somado.",
  ),
  source: shigley("table A-9", "tabela A-9"),
  notes: t(
    "A point load acts at midspan, or at the tip of a cantilever. A fixed beam is fixed at both ends. For other layouts on two supports see SHAFT_DEFLECTION.",
    "A carga concentrada atua no meio do vão, ou na ponta do balanço. Para outros arranjos sobre dois apoios veja SHAFT_DEFLECTION.",
  ),
};

export const LATERAL_BUCKLING_ROWS = {
  bucklingMoment: field("N·m", "Moment of lateral buckling", "Momento de flambagem lateral"),
  bucklingSafety: field("", "Safety factor against lateral buckling", "Fator de segurança à flambagem lateral"),
};

export const beamSection = valueFunction({
  name: "BEAM_SECTION",
  summary: t(
    "Second moment, area or section modulus of a simple section.",
    "Momento de inércia, área ou módulo de resistência de uma seção simples.",
  ),
  equation: String.raw`I_{round} = \frac{\pi h^4}{64} \qquad I_{rectangle} = \frac{b\,h^3}{12} \qquad W = \frac{2I}{h}`,
  validity: t(
    "A box has sharp corners. The wall must leave a hole.",
    "O caixão tem cantos vivos. A parede deve deixar um vazio.",
  ),
  source: shigley("table A-18", "tabela A-18"),
  notes: t("The results are in mm⁴, mm² and mm³.", "Os resultados estão em mm⁴, mm² e mm³."),
  args: {
    ...section,
    property: propertyOf({ inertia: "inércia", area: "área", sectionModulus: "módulo_resistência" }).default("inertia"),
  },
  example: ["rectangle", 40, 60],
  unit: "",
  compute: (input) => sectionProperties(input)[input.property],
});

export const beamDeflection = valueFunction({
  ...BEAM,
  name: "BEAM_DEFLECTION",
  summary: t("Largest deflection of a standard beam in mm.", "Flecha máxima de uma viga simples em mm."),
  equation: String.raw`y = c\,\frac{|F|\,L^3}{E\,I}`,
  args: {
    load: quantity("force", LOAD, ANY_SIGN),
    span,
    inertia: quantity("secondMoment", label("inércia", "Second moment of area", "Momento de inércia")),
    ...layout,
  },
  example: [1050, 500, 320000],
  unit: "mm",
  compute: (beam) => maxDeflection(beam, beam.modulus, beam.inertia),
});

export const beamCheck = reportFunction({
  ...BEAM,
  name: "BEAM_CHECK",
  summary: t("Stress, deflection and stiffness of a standard beam.", "Tensão, flecha e rigidez de uma viga simples."),
  notes: t(
    `${BEAM.notes.en} A rectangle higher than wide is also checked for lateral buckling, whatever its supports, as if under a uniform moment and with ends that cannot twist.`,
    `${BEAM.notes.pt} Um retângulo mais alto que largo é verificado também à flambagem lateral, quaisquer que sejam os apoios, como se o momento fosse uniforme e as extremidades não girassem à torção.`,
  ),
  equation: String.raw`M = k\,F\,L \qquad \sigma = \frac{M}{W} \qquad y = c\,\frac{F\,L^3}{E\,I}`,
  args: {
    load: quantity("force", LOAD),
    span,
    ...section,
    options: options({ ...layout, yieldStrength: yieldStrength.optional() }),
  },
  example: [1050, 500, "rectangle", 40, 60, null, [["yield_strength", 330]]],
  compute: ({ load, span, options, ...section }) => analyzeBeam({ load, span, ...options }, section, options),
  rows: {
    area: field("mm²", "Area of the section", "Área da seção"),
    inertia: field("mm⁴", "Second moment of area", "Momento de inércia"),
    sectionModulus: field("mm³", "Section modulus", "Módulo de resistência"),
    maxMoment: field("N·m", "Largest bending moment", "Momento fletor máximo"),
    maxStress: field("MPa", "Largest bending stress", "Tensão de flexão máxima"),
    deflection: field("mm", "Largest deflection", "Flecha máxima"),
    stiffness: field("N/mm", "Load over deflection", "Carga sobre a flecha"),
    safetyFactor: field(
      "",
      "Safety factor; yield strength over stress",
      "Fator de segurança; escoamento sobre a tensão",
    ),
    ...LATERAL_BUCKLING_ROWS,
  },
  checks: BEAM_CHECKS,
});
