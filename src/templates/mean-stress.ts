// The mean-stress criteria as native formulas, for the fatigue and the shaft sheets.
import { t } from "../common/text";
import { step } from "./parts";

/** The names of a sheet's cells, or formulas: the criterion's word, and its word for the ASME ellipse. */
export interface Criterion {
  readonly name: string;
  readonly ellipse: string;
}

/** The strength against which a criterion measures the mean stress. */
export const meanLimit = ({ name, ellipse }: Criterion): string =>
  `IF(OR(${name}="soderberg",${name}="${ellipse}"),yield_strength,ultimate_strength)`;

/** 1/n, from the shares `x` of the fatigue limit and `y` of the mean limit that the stresses take. */
export const usage = ({ name, ellipse }: Criterion, x: string, y: string): string =>
  `IF(${name}="gerber",(${x}+SQRT(${x}^2+4*${y}^2))/2,IF(${name}="${ellipse}",SQRT(${x}^2+${y}^2),${x}+${y}))`;

/** What a mean stress of share `y` leaves of the fatigue strength. */
export const remainder = ({ name, ellipse }: Criterion, y: string): string =>
  `IF(${name}="gerber",1-${y}^2,IF(${name}="${ellipse}",SQRT(MAX(1-${y}^2,0)),1-${y}))`;

export const MEAN_LIMIT = t("Strength against the mean stress", "Resistência à tensão média");

export const meanLimitStep = (formula: string) => step("mean_limit", "Sm", MEAN_LIMIT, "MPa", formula);
