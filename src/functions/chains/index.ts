import { t } from "../../common/text";
import { family } from "../family";
import { chainDrive, chainSelect } from "./drive";
import {
  chainCenter,
  chainData,
  chainPitches,
  chainSpeed,
  chainSpeedVariation,
  chainSprocketDiameter,
  chainStockTeeth,
} from "./geometry";
import { chainH1, chainH2, chainK1, chainK2, chainLubrication, chainPower, chainServiceFactor } from "./rating";
import { chainWeldedCheck, chainWeldedLoad, chainWeldedSelect } from "./welded";

export const chains = family({
  id: "chains",
  title: t("Chains", "Correntes"),
  introduction: t(
    "ANSI roller-chain drives, and welded link chains that lift. A roller chain is named by its ANSI number, such as 40, and its strands are an argument of their own. teeth1 drives and teeth2 is driven; either may be the larger. Ratings are taken at the small sprocket, and hold for 15 000 h at full load unless another life is given.",
    "Transmissões por corrente de rolos ANSI e correntes de elos soldados para elevação. Uma corrente de rolos é designada por seu número ANSI, como 40, e as fileiras são um argumento à parte. dentes1 é a roda motora e dentes2 a movida; qualquer delas pode ser a maior. As potências são tomadas na roda menor e valem para 15 000 h a plena carga, salvo se outra vida for informada.",
  ),
  functions: [
    chainDrive,
    chainSelect,
    chainPower,
    chainData,
    chainPitches,
    chainCenter,
    chainSprocketDiameter,
    chainStockTeeth,
    chainSpeed,
    chainSpeedVariation,
    chainServiceFactor,
    chainLubrication,
    chainH1,
    chainH2,
    chainK1,
    chainK2,
    chainWeldedLoad,
    chainWeldedCheck,
    chainWeldedSelect,
  ],
});
