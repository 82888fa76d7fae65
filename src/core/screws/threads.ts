// Trapezoidal (ISO 2904), Acme and square threads, such as Tr 20x4 and Tr 40x14(P7). Lengths in mm.
import { INCH } from "../../common/constants";
import { impossible, uncovered } from "../../common/refusal";
import { fold } from "../../common/spelling";
import { en, pt, t } from "../../common/text";
import { atLeast, atMost, isWhole } from "../../common/tolerance";
import { circleArea } from "../bar";
import { leadAngle } from "./thread-friction";
import * as tables from "./tables";

export const preferredThreads = (): string[] =>
  tables.trapezoidalThreads().map((row) => `Tr ${row.diameter_mm}x${row.pitch_mm}`);

/** In degrees. */
const FLANK_ANGLES = { tr: 15, acme: 14.5, sq: 0, q: 0 };

const SIZE = String.raw`(\d+(?:\.\d+)?)`;
const DESIGNATION = new RegExp(
  String.raw`^(tr|acme|sq|q)${SIZE}(?:[x×]${SIZE}(?:\(?p${SIZE}\)?)?)?(?:lh)?(in|pol|mm)?(?:lh)?$`,
);
/** Such as -7e or -7H/7e. It goes before the text is folded, which would join its digit to the pitch. */
const TOLERANCE_CLASS = /[\s\p{Pd}]\d[cegh](\/\d[cegh])?\b/iu;
/** An Acme or square thread of a smaller diameter, with no unit, was meant in inches. */
const LEAST_BARE_DIAMETER = 6;

export function parseThread(text: string) {
  const folded = fold(text.replace(TOLERANCE_CLASS, "")).replaceAll(",", ".");
  const [, form, diameterText, leadText, pitchText, unit] = DESIGNATION.exec(folded) ?? [];
  const scale = unit === undefined || unit === "mm" ? 1 : INCH;
  const hasZero = [diameterText, leadText, pitchText].some((size) => Number(size) === 0);
  if (form === undefined || hasZero || (form === "tr" ? scale !== 1 : leadText === undefined)) {
    throw impossible(
      t(
        `give a form (Tr, Acme or Sq), the diameter and the pitch in mm, as in "Tr 20x4"; with several starts, "Tr 40x14(P7)".`,
        `informe o perfil (Tr, Acme ou Q), o diâmetro e o passo em mm, como em "Tr 20x4"; com várias entradas, "Tr 40x14(P7)".`,
      ),
    );
  }
  const diameter = scale * Number(diameterText);
  if (form !== "tr" && unit === undefined && diameter < LEAST_BARE_DIAMETER) {
    throw impossible(
      t(
        `bare sizes are in mm; for inches, write the unit, as in "Acme 1.5x0.25 in".`,
        `medidas sem unidade estão em mm; para polegadas, escreva a unidade, como em "Acme 1,5x0,25 pol".`,
      ),
    );
  }
  const lead = leadText === undefined ? preferredPitch(diameter) : scale * Number(leadText);
  const pitch = pitchText === undefined ? lead : scale * Number(pitchText);
  if (!isWhole(lead / pitch)) {
    throw impossible(
      t("the lead must be a whole multiple of the pitch.", "o avanço deve ser múltiplo inteiro do passo."),
    );
  }
  const bothDepths = pitch + (form === "tr" ? 2 * crestClearance(pitch) : 0);
  if (atMost(diameter, bothDepths)) {
    throw impossible(
      t(
        en`this pitch leaves no root; the diameter must be above ${bothDepths} mm.`,
        pt`este passo não deixa núcleo; o diâmetro deve ser maior que ${bothDepths} mm.`,
      ),
    );
  }
  const [meanDiameter, rootDiameter] = [diameter - pitch / 2, diameter - bothDepths];
  return {
    diameter,
    pitch,
    lead,
    starts: Math.round(lead / pitch),
    meanDiameter,
    rootDiameter,
    rootArea: circleArea(rootDiameter),
    flankAngle: FLANK_ANGLES[form as keyof typeof FLANK_ANGLES],
    leadAngle: leadAngle(lead, meanDiameter),
  };
}

export type Thread = ReturnType<typeof parseThread>;

function preferredPitch(diameter: number): number {
  const row = tables.trapezoidalThreads().find((candidate) => candidate.diameter_mm === diameter);
  if (row) return row.pitch_mm;
  const diameters = tables.trapezoidalThreads().map((candidate) => candidate.diameter_mm);
  throw uncovered(
    t(
      en`give the pitch too, as in "Tr 20x4"; it is listed only for diameters of ${diameters} mm.`,
      pt`informe também o passo, como em "Tr 20x4"; ele só é tabelado para diâmetros de ${diameters} mm.`,
    ),
  );
}

function crestClearance(pitch: number): number {
  const row = tables
    .trapezoidalClearance()
    .find((band) => atLeast(pitch, band.pitch_from_mm) && atMost(pitch, band.pitch_to_mm));
  if (row) return row.crest_clearance_mm;
  throw uncovered(
    t(
      "the clearance of a Tr thread is listed for pitches of 1.5, 2 to 5 and 6 to 12 mm.",
      "a folga da rosca Tr é tabelada para passos de 1,5, de 2 a 5 e de 6 a 12 mm.",
    ),
  );
}
