import { t } from "../../common/text";
import { family } from "../family";
import { SAFETY_NOTICE } from "../lifting";
import { ropeCount, ropeHoist } from "./hoist";
import { ropeBendEfficiency, ropeData, ropeMinFactor, ropeSheave, ropeStrength } from "./look-ups";
import { ropeSelect, ropeSweep } from "./selection";
import { ropeLife, ropeLifeRatio, ropePressure, ropeStretch, ropeTension } from "./steps";
import { ropeTable } from "./table";

export const ropes = family({
  id: "ropes",
  title: t("Wire ropes", "Cabos de aço"),
  introduction: t(
    `Strength, sheaves, fatigue and selection of steel wire ropes. A metric rope is named by construction (6x7, 6x19, 6x36), core (FC, IWRC) and grade (1770 or IPS, 1960 or EIPS), as in "6x36 IWRC 1960"; its 6x19 is Seale, Filler or Warrington, and the cross-laid 6x19M is weaker. A textbook rope is named by construction and steel (monitor, plow, mild plow; stainless or carbon for aircraft cables), as in "6x19 plow". A bare length is in mm, so write "27 m".`,
    `Resistência, polias, fadiga e seleção de cabos de aço. Um cabo métrico é designado por construção (6x7, 6x19, 6x36), alma (AF, AACI) e categoria (1770 ou IPS, 1960 ou EIPS), como "6x36 AACI 1960"; seu 6x19 é Seale, Filler ou Warrington, e o 6x19M, de arames cruzados, é mais fraco. Um cabo do livro é designado por construção e aço (arado melhorado, arado, arado brando; inoxidável ou carbono nos cabos de aviação), como "6x19 arado". Um comprimento sem unidade está em mm; por isso escreva "27 m".`,
  ),
  notice: t(
    `Safety factors reflect ANSI A17.1-1978, Brazilian catalogs as CEFET-RJ sums them up, EN 81 and ISO 4308-1:2003 (since replaced by ISO 16625). Metric ropes follow EN 12385-4:2002 and ISO 2408; textbook ropes and groove pressures are Shigley's approximate figures of 1979. ${SAFETY_NOTICE.en}`,
    `Os fatores de segurança refletem a ANSI A17.1-1978, catálogos brasileiros resumidos pelo CEFET-RJ, a EN 81 e a ISO 4308-1:2003 (já substituída pela ISO 16625). Os cabos métricos seguem a EN 12385-4:2002 e a ISO 2408; os cabos do livro e as pressões no canal são valores aproximados do Shigley, de 1979. ${SAFETY_NOTICE.pt}`,
  ),
  functions: [
    ropeStrength,
    ropeData,
    ropeSheave,
    ropeMinFactor,
    ropeHoist,
    ropeCount,
    ropeSelect,
    ropeSweep,
    ropeTension,
    ropePressure,
    ropeLife,
    ropeLifeRatio,
    ropeBendEfficiency,
    ropeStretch,
    ropeTable,
  ],
});
