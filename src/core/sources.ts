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
export const FEI_EXERCISES = t(
  "The exercises of FEI, Elementos de Máquinas II",
  "Exercícios de FEI, Elementos de Máquinas II",
);
export const THK = t("THK General Catalog", "Catálogo Geral THK");
export const THK_CATALOG = t(
  "THK General Catalog, an older edition: confirm the ratings before ordering",
  "Catálogo Geral THK, edição antiga: confirme as capacidades antes de comprar",
);

export const cefetTable = (number: string): Text => t(`${CEFET.en}, table ${number}`, `${CEFET.pt}, tabela ${number}`);

/** A source that was read in CEFET-RJ's lecture notes. */
export const reprinted = ({ en, pt }: Text): Text =>
  t(`${en}, as reprinted in ${CEFET.en}`, `${pt}, conforme ${CEFET.pt}`);

/** A short citation, to stand beside a check or a step. A section is "§17-2", and an equation "eq. 17-2". */
export const inShigley = (place: string) => same(`Shigley, ${place}`);

export const shigleyTable = (number: string) => t(`Shigley, table ${number}`, `Shigley, tabela ${number}`);

/** For a limit that no book gives. */
export const OUR_LIMIT = t("MechCells' own limit", "Limite próprio do MechCells");
