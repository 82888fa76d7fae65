import type { Checks } from "../../common/check";
import { en, pt, same, t } from "../../common/text";
import type { BearingAnalysis } from "./analysis";
import type { Bearing } from "./bearing";

const SKF = same("SKF, Rolling bearings");

/** What the checks of any duty need. A bearing known only by its rating lacks most of it. */
type Duty = Partial<
  Pick<
    BearingAnalysis,
    "life" | "minLife" | "staticSafety" | "minStaticSafety" | "speed" | "maxSpeed" | "axial" | "maxAxial" | "bearing"
  >
> & { readonly load: number; readonly maxLoad: number };

export const DUTY_CHECKS = {
  life: {
    label: t("Life", "Vida"),
    effect: "fails",
    code: "short_life",
    source: same("ISO 281"),
    value: "life",
    atLeast: "minLife",
    says: (life, least) =>
      t(
        en`The life, ${life} h, is under the ${least} h required.`,
        pt`A vida, ${life} h, é menor que as ${least} h exigidas.`,
      ),
  },
  static: {
    label: t("Static safety", "Segurança estática"),
    effect: "fails",
    code: "low_static_safety",
    source: SKF,
    value: "staticSafety",
    atLeast: "minStaticSafety",
    says: (safety, least) =>
      t(
        en`The static safety, ${safety}, is under ${least}: the raceways may be dented.`,
        pt`A segurança estática, ${safety}, é menor que ${least}: as pistas podem ficar marcadas.`,
      ),
  },
  speed: {
    label: t("Rotational speed", "Rotação"),
    effect: "fails",
    code: "overspeed",
    source: SKF,
    value: "speed",
    atMost: "maxSpeed",
    says: (speed, most) =>
      t(
        en`The speed, ${speed} rpm, is above the limit of ${most} rpm.`,
        pt`A rotação, ${speed} rpm, passa do limite de ${most} rpm.`,
      ),
  },
  axial: {
    label: t("Axial load", "Carga axial"),
    effect: "fails",
    code: "high_axial_load",
    source: SKF,
    value: "axial",
    atMost: "maxAxial",
    says: (axial, most) =>
      t(
        en`The axial load, ${axial} N, is above the ${most} N that this small or light bearing takes.`,
        pt`A carga axial, ${axial} N, passa dos ${most} N que este rolamento pequeno ou leve suporta.`,
      ),
  },
  heavyLoad: {
    label: t("Range of the life equation", "Faixa da equação de vida"),
    effect: "warns",
    source: same("ISO 281"),
    value: "load",
    atMost: "maxLoad",
    says: (load) =>
      t(
        en`The load, ${load} N, is above half of C, beyond the range of the life equation.`,
        pt`A carga, ${load} N, passa da metade de C, fora da faixa da equação de vida.`,
      ),
  },
  needsOpposedBearing: {
    label: t("Opposed bearing", "Rolamento oposto"),
    effect: "warns",
    source: SKF,
    fault: ({ bearing }) =>
      bearing &&
      worksOneWay(bearing) &&
      t(
        "This bearing works against a second one, and the axial load must include the induced load: see BEARING_PAIR.",
        "Este rolamento trabalha contra outro, e a carga axial deve incluir a carga induzida: veja BEARING_PAIR.",
      ),
  },
} satisfies Checks<Duty>;

const worksOneWay = ({ type, set }: Bearing) =>
  type === "tapered" || (type === "angular" && (set === "single" || set === "tandem"));

export const BEARING_CHECKS = {
  ...DUTY_CHECKS,
  lightLoad: {
    label: t("Least load", "Carga mínima"),
    effect: "warns",
    source: SKF,
    value: "load",
    atLeast: "minLoad",
    says: (load, least) =>
      t(
        en`The load, ${load} N, is under the ${least} N that keeps the rolling elements from skidding.`,
        pt`A carga, ${load} N, é menor que os ${least} N que impedem os corpos rolantes de deslizar.`,
      ),
  },
  thinFilm: {
    label: t("Oil film", "Película de óleo"),
    effect: "warns",
    source: same("ISO 281"),
    value: "kappa",
    atLeast: 1,
    says: (kappa, least) =>
      t(
        en`The viscosity ratio κ, ${kappa}, is under ${least}: the oil film does not part the surfaces.`,
        pt`A relação de viscosidade κ, ${kappa}, é menor que ${least}: a película de óleo não separa as superfícies.`,
      ),
  },
  unknownMaxSpeed: {
    label: t("Limiting speed", "Rotação limite"),
    effect: "warns",
    source: SKF,
    fault: ({ speed, maxSpeed, bearing }) => speed !== undefined && doubtOnSpeed(maxSpeed, bearing),
  },
} satisfies Checks<BearingAnalysis>;

function doubtOnSpeed(maxSpeed: number | undefined, { isSealed }: Bearing) {
  if (maxSpeed === undefined) {
    return t(
      "The speed was not checked, since the bearing has no max_speed.",
      "A rotação não foi verificada, pois o rolamento não tem max_speed.",
    );
  }
  return (
    isSealed &&
    t(
      en`The limit of ${maxSpeed} rpm is an estimate for this seal or shield: confirm it with the maker.`,
      pt`O limite de ${maxSpeed} rpm é uma estimativa para esta vedação ou blindagem: confirme-o com o fabricante.`,
    )
  );
}
