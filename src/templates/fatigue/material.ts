// What a sheet must say about its material: that it is unknown, or lacks a yield strength or a fatigue limit.
import { t } from "../../common/text";
import { IS_FROZEN } from "../layout/wording";
import { column, stop } from "../parts";

const isRefused = (cell: string) => `AND(ISERROR(${cell}),NOT(${IS_FROZEN}))`;

/** `options` is the range that passes on the given strengths. */
export const materialStops = (options: string) => [
  column("plain_metal", ['MATERIAL_PROPERTY(material,"family")']),
  stop(
    isRefused("plain_metal"),
    t(
      "Check the input “Material”: choose a name from the list, or give σr with its unit, as 580 MPa, and the yield strength.",
      "Confira o dado “Material”: escolha um nome da lista, ou informe σr com a unidade, como 580 MPa, e a tensão de escoamento.",
    ),
  ),
  column("metal", [`MATERIAL_PROPERTY(material,"family",${options})`]),
  stop(
    isRefused("metal"),
    t(
      "A yield strength or fatigue limit that is given may not exceed the material's ultimate strength.",
      "A tensão de escoamento ou o limite de fadiga informado não pode passar da tensão de ruptura do material.",
    ),
  ),
];

/** A material that is given by its σr alone has no yield strength. */
export const yieldOrDash = (property: string, options: string) =>
  `IFERROR(MATERIAL_PROPERTY(material,"${property}",${options}),"—")`;

export const LACKS_YIELD = "NOT(ISNUMBER(yield_strength))";

export const needsYield = (when = "TRUE") =>
  stop(
    `AND(${LACKS_YIELD},${when},NOT(${IS_FROZEN}))`,
    t(
      "This criterion needs the yield strength: give it, or choose a material from the list.",
      "Este critério exige a tensão de escoamento: informe-a, ou escolha um material da lista.",
    ),
  );

export const YIELD_UNCHECKED = {
  when: LACKS_YIELD,
  text: t("yield, since no yield strength was given", "escoamento, pois a tensão de escoamento não foi informada"),
};

export const BEYOND_THE_KNEE = {
  when: 'AND(metal<>"steel",metal<>"cast iron")',
  text: t(
    "life beyond 5·10⁸ cycles, since this metal has no fatigue limit",
    "vida além de 5·10⁸ ciclos, pois este metal não tem limite de fadiga",
  ),
};
