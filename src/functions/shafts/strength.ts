import { ANY_SIGN, choice, field, label, options, quantity, ratio, reportFunction, valueFunction } from "../../cells";
import { t } from "../../common/text";
import { SECTION_CHECKS } from "../../core/shafts/checks";
import { combinedNotchFactor, shockFactor } from "../../core/shafts/factors";
import { analyzeSection, requiredDiameter, sectionSafety } from "../../core/shafts/strength";
import { FEI, shigley } from "../../core/sources";
import { minSafetyFactor, ultimateStrength, yieldStrength } from "../quantities";
import { diameter, torque } from "./arguments";

const notchFactor = (...labelled: Parameters<typeof label>) => ratio(label(...labelled), { min: 1 });

export const shaftKff = valueFunction({
  name: "SHAFT_KFF",
  summary: t(
    "Combined factor of notches that meet at one section.",
    "Fator combinado K_FF de entalhes que coincidem em uma seção.",
  ),
  keywords: "press fit shoulder keyway ajuste forçado ressalto chaveta",
  equation: String.raw`K_{FF} = 1 + \sum_i (k_i - 1)`,
  validity: t(
    "Such as a shoulder beside a press fit. A sliding fit, or a part machined on the shaft, counts as 1.",
    "Como um ressalto ao lado de um ajuste forçado. Ajuste deslizante, ou peça usinada no próprio eixo, vale 1.",
  ),
  source: FEI,
  notes: t(
    "FATIGUE_KT and FATIGUE_KF give the factors of shoulders, keyseats and grooves; that of a press fit is typed in.",
    "FATIGUE_KT e FATIGUE_KF dão os fatores de ressaltos, rasgos de chaveta e ranhuras; o do ajuste forçado é digitado.",
  ),
  args: {
    k1: notchFactor("k1", "Fatigue factor of the first notch", "Fator de fadiga do primeiro entalhe"),
    k2: notchFactor("k2", "Fatigue factor of the second notch", "Fator de fadiga do segundo entalhe"),
    k3: notchFactor("k3", "Fatigue factor of a third notch", "Fator de fadiga de um terceiro entalhe").default(1),
  },
  example: [2.7, 2.25],
  unit: "",
  compute: ({ k1, k2, k3 }) => combinedNotchFactor([k1, k2, k3]),
});

export const shaftShockFactor = valueFunction({
  name: "SHAFT_SHOCK_FACTOR",
  summary: t("Shock factor S of a shaft.", "Fator de choque S de um eixo."),
  validity: t(
    "Only medium is named in the source; light and heavy are inferred.",
    "Só o choque médio é nomeado na fonte; leve e forte são inferidos.",
  ),
  source: FEI,
  notes: t(
    "It divides the endurance limit: pass 1/S as the other_factor of FATIGUE_SNREAL.",
    "Ele divide o limite de fadiga: informe 1/S como fator_diversos de FATIGUE_SNREAL.",
  ),
  args: {
    shock: choice(label("choque", "Severity of the shocks", "Intensidade dos choques"), {
      none: ["nenhum", "sem choque"],
      light: ["leve", "fraco"],
      medium: ["médio"],
      heavy: ["forte", "pesado"],
    }),
  },
  example: ["heavy"],
  unit: "",
  compute: ({ shock }) => shockFactor(shock),
});

const duty = {
  moment: torque.as(
    label("momento", "Bending moment, fully reversed by the rotation", "Momento fletor, alternado pela rotação"),
  ),
  torque: torque.as(label("torque", "Steady torque", "Torque constante")),
  enduranceLimit: quantity(
    "stress",
    label(
      "limite_fadiga",
      "Endurance limit; corrected, but without the notch factor",
      "Limite de fadiga; corrigido, mas sem o fator de entalhe",
    ),
  ),
  yieldStrength,
};

const refinements = {
  kf: notchFactor("kf", "Fatigue notch factor in bending; K_FF", "Fator de entalhe em flexão; K_FF").default(1),
  kfs: notchFactor("kfs", "Fatigue notch factor in torsion; K_TT", "Fator de entalhe em torção; K_TT").default(1),
  options: options({
    method: choice(label("método", "Failure criterion", "Critério de falha"), {
      asme: ["asme", "elliptic", "elíptico"],
      goodman: [],
      soderberg: [],
      gerber: [],
      yield: ["escoamento"],
    }).default("asme"),
    ultimateStrength: ultimateStrength.optional(),
    meanMoment: torque.as(label("momento_médio", "Steady bending moment", "Momento fletor constante")).default(0),
    alternatingTorque: torque
      .as(label("torque_alternado", "Amplitude of the torque", "Amplitude do torque"))
      .default(0),
    axialForce: quantity(
      "force",
      label("força_axial", "Steady axial force", "Força axial constante"),
      ANY_SIGN,
    ).default(0),
    boreRatio: ratio(label("razão_furo", "Bore over diameter", "Furo sobre diâmetro"), { min: 0, below: 1 }).default(0),
    minSafetyFactor: minSafetyFactor.default(1),
  }),
};

