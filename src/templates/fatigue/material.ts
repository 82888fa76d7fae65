// What a sheet must say about its material: that it is unknown, or lacks a yield strength or a fatigue limit.
import { t, type Text } from "../../common/text";
import { IS_FROZEN } from "../layout/wording";
import { column, stop } from "../parts";
import { isOver } from "../tolerant";

const isRefused = (cell: string) => `AND(ISERROR(${cell}),NOT(${IS_FROZEN}))`;

export const propertyOf = (property: string, kind?: string) =>
  `MATERIAL_PROPERTY(material,"${property}"${kind ? `,${kind}` : ""})`;

/** An optional input, or else a formula. */
export const givenOr = (given: string | undefined, formula: string) =>
  given ? `IF(${given}="",${formula},${given})` : formula;

/** A stop on the material's figures. A frozen sheet has none for another material, which is no fault of these inputs. */
export const stopIfKnown = (when: string, sentence: Text) =>
  stop(`IFERROR(AND(ISNUMBER(ultimate_strength),${when}),FALSE)`, sentence);

/** A sentence in place of the general one, where a native step is beyond its range. */
export const whenBeyond = (name: string, sentence: Text) => stopIfKnown(`ISNA(${name})`, sentence);

/**
 * The add-in is asked about a material by words alone, so that the `given` strengths can be changed without it.
 * `kind` is the range of those words, if the sheet has any.
 */
export const materialSteps = (given: readonly string[], kind?: string) => [
  column("metal", [propertyOf("family", kind)]),
  stop(
    isRefused("metal"),
    t(
      "Check the input “Material”: choose a name from the list, or give σr with its unit, as 580 MPa, and the yield strength.",
      "Confira o dado “Material”: escolha um nome da lista, ou informe σr com a unidade, como 580 MPa, e a tensão de escoamento.",
    ),
  ),
  column("tensile_strength", [propertyOf("ultimate_strength")]),
  stopIfKnown(
    isOver(`MAX(${given.map((name) => `N(${name})`).join(",")})`, "tensile_strength"),
    t(
      "A yield strength or fatigue limit that is given may not exceed the material's ultimate strength.",
      "A tensão de escoamento ou o limite de fadiga informado não pode passar da tensão de ruptura do material.",
    ),
  ),
];

/** A material that is given by its σr alone has no yield strength. */
export const yieldOrDash = (property: string) => `IFERROR(${propertyOf(property)},"—")`;

export const SPECIMEN_LIMIT = givenOr("given_sn", "FATIGUE_SN(material,kind)");

export const HAS_FATIGUE_LIMIT = 'OR(metal="steel",metal="cast iron")';

export const LACKS_YIELD = "NOT(ISNUMBER(yield_strength))";

export const needsYield = (when = "TRUE") =>
  stopIfKnown(
    `AND(${LACKS_YIELD},${when})`,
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
  when: `NOT(${HAS_FATIGUE_LIMIT})`,
  text: t(
    "life beyond 5·10⁸ cycles, since this metal has no fatigue limit",
    "vida além de 5·10⁸ ciclos, pois este metal não tem limite de fadiga",
  ),
};
