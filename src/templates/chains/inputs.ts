import { t } from "../../common/text";
import { FEWEST_TEETH } from "../../core/chains/rating";
import { chainDrive } from "../../functions/chains/drive";
import { chainPower } from "../../functions/chains/rating";
import { sheetOf } from "../sheet-of";

export const drive = sheetOf(chainDrive);
/** Its teeth and speed are the small sprocket's. */
export const small = sheetOf(chainPower);

export const RATED_TEETH = { min: FEWEST_TEETH };

export const sprockets = (strands: number, driving: number, driven: number) => [
  drive.input("strands", "j", strands, { max: 8, hint: t("1 to 6, or 8", "1 a 6, ou 8") }),
  drive.input("teeth1", "N₁", driving, RATED_TEETH),
  drive.input("teeth2", "N₂", driven, RATED_TEETH),
];
