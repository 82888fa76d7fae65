// A measured history: of stress, or of a strain, force or other channel that a scale turns into one.
import { ANY_SIGN, label, quantity, series } from "../../cells";
import { quoted } from "../../cells/cell";
import { unitIn } from "../../cells/layout";
import type { Series } from "../../cells/series";
import { mayBeNoUnit, type Title } from "../../cells/title";
import { impossible } from "../../common/refusal";
import { fold } from "../../common/spelling";
import { en, pt, t } from "../../common/text";

const OTHER_KINDS = ["strain", "force", "torque", "length", "acceleration"] as const;
const OTHER_NAMES = ["strain", "deformacao", "force", "forca"];

function isNoStress(title: Title): boolean {
  const { name, unit = "" } = title;
  if (unitIn(title, "stress")) return false;
  const isSure = unit === "N" || !mayBeNoUnit(unit);
  return OTHER_NAMES.includes(fold(name)) || (isSure && OTHER_KINDS.some((kind) => unitIn(title, kind)));
}

/** So many zeros, after samples that never reach 0, are cells past the end of the data. */
const BLANK_TAIL = 10;

function withoutBlankTail(history: Series): Series {
  const { values, positionOf } = history;
  const last = values.findLastIndex((value) => value !== 0);
  const [zeros, side] = [values.length - 1 - last, Math.sign(values[last] ?? 0)];
  if (last < 0 || zeros < BLANK_TAIL || values.subarray(0, last).some((value) => value * side <= 0)) return history;
  const cell = positionOf(last);
  throw impossible(
    t(
      `it ends in ${zeros} zeros, which look like blank cells; end the range at its cell ${cell}, or pass IF(range="","",range).`,
      `termina em ${zeros} zeros, que parecem células vazias; termine o intervalo na célula ${cell} dele, ou informe SE(intervalo="";"";intervalo).`,
    ),
  );
}

export const history = series(
  quantity(
    "stress",
    label("histórico", "One row or column of nominal stresses", "Uma linha ou coluna de tensões nominais"),
    ANY_SIGN,
  ),
  "keep zeros",
  isNoStress,
).map(withoutBlankTail);

/** A history in MPa. The option `scale` takes the place of the unit in its heading. */
export function asStresses(history: Series, scale: number | undefined): Series {
  const { values, title, factor } = history;
  if (scale !== undefined) return { ...history, values: values.map((value) => (value * scale) / factor) };
  if (!title || !isNoStress(title)) return history;
  const name = quoted(title.text);
  throw impossible(
    t(
      en`the column ${name} holds no stress; give the option scale, in MPa per unit of it, such as 0.21 for µε on steel.`,
      pt`a coluna ${name} não contém tensões; informe a opção scale, em MPa por unidade dela, como 0,21 para µε em aço.`,
    ),
    "history",
  );
}
