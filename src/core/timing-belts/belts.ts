// Synchronous belts: their designations, such as 300L075 and 800-8M-30, and their stock lengths.
import { INCH } from "../../common/constants";
import { lazy } from "../../common/lazy";
import { impossible } from "../../common/refusal";
import { fold } from "../../common/spelling";
import { en, pt, t } from "../../common/text";
import { isAbove, isWhole, roundDown } from "../../common/tolerance";
import { groupBy } from "../table";
import { profileNamed, type Profile } from "./profiles";
import * as tables from "./tables";

export interface TimingBelt {
  readonly profile: Profile;
  readonly teeth: number;
  /** In mm, where the designation gives it. */
  readonly width?: number;
}

const byProfile = lazy(() => groupBy(tables.belts(), (row) => row.profile));

export const stockDesignations = (): string[] => tables.belts().map((row) => row.belt);

/** The teeth of a profile's stock belts, rising; nothing where no list is held. */
export function stockTeeth({ name }: Profile): number[] | undefined {
  return byProfile()
    .get(name)
    ?.map((row) => row.teeth);
}

export const pitchLengthOf = ({ profile, teeth }: TimingBelt): number => teeth * profile.pitch;

const TENTH_OF_INCH = INCH / 10;
/** Inch designations are rounded, but never by more than this, in mm. */
const LARGEST_MISS = 2;

/** Without the width. Makers drop a half tenth and round three quarters up: 187.5 is 187L, and 123.75 is 124L. */
export function designationOf(belt: TimingBelt): string {
  const { name, isInch } = belt.profile;
  const length = pitchLengthOf(belt);
  return isInch ? `${roundDown(length / TENTH_OF_INCH + 0.3)}${name}` : `${length}-${name}`;
}

const INCH_BELT = /^(\d{1,9}(?:\.\d+)?)(XL|L|H|XH|XXH)(\d{1,4})?$/;
const HTD_BELT = /^(\d{1,9}?)(3M|5M|8M|14M)(\d{1,4}(?:\.\d{1,2})?)?$/;

export function parseTimingBelt(text: string): TimingBelt {
  const plain = fold(text).toUpperCase().replaceAll("HTD", "").replaceAll(",", ".");
  const [, length, name, width] = INCH_BELT.exec(plain) ?? HTD_BELT.exec(plain) ?? [];
  if (name === undefined || Number(length) === 0 || Number(width) === 0) {
    throw impossible(
      t(
        `give a length, a profile and perhaps a width, as in "570H", "300L075" or "800-8M-30".`,
        `informe comprimento, perfil e talvez largura, como em "570H", "300L075" ou "800-8M-30".`,
      ),
    );
  }
  const profile = profileNamed(name);
  return { profile, teeth: teethOf(profile, Number(length)), width: width ? widthOf(profile, width) : undefined };
}

/** An inch belt's length is in tenths of an inch, and an HTD belt's in mm. */
function teethOf(profile: Profile, length: number): number {
  const { pitch, isInch } = profile;
  const pitches = (isInch ? length * TENTH_OF_INCH : length) / pitch;
  const teeth = Math.max(Math.round(pitches), 1);
  if (isInch ? !isAbove(Math.abs(pitches - teeth) * pitch, LARGEST_MISS) : isWhole(pitches)) return teeth;
  const nearest = designationOf({ profile, teeth });
  throw impossible(
    t(
      en`its length is no whole number of pitches of ${pitch} mm; the nearest belt is "${nearest}".`,
      pt`seu comprimento não é um número inteiro de passos de ${pitch} mm; o mais próximo é "${nearest}".`,
    ),
  );
}

/** An inch belt's width is a listed code or hundredths of an inch, and an HTD belt's is in mm. */
function widthOf({ isInch, widths }: Profile, code: string): number {
  if (!isInch) return Number(code);
  return widths.find((row) => row.code === code)?.width_mm ?? (Number(code) * INCH) / 100;
}
