import { field, label, listFunction, options, quantity, ratio } from "../../cells";
import { t } from "../../common/text";
import { ACTIVE_COILS, ADVISED_OVERRUN, ADVISED_SOLID_SAFETY, INDEX } from "../../core/springs/coil";
import { designSprings } from "../../core/springs/design";
import { maxRows } from "../common-arguments";
import { shigley } from "../../core/sources";
import { SPRING_FIELDS, ends, material, maxForce, mounting } from "./arguments";

export const springDesign = listFunction({
  name: "SPRING_DESIGN",
  summary: t(
    "Compression springs for a force and a rate, lightest first.",
    "Molas de compressão para uma força e uma constante elástica, da mais leve à mais pesada.",
  ),
  keywords: "select choose selecionar escolher dimensionar projetar",
  equation: String.raw`C = h + \sqrt{h^2 - \frac{3a}{4b}} \qquad h = \frac{2a - b}{4b} \qquad a = \frac{S_{sy}}{n} \qquad b = \frac{8\,(1 + \xi)\,F_{max}}{\pi\,d^2}`,
  validity: t(
    "Static loads, on preferred wires, with an index of 4 or more and 3 or more active coils. No listed spring buckles.",
    "Cargas estáticas, em arames preferenciais, com índice de 4 ou mais e 3 ou mais espiras ativas. Nenhuma mola listada flamba.",
  ),
  source: shigley("section 10-7", "seção 10-7"),
  notes: t(
    "Nothing is rounded: round your choice, then check it, and its fatigue, with SPRING_CHECK.",
    "Nada é arredondado: arredonde sua escolha e verifique-a, inclusive à fadiga, com SPRING_CHECK.",
  ),
  args: {
    material,
    maxForce,
    rate: quantity("stiffness", label("constante", "Rate wanted", "Constante elástica desejada")),
    options: options({
      minSolidSafety: ratio(
        label("segurança_bloco_mín", "Least safety factor when closed solid", "Menor fator de segurança em bloco"),
      ).default(ADVISED_SOLID_SAFETY),
      overrun: ratio(
        label(
          "reserva",
          "Fraction by which the closing force exceeds the greatest",
          "Fração em que a força de bloco excede a máxima",
        ),
      ).default(ADVISED_OVERRUN),
      ends,
      mounting,
      maxOutsideDiameter: quantity(
        "length",
        label("diâmetro_externo_máx", "Largest outside diameter", "Maior diâmetro externo"),
      ).optional(),
      maxFreeLength: quantity(
        "length",
        label("comprimento_livre_máx", "Longest free length", "Maior comprimento livre"),
      ).optional(),
      maxCoils: quantity("number", label("máx_espiras", "Most active coils", "Máximo de espiras ativas")).default(
        ACTIVE_COILS.most,
      ),
      maxIndex: ratio(label("índice_máx", "Largest index D/d", "Maior índice D/d")).default(INDEX.most),
      maxRows,
    }),
  },
  example: ["music wire", 380, 10],
  compute: designSprings,
  columns: {
    wireDiameter: field("mm", "Diameter of the wire", "Diâmetro do arame"),
    meanDiameter: field("mm", "Mean diameter of the coils", "Diâmetro médio das espiras"),
    index: SPRING_FIELDS.index,
    totalCoils: field("", "Total coils", "Total de espiras"),
    solidLength: SPRING_FIELDS.solidLength,
    freeLength: field("mm", "Free length", "Comprimento livre"),
    solidSafety: SPRING_FIELDS.solidSafety,
    mass: SPRING_FIELDS.mass,
  },
});
