import contactFactorCsv from "../../../../catalogs/guides/contact-factor.csv";
import linearBushingsCsv from "../../../../catalogs/guides/linear-bushings.csv";
import ballScrewsCsv from "../../../../catalogs/screws/ball-screws.csv";
import leadAccuracyCsv from "../../../../catalogs/screws/lead-accuracy.csv";
import loadFactorCsv from "../../../../catalogs/screws/load-factor.csv";
import mountingsCsv from "../../../../catalogs/screws/mountings.csv";
import trapezoidalClearanceCsv from "../../../../catalogs/screws/trapezoidal-clearance.csv";
import trapezoidalThreadsCsv from "../../../../catalogs/screws/trapezoidal-threads.csv";
import springEndsCsv from "../../../../catalogs/springs/spring-ends.csv";
import wireModuliCsv from "../../../../catalogs/springs/wire-moduli.csv";
import wireSizesCsv from "../../../../catalogs/springs/wire-sizes.csv";
import wireStrengthCsv from "../../../../catalogs/springs/wire-strength.csv";
import { t } from "../../../common/text";
import { shigley } from "../../../functions/sources";
import type { Catalog } from "../catalog";
import { h } from "../headings";
import { named, properties } from "./parts";

const THK = t(
  "THK General Catalog, an older edition: confirm the ratings before ordering",
  "Catálogo Geral THK, edição antiga: confirme as capacidades antes de comprar",
);

export const screws: readonly Catalog[] = [
  {
    csv: ballScrewsCsv,
    title: t("THK rolled ball screws", "Fusos de esferas laminados THK"),
    source: THK,
    headings: {
      alias: h("Also named", "Outro nome"),
      lead: h("Lead", "Avanço"),
      ball_circle_diameter: h("Ball circle", "Círculo das esferas"),
      root_diameter: h("Root diameter", "Diâmetro do núcleo"),
      rigidity: h("Rigidity", "Rigidez"),
      nut_diameter: h("Nut diameter", "Diâmetro da castanha"),
      axial_clearance: h("Axial clearance", "Folga axial"),
      dn_limit: h("DN limit", "Limite DN"),
    },
    columns:
      "designation diameter_mm lead_mm dynamic_rating_kN static_rating_kN ball_circle_diameter_mm root_diameter_mm rigidity_N_per_um nut_diameter_mm flange_diameter_mm axial_clearance_mm dn_limit_mm_rpm alias".split(
        " ",
      ),
    filters: [
      ["diameter_mm", "is"],
      ["lead_mm", "is"],
      ["dynamic_rating_kN", "least"],
    ],
    lookUp: {
      inputs: named((row) => row.designation),
      calls: {
        SCREW_BALL_NUT: properties({
          diameter: h("Diameter", "Diâmetro", "mm"),
          lead: h("Lead", "Avanço", "mm"),
          root_diameter: h("Root diameter", "Diâmetro do núcleo", "mm"),
          ball_circle_diameter: h("Ball circle", "Círculo das esferas", "mm"),
          dynamic_rating: h("Dynamic rating", "Capacidade dinâmica", "N"),
          static_rating: h("Static rating", "Capacidade estática", "N"),
          rigidity: h("Rigidity", "Rigidez", "N/mm"),
          nut_diameter: h("Nut diameter", "Diâmetro da castanha", "mm"),
          flange_diameter: h("Flange diameter", "Diâmetro do flange", "mm"),
          axial_clearance: h("Axial clearance", "Folga axial", "mm"),
          dn_limit: h("DN limit", "Limite DN", "mm·rpm"),
        }),
      },
    },
  },
  {
    csv: trapezoidalThreadsCsv,
    title: t("Trapezoidal threads", "Roscas trapezoidais"),
    source: t("ISO 2904, preferred pitches", "ISO 2904, passos preferenciais"),
    lookUp: {
      inputs: named((row) => `Tr ${row.diameter_mm}x${row.pitch_mm}`, h("Thread", "Rosca")),
      calls: {
        SCREW_POWER_THREAD: properties({
          diameter: h("Diameter", "Diâmetro", "mm"),
          pitch: h("Pitch", "Passo", "mm"),
          lead: h("Lead", "Avanço", "mm"),
          mean_diameter: h("Mean diameter", "Diâmetro médio", "mm"),
          root_diameter: h("Root diameter", "Diâmetro do núcleo", "mm"),
          root_area: h("Root area", "Área do núcleo", "mm²"),
          lead_angle: h("Lead angle", "Ângulo de hélice", "°"),
        }),
      },
    },
  },
  {
    csv: trapezoidalClearanceCsv,
    title: t("Crest clearance of trapezoidal threads", "Folga de crista de roscas trapezoidais"),
    source: t("ISO 2904, as tabulated by RoyMech", "ISO 2904, conforme a RoyMech"),
    headings: {
      pitch_from: h("Pitch from", "Passo de"),
      pitch_to: h("Pitch to", "Passo até"),
      crest_clearance: h("Crest clearance", "Folga de crista"),
    },
  },
  {
    csv: mountingsCsv,
    title: t("End conditions of screws and springs", "Condições de apoio de fusos e molas"),
    source: t("THK General Catalog; Shigley, table 10-2", "Catálogo Geral THK; Shigley, tabela 10-2"),
    headings: {
      mounting: h("Mounting", "Montagem"),
      euler_factor: h("Euler factor", "Fator de Euler"),
      buckling_coefficient: h("Buckling coefficient", "Coeficiente de flambagem"),
      speed_coefficient: h("Speed coefficient", "Coeficiente de rotação"),
      spring_end_constant: h("End constant of a spring", "Constante de extremidade da mola"),
    },
  },
  {
    csv: loadFactorCsv,
    title: t("Load factor fw", "Fator de carga fw"),
    source: THK,
    headings: {
      impact: h("Impact", "Impacto"),
      speed_up_to: h("Speed up to", "Velocidade até"),
      factor_low: h("Factor from", "Fator de"),
      factor_high: h("Factor to", "Fator até"),
    },
  },
  {
    csv: leadAccuracyCsv,
    title: t("Lead accuracy of rolled screws", "Precisão de avanço de fusos laminados"),
    source: THK,
    headings: { travel_error_mm_per_300: h("Travel error in 300 mm", "Erro de percurso em 300 mm") },
  },
];

