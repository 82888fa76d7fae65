import { t } from "../../common/text";
import { PASSES } from "../../core/v-belts/drive";

export const ANSWER = t(
  "{belt_count} × {belt}, {small_diameter} and {large_diameter} mm, C = {center} mm",
  "{belt_count} × {belt}; {small_diameter} e {large_diameter} mm; C = {center} mm",
);

export const ANSWER_WITH_LIFE = [ANSWER, t(", life {life} h", "; vida de {life} h")];

export const SHORT_LIFE = {
  when: `passes<${PASSES.least}`,
  text: t("the belts' life, which is under 10⁸ passes", "a vida das correias, que fica abaixo de 10⁸ passagens"),
};

export const NO_LIFE = t("the belts' life", "a vida das correias");

export const NOTES = [
  t(
    "Replace all belts of a set together, keep the slack span on top, and provide for take-up.",
    "Troque todas as correias do jogo juntas, deixe o ramo frouxo em cima e preveja curso de esticamento.",
  ),
  t(
    "Creep should stay under 2 %. Efficiency is 0.70 to 0.96.",
    "O escorregamento deve ficar abaixo de 2 %. O rendimento vai de 0,70 a 0,96.",
  ),
  t("Life falls above 70 °C, and is about halved at 80 °C.", "A vida cai acima de 70 °C, e a 80 °C é cerca da metade."),
];
