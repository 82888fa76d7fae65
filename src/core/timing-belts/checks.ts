import type { Checks } from "../../common/check";
import { en, pt, same, t } from "../../common/text";
import type { TimingAnalysis } from "./drive";
import { FULL_MESH } from "./rating";

export const GB_T_11362 = same("GB/T 11362");
export const MAKERS_TABLES = t("Makers' tables", "Tabelas de fabricantes");

export const TIMING_BELT_CHECKS = {
  power: {
    label: t("Design power", "Potência de projeto"),
    effect: "fails",
    code: "overloaded",
    source: GB_T_11362,
    value: "designPower",
    atMost: "ratedPower",
    says: (power, rated) =>
      t(
        en`The belt is rated for ${rated} kW, less than the design power of ${power} kW.`,
        pt`A correia transmite ${rated} kW, menos que a potência de projeto de ${power} kW.`,
      ),
  },
  notRated: {
    label: t("Rated power", "Potência admissível"),
    effect: "warns",
    source: MAKERS_TABLES,
    fault: ({ ratedPower }) =>
      ratedPower === undefined &&
      t(
        "The power was not checked: HTD ratings differ by maker. Give the maker's fully corrected rating (rated_power).",
        "A potência não foi verificada: a capacidade HTD varia com o fabricante. Informe a potência pelo fabricante, já corrigida (rated_power).",
      ),
  },
  smallPulley: {
    label: t("Teeth of the small pulley", "Dentes da polia menor"),
    effect: "fails",
    code: "small_pulley",
    source: MAKERS_TABLES,
    value: "smallTeeth",
    atLeast: "minTeeth",
    says: (teeth, least, { profile }) =>
      t(
        en`The small pulley has ${teeth} teeth, and profile ${profile} needs ${least} at this speed.`,
        pt`A polia menor tem ${teeth} dentes, e o perfil ${profile} exige ${least} nesta rotação.`,
      ),
  },
  speed: {
    label: t("Speed for this profile", "Rotação para este perfil"),
    effect: "fails",
    code: "fast",
    source: MAKERS_TABLES,
    fault: ({ minTeeth, profile, speed }) =>
      minTeeth === undefined &&
      t(
        en`Profile ${profile} is not meant for ${speed} rpm: take a finer pitch.`,
        pt`O perfil ${profile} não é próprio para ${speed} rpm: use um passo menor.`,
      ),
  },
  mesh: {
    label: t("Teeth in mesh", "Dentes engrenados"),
    effect: "fails",
    code: "few_in_mesh",
    source: GB_T_11362,
    value: "teethInMesh",
    atLeast: FULL_MESH,
    says: (teeth, least) =>
      t(
        en`The teeth in mesh, ${teeth}, are fewer than the ${least} of a full rating.`,
        pt`Os dentes engrenados, ${teeth}, são menos que os ${least} da capacidade plena.`,
      ),
  },
  wideBelt: {
    label: t("Width of the belt", "Largura da correia"),
    effect: "warns",
    source: MAKERS_TABLES,
    value: "width",
    atMost: "smallDiameter",
    says: (width, diameter) =>
      t(
        en`The belt, ${width} mm, is wider than the small pulley's ${diameter} mm, so it thrusts on the flanges.`,
        pt`A correia, de ${width} mm, é mais larga que os ${diameter} mm da polia menor, e por isso força os flanges.`,
      ),
  },
  nonstandard: {
    label: t("Stock length", "Comprimento comercial"),
    effect: "warns",
    source: MAKERS_TABLES,
    fault: ({ belt, isStocked }) =>
      isStocked === false &&
      t(
        en`${belt} is not a listed stock length: confirm it with a supplier.`,
        pt`${belt} não é um comprimento padrão listado: confirme com um fornecedor.`,
      ),
  },
} satisfies Checks<TimingAnalysis>;