export const guides: readonly Catalog[] = [
  {
    csv: linearBushingsCsv,
    title: t("Flanged linear bushings", "Rolamentos lineares flangeados"),
    source: t("OBR catalog, as reprinted by UniSATC", "Catálogo OBR, conforme a UniSATC"),
    headings: {
      shaft_diameter: h("Shaft", "Eixo"),
      outside_diameter: h("Outside diameter", "Diâmetro externo"),
      length: h("Length", "Comprimento"),
      flange_thickness: h("Flange thickness", "Espessura do flange"),
      bolt_circle: h("Bolt circle", "Círculo de furação"),
      flange_square: h("Flange side", "Lado do flange"),
      hole_diameter: h("Hole diameter", "Diâmetro dos furos"),
      ball_rows: h("Ball rows", "Carreiras de esferas"),
    },
    filters: [["dynamic_rating_N", "least"]],
    lookUp: {
      inputs: named((row) => row.designation),
      calls: {
        GUIDE_BUSHING: properties({
          shaft_diameter: h("Shaft diameter", "Diâmetro do eixo", "mm"),
          outside_diameter: h("Outside diameter", "Diâmetro externo", "mm"),
          length: h("Length", "Comprimento", "mm"),
          flange_diameter: h("Flange diameter", "Diâmetro do flange", "mm"),
          bolt_circle: h("Bolt circle", "Círculo de furação", "mm"),
          dynamic_rating: h("Dynamic rating", "Capacidade dinâmica", "N"),
          static_rating: h("Static rating", "Capacidade estática", "N"),
          mass: h("Mass", "Massa", "kg"),
        }),
      },
    },
  },
  {
    csv: contactFactorCsv,
    title: t("Contact factor of bushings", "Fator de contato de rolamentos lineares"),
    source: THK,
    headings: {
      bushings: h("Bushings in contact", "Rolamentos em contato"),
      contact_factor: h("Contact factor", "Fator de contato"),
    },
  },
];

export const springs: readonly Catalog[] = [
  {
    csv: wireStrengthCsv,
    title: t("Strength of spring wire", "Resistência de arames para molas"),
    source: shigley("tables 10-4 and 10-6", "tabelas 10-4 e 10-6"),
    headings: {
      astm: h("ASTM"),
      diameter_from: h("From diameter", "Do diâmetro"),
      diameter_to: h("To diameter", "Até o diâmetro"),
      a_MPa_mm_m: h("A", "A", "MPa·mmᵐ"),
      exponent_m: h("Exponent m", "Expoente m", ""),
      shear_yield_fraction: h("Shear yield ÷ ultimate", "Escoamento ao cisalhamento ÷ ruptura"),
      density: h("Density", "Massa específica"),
    },
    lookUp: {
      inputs: (row) => [
        { ...h("Material"), value: row.material ?? "" },
        {
          ...h("Wire diameter", "Diâmetro do arame", "mm"),
          value: Math.round(5 * (Number(row.diameter_from_mm) + Number(row.diameter_to_mm))) / 10,
        },
      ],
      calls: {
        SPRING_WIRE: properties({
          ultimate_strength: h("Ultimate strength", "Tensão de ruptura", "MPa"),
          shear_yield_strength: h("Yield strength in shear", "Escoamento ao cisalhamento", "MPa"),
          modulus: h("Modulus E", "Módulo E", "MPa"),
          shear_modulus: h("Shear modulus G", "Módulo de cisalhamento G", "MPa"),
          density: h("Density", "Massa específica", "kg/m³"),
        }),
      },
    },
  },
  {
    csv: wireModuliCsv,
    title: t("Moduli of spring wire", "Módulos de arames para molas"),
    source: shigley("table 10-5", "tabela 10-5"),
    headings: {
      diameter_up_to: h("Up to diameter", "Até o diâmetro"),
      shear_modulus: h("Shear modulus G", "Módulo de cisalhamento G"),
    },
  },
  {
    csv: wireSizesCsv,
    title: t("Preferred wire diameters", "Diâmetros preferenciais de arame"),
    source: t("A machine design text; one source only", "Um livro de elementos de máquinas; fonte única"),
  },
  {
    csv: springEndsCsv,
    title: t("Ends of compression springs", "Extremidades de molas de compressão"),
    source: shigley("table 10-1", "tabela 10-1"),
    headings: {
      ends: h("Ends", "Extremidades"),
      inactive_coils: h("Inactive coils", "Espiras inativas"),
      solid_extra_coils: h("Added coils when solid", "Espiras a mais na altura sólida"),
      pitch_wire_diameters: h("Wire diameters in the free length", "Diâmetros de arame no comprimento livre"),
      pitch_extra_coils: h("Added pitches in the free length", "Passos a mais no comprimento livre"),
    },
  },
];
