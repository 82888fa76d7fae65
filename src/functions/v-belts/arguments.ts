import { choice, designation, field, label } from "../../cells";
import { t } from "../../common/text";
import { beltDesignations, parseBelt } from "../../core/v-belts/belts";
import { sectionNamed } from "../../core/v-belts/sections";
import { shigley } from "../../core/sources";
import { beltSection } from "../drives/arguments";

export const SHIGLEY = shigley("section 17-3", "seção 17-3");

export const SHIGLEY_AND_CATALOGS = t(
  `${SHIGLEY.en}; Goodyear and Gates catalog tables`,
  `${SHIGLEY.pt}; tabelas dos catálogos Goodyear e Gates`,
);

export const belt = designation(label("correia", "Belt; such as B112 or 5V1000", "Correia; como B112 ou 5V1000"), {
  find: parseBelt,
  accepts: t(`a belt such as "B112"`, `uma correia como "B112"`),
  suggestions: beltDesignations,
});

export const section = beltSection.map(sectionNamed);

export const method = choice(label("método", "Method; whose tables to use", "Método; quais tabelas usar"), {
  shigley: [],
  goodyear: [],
  gates: ["gates", "melconian"],
}).default("shigley");

export const pulleys = choice(
  label("polias", "Whether the large pulley is grooved or flat", "Polia maior com canais ou plana"),
  {
    "v-v": [],
    "v-flat": ["v-plana"],
  },
).default("v-v");

export const V_FIELDS = {
  belt: field("", "Belt", "Correia"),
  beltCount: field("", "Number of belts", "Número de correias"),
  lengthFactor: field("", "Length factor K₂", "Fator de comprimento K₂"),
  life: field("h", "Belt life", "Vida da correia"),
};
