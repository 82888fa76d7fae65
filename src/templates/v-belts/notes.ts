import { t } from "../../common/text";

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
