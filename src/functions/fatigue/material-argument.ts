import { CellParameter, label } from "../../cells";
import type { CellValue } from "../../cells/cell";
import { readMeasure } from "../../cells/measure";
import { leadingNumber } from "../../cells/number-text";
import { missing } from "../../cells/parameter";
import { Refusal, attempt, impossible } from "../../common/refusal";
import { didYouMean } from "../../common/spelling";
import { en, pt, t } from "../../common/text";
import { isAbove, isBelow } from "../../common/tolerance";
import * as materials from "../../core/fatigue/materials";
import { GREATEST_STRENGTH, LEAST_STRENGTH, type Material } from "../../core/fatigue/materials";

/** A round strength far more often than the soft aluminum of that name. */
const STRENGTH_LIKE_GRADE = 1100;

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
  if (isBelow(value, LEAST_STRENGTH) || isAbove(value, GREATEST_STRENGTH)) throw missing(accepts());
  return value;
}

function checkNoGrade(figure: number): void {
  const onFile = materials.namesOfGrade(String(figure));
  if (onFile.length === 0 || figure === STRENGTH_LIKE_GRADE) return;
  throw impossible(
    t(
      en`this is also the grade of an alloy; write "${figure} MPa" for a strength, or one of: ${onFile}.`,
      pt`este número também designa uma liga; escreva "${figure} MPa" para uma resistência, ou um destes: ${onFile}.`,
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
  const hint = leadingNumber(text.trim())
    ? t(en` As a strength: ${asStrength.reason}`, pt` Como resistência: ${asStrength.reason}`)
    : didYouMean(text, names());
  return impossible(t(en`give ${accepts()}.${hint}`, pt`informe ${accepts()}.${hint}`));
}

export const material = new CellParameter(
  label(
    "material",
    'Material; a name, such as "SAE 1045 CD" or 8.8, or the ultimate strength in MPa',
    'Material; um nome, como "SAE 1045 CD" ou 8,8, ou a tensão de ruptura em MPa',
  ),
  { read, accepts, suggestions: names, zeroIsEmpty: true },
);
