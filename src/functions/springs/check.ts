import { choice, field, label, options, quantity, ratio, reportFunction, yesOrNo } from "../../cells";
import { t } from "../../common/text";
import { analyzeSpring } from "../../core/springs/analysis";
import { SPRING_CHECKS } from "../../core/springs/checks";
import { modulus, shearModulus, ultimateStrength } from "../quantities";
import { shigley } from "../../core/sources";
import { SPRING_FIELDS, correction, ends, material, maxForce, meanDiameter, mounting, wireDiameter } from "./arguments";

export const springCheck = reportFunction({
  name: "SPRING_CHECK",
  summary: t(
    "Full check of a compression spring: rate, stress, buckling, surge and fatigue.",
    "Verificação completa de uma mola de compressão: rigidez, tensão, flambagem, ressonância e fadiga.",
  ),
  keywords: "helical coil helicoidal Zimmerli",
  equation: String.raw`k = \frac{G\,d^4}{8\,D^3 N_a} \qquad \tau = K\,\frac{8\,F\,D}{\pi\,d^3} \qquad L_0 \le \frac{\pi D}{\alpha}\sqrt{\frac{2\,(E - G)}{2G + E}}`,
  validity: t(
    "Round wire in its listed diameters, or in any with the option ultimate_strength, with no set removed. Fatigue is for infinite life, in steel wire up to 10 mm.",
    "Arame redondo nos diâmetros tabelados, ou em qualquer um com a opção tensão_ruptura, sem pré-assentamento. A fadiga é para vida infinita, em arame de aço até 10 mm.",
  ),
  source: shigley("sections 10-1 to 10-9", "seções 10-1 a 10-9"),
  notes: t(
    "The fatigue line runs through Zimmerli's point, an amplitude of 241 MPa on a mean of 379 MPa (peened: 398 on 534), with Ssu = 0.67 Sut. In fatigue the correction direct gives way to bergstrasser.",
    "A linha de fadiga passa pelo ponto de Zimmerli, amplitude de 241 MPa sobre média de 379 MPa (jateada: 398 sobre 534), com Ssu = 0,67 Sut. Na fadiga a correção direto dá lugar a bergstrasser.",
  ),
  args: {
    material,
    wireDiameter,
    meanDiameter,
    totalCoils: quantity("number", label("espiras_totais", "Total coils", "Total de espiras")),
    freeLength: quantity("length", label("comprimento_livre", "Free length", "Comprimento livre")),
    maxForce,
    minForce: quantity(
      "force",
      label(
        "força_mín",
        "Least working force; giving it, even 0, adds the fatigue check",
        "Menor força de trabalho; informá-la, mesmo 0, inclui a fadiga",
      ),
      { min: 0 },
    ).optional(),
    options: options({
      ends,
      mounting,
      correction,
      method: choice(label("método", "Fatigue line", "Critério de fadiga"), {
        goodman: [],
        gerber: [],
        sines: [],
      }).default("goodman"),
      peened: yesOrNo(label("jateada", "Shot peening", "Jateamento com granalha")).default("no"),
      ultimateStrength: ultimateStrength.optional(),
      yieldFraction: ratio(
        label(
          "fração_escoamento",
          "Shear yield strength over tensile strength",
          "Escoamento ao cisalhamento sobre a resistência à tração",
        ),
        { max: 1 },
      ).optional(),
      shearModulus: shearModulus.optional(),
      modulus: modulus.optional(),
    }),
  },
  example: ["music wire", 4, 32, 10, 85, 380, 150],
  compute: analyzeSpring,
  rows: {
    index: SPRING_FIELDS.index,
    outsideDiameter: field("mm", "Outside diameter", "Diâmetro externo"),
    activeCoils: field("", "Active coils", "Espiras ativas"),
    rate: field("N/mm", "Rate", "Constante elástica"),
    solidLength: SPRING_FIELDS.solidLength,
    pitch: field("mm", "Pitch of the free spring", "Passo da mola livre"),
    deflection: field("mm", "Deflection at the greatest force", "Deflexão na força máxima"),
    solidForce: field("N", "Force that closes the spring solid", "Força que fecha a mola em bloco"),
    overrun: field("", "Fraction by which that exceeds the greatest force", "Fração em que ela excede a força máxima"),
    correctionFactor: field("", "Stress correction factor K", "Fator de correção da tensão K"),
    ultimateStrength: field("MPa", "Tensile strength of the wire", "Resistência do arame à tração"),
    shearYieldStrength: field("MPa", "Shear yield strength", "Limite de escoamento ao cisalhamento"),
    maxStress: field("MPa", "Shear stress at the greatest force", "Tensão de cisalhamento na força máxima"),
    solidStress: field("MPa", "Shear stress when closed solid", "Tensão de cisalhamento em bloco"),
    staticSafety: field("", "Safety factor at the greatest force", "Fator de segurança na força máxima"),
    solidSafety: SPRING_FIELDS.solidSafety,
    stableLength: field("mm", "Longest length that never buckles", "Maior comprimento que nunca flamba"),
    surgeFrequency: field(
      "Hz",
      "Surge frequency; with both ends held",
      "Frequência natural; com as duas extremidades presas",
    ),
    mass: SPRING_FIELDS.mass,
    alternatingStress: field("MPa", "Alternating shear stress", "Tensão de cisalhamento alternada"),
    meanStress: field("MPa", "Mean shear stress", "Tensão de cisalhamento média"),
    enduranceLimit: field("MPa", "Endurance limit in shear", "Limite de fadiga ao cisalhamento"),
    fatigueSafety: field("", "Safety factor against fatigue", "Fator de segurança à fadiga"),
  },
  checks: SPRING_CHECKS,
});
