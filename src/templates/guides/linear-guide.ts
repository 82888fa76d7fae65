import { t, type Text } from "../../common/text";
import { modulus } from "../common-inputs";
import { dimension, drawing, line, rectangle } from "../figures";
import { atLeast, atMost, heading, list, measure, passing, pick, report, settings, step } from "../parts";
import type { Template } from "../template";

const LIFE = t("Life", "Vida");
const STATIC_SAFETY = t("Static safety", "Segurança estática");
const DEFLECTION = t("Deflection of the shaft", "Flecha do eixo");
const BUSHING = t("Bushing", "Rolamento linear");
const BEAM = { source: t("Beam fixed at both ends", "Viga biengastada") };

const ofBushing = (key: string, symbol: string, label: Text, unit = "mm") =>
  step(key, symbol, label, unit, `GUIDE_BUSHING(bushing,"${key}")`, {
    digits: 0,
    source: t("OBR catalog", "Catálogo OBR"),
  });
const across = (x: string, size: string, letter: string, side: "left" | "right") =>
  dimension([x, `-${size}/2`], [x, `${size}/2`], letter, side);

export const linearGuide: Template = {
  id: "linear-guide",
  title: t("Linear bushings and their shaft", "Rolamentos lineares e seu eixo"),
  purpose: t(
    "Chooses a ball bushing for a static load, then finds its life and the deflection of its shaft.",
    "Escolhe um rolamento linear de esferas para uma carga estática e determina sua vida e a flecha do eixo.",
  ),
  source: t("THK catalog", "Catálogo THK"),
  inputs: [
    measure("static_load", "P₀", t("Greatest load on a bushing", "Maior carga em um rolamento"), "force", 1044),
    measure("min_static_safety", "fs", t("Required static safety", "Segurança estática exigida"), "ratio", 1, {
      hint: t("Makers ask 2 for a moving load", "Os fabricantes pedem 2 para carga móvel"),
    }),
    measure("min_shaft", "dmin", t("Least diameter of the shaft", "Diâmetro mínimo do eixo"), "length", 25, { min: 0 }),
    measure("load", "P", t("Working load on a bushing", "Carga de trabalho em um rolamento"), "force", 150),
    measure("stroke", "s", t("Stroke", "Curso"), "length", 960),
    measure(
      "cycles_per_minute",
      "c",
      t("Cycles a minute, out and back", "Ciclos por minuto, ida e volta"),
      "number",
      2,
    ),
    measure("service_factor", "fw", t("Load factor", "Fator de carga"), "ratio", 1.5, { min: 1 }),
    measure("min_life", "Lreq", t("Required life", "Vida exigida"), "life", 15_000),
    measure("span", "l", t("Span of the shaft", "Vão do eixo"), "length", 500),
    modulus("210 GPa"),
    measure("max_deflection", "δmax", t("Deflection allowed", "Flecha admissível"), "length", 0.2),
  ],
  steps: [
    list({
      name: "bushings",
      label: t("Bushings that carry the static load", "Rolamentos que suportam a carga estática"),
      call: "GUIDE_SELECT(static_load,min_shaft,min_static_safety)",
      keys: ["designation", "shaft_diameter", "dynamic_rating", "static_rating", "static_safety"],
      room: 7,
      shows: {
        rows: 4,
        columns: {
          designation: { heading: BUSHING },
          shaft_diameter: { heading: "d", digits: 0 },
          dynamic_rating: { heading: "C", digits: 0 },
          static_rating: { heading: "C₀", digits: 0 },
          static_safety: { heading: "s₀", digits: 2 },
        },
      },
      none: t(
        "No bushing of the catalog carries this load on such a shaft.",
        "Nenhum rolamento do catálogo suporta esta carga em tal eixo.",
      ),
    }),
    heading(t("The first choice", "A primeira escolha")),
    step("bushing", "", BUSHING, "", pick("bushings", "designation")),
    ofBushing("shaft_diameter", "d", t("Diameter of the shaft", "Diâmetro do eixo")),
    ofBushing("outside_diameter", "D", t("Outside diameter", "Diâmetro externo")),
    ofBushing("length", "L", t("Length", "Comprimento")),
    ofBushing("flange_diameter", "Df", t("Diameter of the flange", "Diâmetro do flange")),
    ofBushing("flange_thickness", "H", t("Thickness of the flange", "Espessura do flange")),
    ofBushing("dynamic_rating", "C", t("Dynamic rating", "Capacidade dinâmica"), "N"),
    ofBushing("static_rating", "C₀", t("Static rating", "Capacidade estática"), "N"),
    step("static_safety", "s₀", STATIC_SAFETY, "", "static_rating/static_load", {
      digits: 2,
      twin: pick("bushings", "static_safety"),
    }),
    step(
      "travel",
      "Lkm",
      t("Life in travel", "Vida em percurso"),
      "km",
      "50*(dynamic_rating/(service_factor*load))^3",
      { digits: 0 },
    ),
    step("life", "Lh", LIFE, "h", "1E6*travel/(120*stroke*cycles_per_minute)", { digits: 0 }),
    heading(t("The shaft", "O eixo")),
    step("inertia", "I", t("Second moment of area", "Momento de inércia"), "mm⁴", "PI()*shaft_diameter^4/64", {
      ...BEAM,
      digits: 0,
    }),
    step("deflection", "δ", DEFLECTION, "mm", "static_load*span^3/(192*modulus*inertia)", BEAM),
    settings("options", { support: '"fixed"', ...passing("modulus") }),
    report("beam", 'BEAM_CHECK(static_load,span,"round",shaft_diameter,,,options)'),
  ],
  ownChecks: [
    atLeast(STATIC_SAFETY, "static_safety", "min_static_safety", "", 2),
    atLeast(LIFE, "life", "min_life", "h", 0),
    atMost(DEFLECTION, "deflection", "max_deflection", "mm", 3),
  ],
  crossCheck: { result: "life", call: "GUIDE_LIFE(dynamic_rating,load,stroke,cycles_per_minute,service_factor)" },
  figures: [
    drawing(t("The bushing, to scale", "O rolamento, em escala"), [
      line("center", ["-0.7*length", 0], ["1.7*length", 0]),
      rectangle("thin", ["-0.6*length", "-shaft_diameter/2"], ["1.6*length", "shaft_diameter/2"]),
      rectangle("accent", [0, "-flange_diameter/2"], ["flange_thickness", "flange_diameter/2"]),
      rectangle("accent", ["flange_thickness", "-outside_diameter/2"], ["length", "outside_diameter/2"]),
      across("-0.2*length", "flange_diameter", "Df", "left"),
      across("0.7*length", "outside_diameter", "D", "right"),
      across("1.35*length", "shaft_diameter", "d", "right"),
      dimension([0, "-0.62*flange_diameter"], ["length", "-0.62*flange_diameter"], "L", "bottom"),
      dimension([0, "0.58*flange_diameter"], ["flange_thickness", "0.58*flange_diameter"], "H"),
    ]),
  ],
  notes: [
    t(
      "The ratings hold for a shaft of at least 58 HRC, below 100 °C.",
      "As capacidades valem para eixo com pelo menos 58 HRC, abaixo de 100 °C.",
    ),
  ],
};
