import { CellParameter, label } from "../../cells";
import type { CellValue } from "../../cells/cell";
import { readMeasure } from "../../cells/measure";
import { leadingNumber } from "../../cells/number-text";
import { missing } from "../../cells/parameter";
import { Refusal, attempt, impossible } from "../../common/refusal";
import { en, pt, t, type Text } from "../../common/text";
import { atLeast, atMost } from "../../common/tolerance";
import * as materials from "../../core/fatigue/materials";
import { GREATEST_STRENGTH, LEAST_STRENGTH, type Material } from "../../core/fatigue/materials";

/** A round strength far more often than the soft aluminum of that name. */
const STRENGTH_LIKE_GRADE = 1100;

/** Common alloys that are not on file, and whose numbers could pass for strengths. */
const OTHER_GRADES = [
  304, 316, 1008, 1012, 1016, 1022, 1038, 1055, 1065, 1070, 1075, 1090, 1112, 1117, 1141, 1144, 1212, 1213, 1215, 2014,
  2017,
];

const names = () => materials.listedMaterials().map(({ name }) => name);

const accepts = () =>
  t(
    en`a name of MATERIAL_LIST, such as "SAE 1045 CD" or 8.8, or an ultimate strength of ${LEAST_STRENGTH} to ${GREATEST_STRENGTH} MPa`,
    pt`um nome de MATERIAL_LIST, como "SAE 1045 CD" ou 8,8, ou uma tensão de ruptura de ${LEAST_STRENGTH} a ${GREATEST_STRENGTH} MPa`,
  );

/** A name first, then a strength class that Excel made a number of, then an ultimate strength. */
function read(cell: CellValue): Material | number {
  if (typeof cell === "boolean") throw missing(accepts());
  const named = typeof cell === "string" && materials.materialNamed(cell);
  if (named) return named;
  const measure = attempt(() => readMeasure(cell, "stress"));
  if (measure instanceof Refusal) throw unknownName(String(cell), measure);
  const { value, hasUnit } = measure;
  if (!hasUnit) {
    const strengthClass = materials.classNumbered(value);
    if (strengthClass) return strengthClass;
    checkNoGrade(value);
  }
  if (!isStrength(value)) throw notOnFile();
  return value;
}

const NOT_ON_FILE = t(
  ' For an alloy that is not on file, give its ultimate strength, as "580 MPa", and its yield strength.',
  ' Para uma liga fora da tabela, informe a tensão de ruptura, como "580 MPa", e a de escoamento.',
);

const isStrength = (figure: number) => atLeast(figure, LEAST_STRENGTH) && atMost(figure, GREATEST_STRENGTH);

function checkNoGrade(figure: number): void {
  const onFile = materials.namesOfGrade(String(figure));
  if (figure === STRENGTH_LIKE_GRADE || (onFile.length === 0 && !OTHER_GRADES.includes(figure))) return;
  const asStrength = isStrength(figure)
    ? t(en` For a strength, write "${figure} MPa".`, pt` Para uma resistência, escreva "${figure} MPa".`)
    : "";
  const asAlloy =
    onFile.length > 0
      ? t(en` For the alloy, one of: ${onFile}.`, pt` Para a liga, um destes: ${onFile}.`)
      : NOT_ON_FILE;
  throw impossible(
    t(
      en`this is the grade of an alloy.${asStrength}${asAlloy}`,
      pt`este número designa uma liga.${asStrength}${asAlloy}`,
    ),
  );
}

function unknownName(text: string, asStrength: Refusal): Refusal {
  const onFile = materials.namesOfGrade(materials.gradeIn(text) ?? "");
  if (onFile.length > 0) {
    return impossible(
      t(
        en`give the grade with its condition, one of: ${onFile}.`,
        pt`informe a liga com sua condição, um destes: ${onFile}.`,
      ),
    );
  }
  // No other grade is suggested: one digit apart is another metal.
  const hint = leadingNumber(text.trim())
    ? t(en` As a strength: ${asStrength.reason}`, pt` Como resistência: ${asStrength.reason}`)
    : "";
  return notOnFile(hint);
}

function notOnFile(hint: Text | string = ""): Refusal {
  return impossible(t(en`give ${accepts()}.${NOT_ON_FILE}${hint}`, pt`informe ${accepts()}.${NOT_ON_FILE}${hint}`));
}

export const material = new CellParameter(
  label(
    "material",
    'Material; a name, such as "SAE 1045 CD" or 8.8, or the ultimate strength in MPa',
    'Material; um nome, como "SAE 1045 CD" ou 8,8, ou a tensão de ruptura em MPa',
  ),
  { read, accepts, suggestions: names, zeroIsEmpty: true },
);
