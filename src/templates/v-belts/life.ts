import { t } from "../../common/text";
import { shigleyTable } from "../drives/steps";
import { step } from "../parts";
import { ofSection } from "./common";

const DURABILITY = shigleyTable("17-17");
const PEAKS = { digits: 1, source: "Shigley, eq. 17-27" };

/** From `tight_tension` to the life in hours. */
export const lifeSteps = [
  step("bending_constant", "Kb", t("Bending constant", "Constante de flexão"), "N·m", ofSection("bending_constant"), {
    digits: 2,
    ...shigleyTable("17-16"),
  }),
  step(
    "bending_small",
    "Fb₁",
    t("Bending on the small pulley", "Flexão na polia menor"),
    "N",
    "1000*bending_constant/small_diameter",
    PEAKS,
  ),
  step(
    "bending_large",
    "Fb₂",
    t("Bending on the large pulley", "Flexão na polia maior"),
    "N",
    "1000*bending_constant/large_diameter",
    PEAKS,
  ),
  step(
    "peak_small",
    "T₁",
    t("Peak on the small pulley", "Pico na polia menor"),
    "N",
    "tight_tension+bending_small",
    PEAKS,
  ),
  step(
    "peak_large",
    "T₂",
    t("Peak on the large pulley", "Pico na polia maior"),
    "N",
    "tight_tension+bending_large",
    PEAKS,
  ),
  step(
    "durability_force",
    "K",
    t("Durability force", "Força de durabilidade"),
    "N",
    ofSection("durability_force"),
    DURABILITY,
  ),
  step(
    "durability_exponent",
    "b",
    t("Durability exponent", "Expoente de durabilidade"),
    "",
    ofSection("durability_exponent"),
    DURABILITY,
  ),
  step(
    "passes",
    "Np",
    t("Passes to failure", "Passagens até a falha"),
    "",
    "1/((peak_small/durability_force)^durability_exponent+(peak_large/durability_force)^durability_exponent)",
    { digits: "scientific", source: "Shigley, eq. 17-27" },
  ),
  step(
    "life",
    "t",
    t("Life; a minimum if Np is over 10⁹", "Vida; é um mínimo se Np passa de 10⁹"),
    "h",
    "MIN(passes,1E9)*pitch_length/(3600000*belt_speed)",
    {
      digits: 0,
      source: "Shigley, eq. 17-28",
    },
  ),
];
