import { t } from "../../common/text";
import { family } from "../family";
import { fatigueCheck, fatigueSize } from "./design";
import { fatigueCLoad, fatigueCReliab, fatigueCSize, fatigueCSurf, fatigueCTemp, fatigueDEquiv } from "./factors";
import { fatigueBasquin, fatigueEquivalent, fatigueLife, fatigueSafety, fatigueStrength } from "./life";
import { fatigueMarin, fatigueSnreal, fatigueSutRequired } from "./limit";
import { fatigueSn, materialList, materialProperty } from "./materials";
import { fatigueKf, fatigueKt, fatigueQ } from "./notches";
import { fatigueDamage, fatigueMatrix, fatigueMiner, fatigueRainflow, fatigueSpectrum } from "./variable";

export const fatigue = family({
  id: "fatigue",
  title: t("Fatigue and materials", "Fadiga e materiais"),
  introduction: t(
    "Stress-life design by Norton's method or Shigley's. σr is the ultimate strength, σe the yield strength, Sn the fatigue limit of the polished specimen and Snreal that of the part. A material is a name of MATERIAL_LIST or an ultimate strength; numbers such as 8.8 are the strength classes. U and Y are σr and σe, but in torsion every stress is a shear stress, U is 0.8 σr (0.67 σr with shigley), Y is σe/√3 and the mean counts by magnitude. An unbounded life or safety factor is the word infinite. All functions take the same options and ignore those that they do not use, so one range can serve a whole sheet.",
    "Projeto por tensão-vida, pelo método do Norton ou do Shigley. σr é a tensão de ruptura, σe a de escoamento, Sn o limite de fadiga do corpo de prova polido e Snreal o da peça. O material é um nome de MATERIAL_LIST ou uma tensão de ruptura; números como 8,8 são as classes de resistência. U e Y são σr e σe, mas em torção toda tensão é de cisalhamento, U é 0,8 σr (0,67 σr com shigley), Y é σe/√3 e a média conta em módulo. Vida ou fator de segurança sem limite é a palavra infinite. Todas as funções aceitam as mesmas opções e ignoram as que não usam, de modo que um intervalo serve à planilha toda.",
  ),
  functions: [
    materialProperty,
    materialList,
    fatigueSn,
    fatigueSnreal,
    fatigueMarin,
    fatigueCLoad,
    fatigueCReliab,
    fatigueCSurf,
    fatigueCSize,
    fatigueCTemp,
    fatigueDEquiv,
    fatigueSutRequired,
    fatigueKt,
    fatigueQ,
    fatigueKf,
    fatigueBasquin,
    fatigueStrength,
    fatigueSafety,
    fatigueEquivalent,
    fatigueLife,
    fatigueCheck,
    fatigueSize,
    fatigueRainflow,
    fatigueMatrix,
    fatigueMiner,
    fatigueSpectrum,
    fatigueDamage,
  ],
});
