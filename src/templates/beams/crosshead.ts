import { t } from "../../common/text";
import { beamDrawing } from "../beam-drawing";
import { minSafety, modulus } from "../common-inputs";
import { atLeast, atMost, byWord, lookUp, measure, passing, report, settings, step, word, wordsOf } from "../parts";
import type { Template } from "../template";

const SAFETY = t("Safety factor", "Fator de segurança");
const DEFLECTION = t("Deflection", "Flecha");

const byCase = (point: Record<string, string>, uniform: Record<string, string>) =>
  byWord("loading", { point: byWord("support", point), uniform: byWord("support", uniform) });

export const beamCrosshead: Template = {
  id: "beam-crosshead",
  title: t("A crosshead in bending", "Travessa sob flexão"),
  purpose: t(
    "Checks the stress and the deflection of a straight beam.",
    "Verifica a tensão e a flecha de uma viga reta.",
  ),
  source: t("Shigley, tables A-9 and A-18", "Shigley, tabelas A-9 e A-18"),
  inputs: [
    measure("load", "F", t("Total load", "Carga total"), "force", 1050),
    word("support", t("Supports", "Apoios"), wordsOf("BEAM_CHECK", "support"), "simple"),
    word("loading", t("Loading", "Carregamento"), wordsOf("BEAM_CHECK", "loading"), "point"),
    measure("span", "L", t("Span", "Vão"), "length", 500),
    word("shape", t("Section", "Seção"), wordsOf("BEAM_CHECK", "shape"), "rectangle"),
    measure("height", "h", t("Height, or outside diameter", "Altura, ou diâmetro externo"), "length", 40),
    measure("width", "b", t("Width", "Largura"), "length", 60, {
      optional: true,
      hint: t("For a rectangle or a box", "Para retângulo ou caixão"),
    }),
    measure("wall", "t", t("Wall", "Parede"), "length", null, {
      hint: t("For a tube or a box", "Para tubo ou caixão"),
    }),
    measure("yield_strength", "Sy", t("Yield strength", "Tensão de escoamento"), "stress", 330),
    modulus("210 GPa"),
    minSafety(2),
    measure("max_deflection", "δmax", t("Deflection allowed", "Flecha admissível"), "length", 0.05),
  ],
  steps: [
    step(
      "inertia",
      "I",
      t("Second moment of area", "Momento de inércia"),
      "mm⁴",
      byWord("shape", {
        round: "PI()*height^4/64",
        tube: "PI()*(height^4-(height-2*wall)^4)/64",
        rectangle: "width*height^3/12",
        box: "(width*height^3-(width-2*wall)*(height-2*wall)^3)/12",
      }),
      { digits: 0 },
    ),
    step("section_modulus", "W", t("Section modulus", "Módulo de seção"), "mm³", "2*inertia/height", { digits: 0 }),
    step(
      "moment_factor",
      "k",
      t("Factor of the moment", "Fator do momento"),
      "",
      byCase({ simple: "1/4", fixed: "1/8", cantilever: "1" }, { simple: "1/8", fixed: "1/12", cantilever: "1/2" }),
      { digits: 4 },
    ),
    step(
      "deflection_factor",
      "c",
      t("Factor of the deflection", "Fator da flecha"),
      "",
      byCase(
        { simple: "1/48", fixed: "1/192", cantilever: "1/3" },
        { simple: "5/384", fixed: "1/384", cantilever: "1/8" },
      ),
      { digits: 5 },
    ),
    step("max_moment", "M", t("Greatest moment", "Momento máximo"), "N·m", "moment_factor*load*span/1000", {
      digits: 1,
    }),
    step("max_stress", "σ", t("Greatest stress", "Tensão máxima"), "MPa", "1000*max_moment/section_modulus", {
      digits: 1,
    }),
    step("safety_factor", "n", SAFETY, "", "yield_strength/max_stress", { digits: 1 }),
    step("deflection", "δ", DEFLECTION, "mm", "deflection_factor*load*span^3/(modulus*inertia)"),
    settings("options", passing("support", "loading", "modulus", "yield_strength")),
    report("beam", "BEAM_CHECK(load,span,shape,height,width,wall,options)"),
  ],
  ownChecks: [
    atLeast(SAFETY, "safety_factor", "min_safety_factor", "", 1),
    atMost(DEFLECTION, "deflection", "max_deflection", "mm", 3),
  ],
  crossCheck: { result: "deflection", call: lookUp("beam", "deflection") },
  figures: [
    beamDrawing(t("The beam, its supports and its load", "A viga, seus apoios e sua carga"), "support", "loading"),
  ],
  notes: [
    t(
      "A point load acts at midspan, or at the tip of a cantilever.",
      "A carga concentrada atua no meio do vão, ou na ponta do balanço.",
    ),
  ],
};
