import { choice, count, field, label, quantity, wordOr, type CellParameter } from "../../cells";
import type { Label } from "../../cells/parameter";
import { impossible } from "../../common/refusal";
import { t, type Text } from "../../common/text";
import { isBelow } from "../../common/tolerance";
import * as tables from "../../core/cranes/tables";
import { listed } from "../../core/table";
import { emptyAtZero } from "../lifting";

export const nbr1984 = (placeEn: string, placePt: string) =>
  t(
    `ABNT NBR 8400:1984, ${placeEn}, as reprinted in CEFET-RJ, Máquinas de Transporte`,
    `ABNT NBR 8400:1984, ${placePt}, conforme CEFET-RJ, Máquinas de Transporte`,
  );

/** A Roman numeral, or its number. */
export function numeral<const Numeral extends string>(
  named: Label,
  numerals: readonly Numeral[],
): CellParameter<Numeral> {
  const words = Object.fromEntries(numerals.map((word) => [word, []])) as Record<Numeral, never[]>;
  const either = emptyAtZero(wordOr(count(named, { max: numerals.length }), words));
  return either.map((given) => (typeof given === "number" ? listed(numerals[given - 1]) : given));
}

/** In mm or mm². */
export const LEAST_AT_CRANE_SCALE = 1000;

/** Refuses a figure so small that it must have been meant in meters. */
export function atCraneScale(figure: CellParameter<number>, least: Text, example: string): CellParameter<number> {
  return figure.map((value) => {
    if (!isBelow(value, LEAST_AT_CRANE_SCALE)) return value;
    throw impossible(
      t(
        `give at least ${least.en}; if you mean meters, write the unit, as in "${example}".`,
        `informe ao menos ${least.pt}; se for em metros, escreva a unidade, como em "${example}".`,
      ),
    );
  });
}

const wordsOf = (rows: readonly { id: string; id_pt: string }[]) =>
  Object.fromEntries(rows.map((row) => [row.id, [row.id_pt]]));

export const group = count(label("grupo", "Group of the structure; 1 to 6", "Grupo da estrutura; de 1 a 6"), {
  max: 6,
});

export const equipment = choice(
  label("equipamento", "Kind of steel-mill crane, in group 6", "Tipo de equipamento siderúrgico, no grupo 6"),
  () => wordsOf(tables.mxSteelMill()),
).optional();

export const serviceLoad = quantity(
  "force",
  label(
    "carga",
    "Service load; the payload with hook block or grab",
    "Carga de serviço; a carga útil com moitão ou caçamba",
  ),
);

export const hoistSpeed = quantity(
  "linearSpeed",
  label("velocidade_elevação", "Hoisting speed", "Velocidade de elevação"),
);

export const psiMethod = choice(
  label(
    "método",
    "Kind of crane; by the 1984 edition, or a hoisting class of 2019",
    "Tipo de equipamento; pela edição de 1984, ou uma classe de elevação de 2019",
  ),
  () => wordsOf(tables.psi()),
).default("overhead");

export const CRANE_FIELDS = {
  mx: field("", "Amplifying coefficient Mx", "Coeficiente de majoração Mx"),
  psi: field("", "Dynamic coefficient ψ", "Coeficiente dinâmico ψ"),
  acceleration: field("m/s²", "Acceleration of travel", "Aceleração de translação"),
  inertiaForce: field("N", "Inertia force", "Força de inércia"),
  transverseForce: field("N", "Transverse force", "Força transversal"),
  edition: field(
    "",
    "Edition of the standard, which is no longer in force",
    "Edição da norma, que não está mais em vigor",
  ),
};
