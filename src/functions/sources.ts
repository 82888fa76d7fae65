import { same, t, type Text } from "../common/text";

/** A place in Shigley's book, as a function's help cites it: shigley("section 17-2", "seção 17-2"). */
export function shigley(placeEn: string, placePt: string): Text {
  return t(
    `Budynas and Nisbett, Shigley's Mechanical Engineering Design, ${placeEn}`,
    `Budynas e Nisbett, Elementos de Máquinas de Shigley, ${placePt}`,
  );
}

export const CEFET = same("CEFET-RJ, Máquinas de Transporte");
export const FEI = same("FEI, Elementos de Máquinas II");
