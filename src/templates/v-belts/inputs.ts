import { t } from "../../common/text";
import { beltVDrive } from "../../functions/v-belts/drive";
import { beltVDutyFactor } from "../../functions/v-belts/factors";
import { beltVSection } from "../../functions/v-belts/lengths";
import { sheetOf } from "../sheet-of";

export const drive = sheetOf(beltVDrive);
export const section = sheetOf(beltVSection);
const duty = sheetOf(beltVDutyFactor);

export const dutyInputs = (example: string) => [
  duty.choice("duty", example),
  duty.choice("conditions", t("humid, dusty", "úmido, poeirento"), {
    optional: true,
    hint: t("Optional; several, split by commas", "Opcional; várias, separadas por vírgulas"),
  }),
];
