import { t } from "../../common/text";

export const BASIS_NOTE = t(
  "The table holds for 17 teeth, one strand, 100 pitches, 15 000 h at full load, level shafts and 3 % elongation. It gives no credit for a longer chain.",
  "A tabela vale para 17 dentes, uma fileira, 100 elos, 15 000 h a plena carga, eixos horizontais e 3 % de alongamento. Ela não dá crédito a uma corrente mais longa.",
);

export const DRIVE_NOTES = [
  t(
    "Lubrication: A by hand or drip, B bath or disc, C oil stream, C' ask the maker. Use light or medium mineral oil; grease does not reach the pins.",
    "Lubrificação: A manual ou por gotejamento, B banho ou disco, C jato de óleo, C' consultar o fabricante. Use óleo mineral leve ou médio; a graxa não chega aos pinos.",
  ),
  t(
    "An odd number of pitches, a center distance outside 30 to 50 pitches and a sprocket out of stock are warnings, and do not fail the drive.",
    "Número ímpar de elos, entre-centros fora de 30 a 50 passos e roda fora de estoque são avisos, e não reprovam a transmissão.",
  ),
  BASIS_NOTE,
];
