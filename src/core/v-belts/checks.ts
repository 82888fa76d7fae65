import type { Checks } from "../../common/check";
import { en, pt, t } from "../../common/text";
import { atLeast, isAbove, isBelow } from "../../common/tolerance";
import { SMALL_PULLEY, WRAP } from "../drives/checks";
import { OUR_LIMIT, inShigley, shigleyTable } from "../sources";
import { PASSES, type DriveAnalysis } from "./drive";

/** In m/s: below the first a belt slips easily, past the second its life suffers, past the third cast pulleys may burst. */
export const BELT_SPEEDS = { slow: 5, fast: 20, highest: 30 };

const source = inShigley("§17-3");
const BELT_SPEED = { label: t("Belt speed", "Velocidade da correia"), effect: "warns", value: "beltSpeed" } as const;

const advisedCenters = ({ smallDiameter: d, largeDiameter: D, minCenter }: DriveAnalysis) =>
  [Math.max(D, minCenter), 3 * (D + d)] as const;

function outsideAdvised(drive: DriveAnalysis) {
  const [nearest, farthest] = advisedCenters(drive);
  return t(
    en`The center distance, ${drive.center} mm, is outside the advised ${nearest} to ${farthest} mm.`,
    pt`A distância entre centros, ${drive.center} mm, está fora da faixa recomendada, de ${nearest} a ${farthest} mm.`,
  );
}

export const V_BELT_CHECKS = {
  safety: {
    label: t("Safety factor", "Fator de segurança"),
    effect: "fails",
    code: "overloaded",
    source: inShigley("eq. 17-26"),
    value: "safetyFactor",
    atLeast: "designFactor",
    says: (_safety, _least, { wholeBelts, beltCount }) =>
      t(
        en`The drive needs ${wholeBelts} belts and has ${beltCount}.`,
        pt`A transmissão precisa de ${wholeBelts} correias e tem ${beltCount}.`,
      ),
  },
  smallPulley: { ...SMALL_PULLEY, effect: "fails", source },
  diameterCapped: {
    label: t("Range of the rating table", "Alcance da tabela de potências"),
    effect: "warns",
    source: OUR_LIMIT,
    fault: ({ cappedAt }) =>
      cappedAt !== undefined &&
      t(
        en`The rating is that of the table's largest pulley, ${cappedAt} mm, which is on the safe side.`,
        pt`A potência é a da maior polia da tabela, ${cappedAt} mm, o que fica a favor da segurança.`,
      ),
  },
  slow: {
    ...BELT_SPEED,
    source,
    atLeast: BELT_SPEEDS.slow,
    says: (speed, least) =>
      t(
        en`The belt runs at ${speed} m/s; under ${least} m/s it needs high tensions.`,
        pt`A correia corre a ${speed} m/s; abaixo de ${least} m/s ela exige trações altas.`,
      ),
  },
  fast: {
    ...BELT_SPEED,
    source: OUR_LIMIT,
    atMost: BELT_SPEEDS.fast,
    says: (speed, most) => {
      const pulleys = isAbove(speed, BELT_SPEEDS.highest)
        ? t(" Special pulleys may be needed.", " Podem ser necessárias polias especiais.")
        : "";
      return t(
        en`The belt runs at ${speed} m/s; above ${most} m/s centrifugal tension costs life.${pulleys}`,
        pt`A correia corre a ${speed} m/s; acima de ${most} m/s a força centrífuga reduz a vida.${pulleys}`,
      );
    },
  },
  wrap: { ...WRAP, effect: "fails" },
  rims: {
    label: t("Clearance between the rims", "Folga entre as polias"),
    effect: "fails",
    code: "center_range",
    source: OUR_LIMIT,
    value: "center",
    atLeast: "minCenter",
    says: (_center, _least, drive) => outsideAdvised(drive),
  },
  centerRange: {
    label: t("Center distance", "Distância entre centros"),
    effect: "warns",
    source,
    fault: (drive) => {
      const { center, minCenter } = drive;
      const [nearest, farthest] = advisedCenters(drive);
      // Rims that touch have given this warning already.
      return (
        atLeast(center, minCenter) && (isBelow(center, nearest) || isAbove(center, farthest)) && outsideAdvised(drive)
      );
    },
  },
  manyBelts: {
    label: t("Number of belts", "Número de correias"),
    effect: "fails",
    code: "many_belts",
    source: OUR_LIMIT,
    value: "beltCount",
    atMost: 12,
    says: (count, most) =>
      t(
        en`The drive has ${count} belts; with over ${most}, take larger pulleys or a larger section.`,
        pt`A transmissão tem ${count} correias; com mais de ${most}, use polias maiores ou uma seção maior.`,
      ),
  },
  shortLife: {
    label: t("Belt life", "Vida da correia"),
    effect: "warns",
    source: shigleyTable("17-17"),
    value: "passes",
    atLeast: PASSES.least,
    says: () =>
      t(
        "The belt lasts under 10⁸ passes, so its life is extrapolated: take larger pulleys or more belts.",
        "A correia dura menos de 10⁸ passagens, e a vida é extrapolada: use polias maiores ou mais correias.",
      ),
  },
  noCentrifugal: {
    label: t("Centrifugal tension", "Tração centrífuga"),
    effect: "warns",
    source,
    fault: ({ centrifugalTension }) =>
      centrifugalTension === 0 &&
      t(
        "The mass per length is 0 or empty, so centrifugal tension is left out.",
        "A massa por comprimento é 0 ou está vazia; a força centrífuga foi desprezada.",
      ),
  },
  nonstandard: {
    label: t("Stock length", "Comprimento comercial"),
    effect: "warns",
    source: OUR_LIMIT,
    fault: ({ belt, isStandard }) =>
      !isStandard &&
      t(`${belt} is not a listed belt: check that it is sold.`, `${belt} não consta da lista: confirme se é vendida.`),
  },
} satisfies Checks<DriveAnalysis>;
