import { same, t } from "../../common/text";

export const lifeAnswer = (bearing: string, life = "L₁₀h = {rating_life}") =>
  same(`${bearing}: ${life} h; s₀ = {static_safety}`);

export const unknownSpeed = (when = 'max_speed=""') => ({
  when,
  text: t("the speed, for want of a limit", "a rotação, por falta de limite"),
});

export const UNCHECKED_ALONE = [
  unknownSpeed(),
  {
    when: 'OR(type="angular",type="tapered")',
    text: t("the axial load that the opposed bearing induces", "a carga axial induzida pelo rolamento oposto"),
  },
];

export const NO_REQUIRED_LIFE = {
  when: 'min_life=""',
  text: t("No required life was given", "Nenhuma vida foi exigida"),
};

export const BASIC_LIFE_NOTE = t(
  "The rating life is what 90 % of like bearings reach. It counts neither lubrication nor dirt.",
  "A vida nominal é a que 90 % dos rolamentos iguais atingem. Não considera a lubrificação nem a contaminação.",
);

export const SELECTION_NOTES = [
  t(
    "Choose the type first: by space, size and direction of load, speed, misalignment, stiffness, precision, noise, sealing, lubrication and mounting.",
    "Escolha primeiro o tipo: por espaço, valor e direção da carga, rotação, desalinhamento, rigidez, precisão, ruído, vedação, lubrificação e montagem.",
  ),
  t(
    "A shaft usually has one locating bearing, which takes the axial load, and one that is free to slide and is calculated with no axial load.",
    "Um eixo costuma ter um rolamento bloqueado, que recebe a carga axial, e um livre, calculado sem carga axial.",
  ),
];
