import { t } from "../../common/text";
import { family } from "../family";
import { bearingCatalog, bearingData, bearingSelect } from "./catalog";
import { bearingCheck, bearingDuty } from "./reports";
import { bearingA1, bearingL10, bearingL10h, bearingRequiredRating } from "./life";
import { bearingFactors, bearingLoad, bearingStaticLoad, bearingStaticSafety } from "./loads";
import {
  bearingAiso,
  bearingContamination,
  bearingKappa,
  bearingLnmh,
  bearingRefViscosity,
  bearingViscosity,
} from "./lubrication";
import { bearingPair } from "./pair";

export const bearings = family({
  id: "bearings",
  title: t("Rolling bearings", "Rolamentos"),
  introduction: t(
    `Life by ISO 281, static safety by ISO 76, and selection from a catalog in two editions. The default, classic, holds the older ratings of FEI's Elementos de Máquinas II, partly reconstructed: mostly lower than today's, but up to 31 % higher for thrust bearings. For a new design, write "@skf2018" after the designation or series, as in "6308@skf2018". A look-up never falls back on the other edition, and the maker's data sheet has the last word. The life exponent p is 3 for balls and 10/3 for rollers.`,
    `Vida pela ISO 281, segurança estática pela ISO 76 e seleção em um catálogo com duas edições. A padrão, classic, traz as capacidades antigas de Elementos de Máquinas II da FEI, em parte reconstruídas: em geral menores que as atuais, mas até 31 % maiores nos rolamentos axiais. Em um projeto novo, escreva "@skf2018" após a designação ou a série, como em "6308@skf2018". Uma consulta nunca recorre à outra edição, e a ficha do fabricante tem a palavra final. O expoente de vida p é 3 para esferas e 10/3 para rolos.`,
  ),
  functions: [
    bearingL10h,
    bearingL10,
    bearingRequiredRating,
    bearingA1,
    bearingCheck,
    bearingSelect,
    bearingPair,
    bearingDuty,
    bearingData,
    bearingCatalog,
    bearingLoad,
    bearingStaticLoad,
    bearingStaticSafety,
    bearingFactors,
    bearingViscosity,
    bearingRefViscosity,
    bearingKappa,
    bearingContamination,
    bearingAiso,
    bearingLnmh,
  ],
});