const SHIGLEY = shigley("section 7-4", "seção 7-4");

const STRENGTH = {
  validity: t(
    "A rotating round shaft of ductile metal, for infinite life. The signs of the loads are ignored.",
    "Eixo circular rotativo de metal dúctil, para vida infinita. Os sinais das cargas são ignorados.",
  ),
  source: t(`${FEI.en}; ${SHIGLEY.en}`, `${FEI.pt}; ${SHIGLEY.pt}`),
  notes: t(
    "The safety factor is the lesser of the method's and that against yield in the first cycle. soderberg is the most cautious; goodman is more cautious than asme when bending leads; gerber is the mean of test data. goodman and gerber need the option ultimate_strength. The option min_safety_factor is for the verdict of SHAFT_CHECK, which never asks less than 1. Take the endurance limit from FATIGUE_SNREAL.",
    "O fator de segurança é o menor entre o do método e o de escoamento no primeiro ciclo. soderberg é o mais cauteloso; goodman é mais cauteloso que asme quando a flexão predomina; gerber é a média dos ensaios. goodman e gerber exigem a opção ultimate_strength. A opção min_safety_factor serve ao veredito de SHAFT_CHECK, que nunca exige menos de 1. Obtenha o limite de fadiga com FATIGUE_SNREAL.",
  ),
  keywords: "ASME Goodman Soderberg Gerber fatigue axle fadiga árvore dimensionar",
};

export const shaftDiameter = valueFunction({
  ...STRENGTH,
  name: "SHAFT_DIAMETER",
  summary: t(
    "Shaft diameter for a safety factor, not rounded.",
    "Diâmetro do eixo para um fator de segurança, sem arredondar.",
  ),
  equation: String.raw`d = \left[\frac{32\,n}{\pi}\sqrt{\left(\frac{K_f M_a}{S_e}\right)^2 + \frac{3}{4}\left(\frac{K_{fs} T_m}{S_y}\right)^2}\right]^{1/3}`,
  args: {
    ...duty,
    minSafetyFactor,
    ...refinements,
  },
  example: [1771, 427.3, 60.2, 480, 1.8, 3.95],
  unit: "mm",
  compute: (section) => requiredDiameter(section, section.minSafetyFactor),
});

const EXISTING = {
  ...STRENGTH,
  equation: String.raw`\frac{1}{n} = \max\left(\sqrt{\left(\frac{\sigma'_a}{S_e}\right)^2 + \left(\frac{\sigma'_m}{S_y}\right)^2},\ \frac{\sigma'_{max}}{S_y}\right)`,
  args: { diameter, ...duty, ...refinements },
  example: [130, 1771, 427.3, 60.2, 480, 3.95],
};

export const shaftSafety = valueFunction({
  ...EXISTING,
  name: "SHAFT_SAFETY",
  summary: t("Safety factor of a section of a shaft.", "Fator de segurança de uma seção do eixo."),
  unit: "",
  compute: (section) => sectionSafety(section, section.diameter),
});

export const shaftCheck = reportFunction({
  ...EXISTING,
  name: "SHAFT_CHECK",
  summary: t(
    "Stresses of a section of a shaft, and its safety by each method.",
    "Tensões de uma seção do eixo e sua segurança por cada método.",
  ),
  compute: (section) => analyzeSection(section, section.diameter),
  rows: {
    bendingStress: field("MPa", "Alternating bending stress, with kf", "Tensão alternada de flexão, com kf"),
    torsionalStress: field("MPa", "Steady torsional stress, with kfs", "Tensão constante de torção, com kfs"),
    alternatingStress: field("MPa", "Alternating von Mises stress", "Tensão alternada de von Mises"),
    meanStress: field("MPa", "Mean von Mises stress", "Tensão média de von Mises"),
    maxStress: field("MPa", "Greatest von Mises stress", "Tensão máxima de von Mises"),
    asmeSafety: field("", "Safety factor by the ASME ellipse", "Fator de segurança pela elipse ASME"),
    soderbergSafety: field("", "Safety factor by Soderberg", "Fator de segurança por Soderberg"),
    yieldSafety: field(
      "",
      "Safety factor against yield in the first cycle",
      "Fator de segurança ao escoamento no primeiro ciclo",
    ),
    goodmanSafety: field("", "Safety factor by Goodman", "Fator de segurança por Goodman"),
    gerberSafety: field("", "Safety factor by Gerber", "Fator de segurança por Gerber"),
    safetyFactor: field(
      "",
      "Safety factor; the method's, or that against yield if less",
      "Fator de segurança; o do método, ou o de escoamento se menor",
    ),
  },
  checks: SECTION_CHECKS,
});
