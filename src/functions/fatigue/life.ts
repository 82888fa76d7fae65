import { ANY_SIGN, field, label, quantity, reportFunction, valueFunction } from "../../cells";
import { t } from "../../common/text";
import { coveredEquivalent, fatigueLife as lifeOf, meanStressRule, safetyFactor } from "../../core/fatigue/mean-stress";
import { orInfinite, partOf } from "../../core/fatigue/part";
import { snLine, strengthAt } from "../../core/fatigue/sn-line";
import {
  FATIGUE_FIELDS,
  NORTON_AND_SHIGLEY as source,
  criterion,
  fatigueOptions as options,
  material,
  snreal,
  usualLoading as loading,
} from "./arguments";

const SN_LINE = {
  validity: t(
    "High-cycle fatigue, from 1000 cycles on. The knee is at 10⁶ cycles for steel and cast iron, and at 5·10⁸ for aluminum and copper.",
    "Fadiga de alto ciclo, a partir de 1000 ciclos. O joelho fica em 10⁶ ciclos para aço e ferro fundido, e em 5·10⁸ para alumínio e cobre.",
  ),
  source,
  notes: t(
    "For a polished specimen pass Sn as snreal. The line begins at f = 0.9 of the ultimate strength; at 0.75 under axial load with norton; and at 0.77 to 0.9 for steel with shigley. Past the knee the life of steel and cast iron is infinite, and the line of other metals goes on; see the option below_limit. For a line of your own, give its knee stress as snreal, as an amplitude, and the options slope and knee_cycles; the material then serves only for the mean stress and for rupture.",
    "Para o corpo de prova polido informe Sn como snreal. A curva começa em f = 0,9 da ruptura; em 0,75 sob carga axial com norton; e entre 0,77 e 0,9 para aço com shigley. Após o joelho a vida do aço e do ferro fundido é infinita, e a curva dos outros metais continua; veja a opção below_limit. Para uma curva própria, informe a tensão do joelho como snreal, em amplitude, e as opções slope e knee_cycles; o material serve então só para a tensão média e a ruptura.",
  ),
  keywords: "Wöhler Basquin S-N curve curva finite life vida finita",
};

export const fatigueBasquin = reportFunction({
  ...SN_LINE,
  name: "FATIGUE_BASQUIN",
  summary: t("Coefficients of a part's S-N line.", "Coeficientes da curva S-N de uma peça."),
  equation: String.raw`m = \frac{\log(S_{1000}/S_{n,real})}{\log(N_k/1000)} \qquad b = \log S_{1000} + 3m`,
  args: { material, snreal, loading, options },
  example: [6.8, 300],
  compute: (input) => snLine(partOf(input)),
  rows: {
    f: field("", "Strength at 1000 cycles over the ultimate", "Resistência a 1000 ciclos sobre a de ruptura"),
    s1000: field("MPa", "Strength at 1000 cycles", "Resistência a 1000 ciclos"),
    snreal: FATIGUE_FIELDS.snreal,
    kneeCycles: FATIGUE_FIELDS.kneeCycles,
    m: FATIGUE_FIELDS.m,
    b: FATIGUE_FIELDS.b,
    a: field("MPa", "Coefficient a = 10^b", "Coeficiente a = 10^b"),
    sigmaF: field("MPa", "Morrow's fatigue strength coefficient", "Coeficiente de resistência à fadiga de Morrow"),
  },
});

export const fatigueStrength = valueFunction({
  ...SN_LINE,
  name: "FATIGUE_STRENGTH",
  summary: t(
    "Fully reversed stress that lasts a number of cycles.",
    "Tensão alternada simétrica que dura um número de ciclos.",
  ),
  equation: String.raw`\sigma = \frac{10^{b}}{N^{m}}`,
  args: {
    cycles: quantity("number", label("ciclos", "Wanted life, in cycles", "Vida desejada, em ciclos")),
    material,
    snreal,
    loading,
    options,
  },
  example: [100000, 6.8, 300],
  unit: "MPa",
  compute: (input) => strengthAt(snLine(partOf(input)), input.cycles),
});

const cycle = {
  alternating: quantity(
    "stress",
    label("alternada", "Alternating stress, with its notch factor", "Tensão alternada, já com o fator de entalhe"),
    { min: 0 },
  ),
  mean: quantity(
    "stress",
    label("média", "Mean stress, with its notch factor", "Tensão média, já com o fator de entalhe"),
    ANY_SIGN,
  ),
  material,
  snreal,
  criterion,
  loading,
  options,
};

const MORROW_NOTE = t(
  "With morrow, σf comes from the part's steep S-N line and is far above the metal's (about σr + 345 MPa for steel), so the mean stress hardly counts: give the option sigma_f for real parts.",
  "Com morrow, σf vem da curva S-N íngreme da peça e fica muito acima do valor do metal (cerca de σr + 345 MPa no aço), e a tensão média quase não conta: informe a opção sigma_f em peças reais.",
);

export const SAFETY_NOTES = t(
  `Every criterion checks rupture; only goodman, goodman sigma star and soderberg check yield as well. goodman line is Shigley's. goodman sigma star tells pass from fail correctly, but overstates n when the growing load would meet the other line first. ${MORROW_NOTE.en}`,
  `Todo critério verifica a ruptura; só goodman, Goodman sigma estrela e soderberg verificam também o escoamento. A reta de Goodman é a do Shigley. Goodman sigma estrela distingue bem aprovação de falha, mas exagera n quando a carga crescente atingiria antes a outra reta. ${MORROW_NOTE.pt}`,
);

const CRITERIA = "Goodman Soderberg Gerber ASME Morrow SWT Haigh mean stress tensão média";

export const fatigueSafety = valueFunction({
  name: "FATIGUE_SAFETY",
  summary: t(
    "Safety factor under an alternating and a mean stress.",
    "Fator de segurança sob tensão alternada e média.",
  ),
  keywords: `${CRITERIA} coeficiente`,
  equation: String.raw`\frac{1}{n} = \max\left(\frac{\sigma_a}{S_{n,real}} + \frac{\max(\sigma_m, 0)}{U},\ \frac{\sigma_a + \lvert\sigma_m\rvert}{Y}\right) \quad \text{(Goodman)}`,
  validity: t(
    "Both stresses grow in proportion. For a finite life pass FATIGUE_STRENGTH as snreal.",
    "As duas tensões crescem na mesma proporção. Para vida finita informe FATIGUE_STRENGTH como snreal.",
  ),
  source,
  notes: SAFETY_NOTES,
  args: cycle,
  example: [36, 91.4, 6.8, 159.1, "soderberg"],
  unit: "",
  compute: (input) => {
    const part = partOf(input);
    return orInfinite(safetyFactor(part, meanStressRule(part), input.alternating, input.mean));
  },
});

export const fatigueEquivalent = valueFunction({
  name: "FATIGUE_EQUIVALENT",
  summary: t(
    "Fully reversed stress that does the same damage.",
    "Tensão alternada equivalente (TAE), que causa o mesmo dano.",
  ),
  keywords: CRITERIA,
  equation: String.raw`\sigma' = \frac{\sigma_a}{1 - \max(\sigma_m, 0)/U} \quad \text{(Goodman)}`,
  validity: t(
    "While the part does not fail statically. Only morrow without the option sigma_f needs snreal.",
    "Enquanto a peça não falha estaticamente. Só morrow sem a opção sigma_f exige snreal.",
  ),
  source,
  notes: MORROW_NOTE,
  args: { ...cycle, snreal: snreal.optional() },
  example: [180, 250, 8.8],
  unit: "MPa",
  compute: (input) => coveredEquivalent(partOf(input), input.alternating, input.mean),
});

export const fatigueLife = valueFunction({
  ...SN_LINE,
  name: "FATIGUE_LIFE",
  summary: t("Life in cycles under an alternating and a mean stress.", "Vida em ciclos sob tensão alternada e média."),
  equation: String.raw`N = \left(\frac{10^{b}}{\sigma'}\right)^{1/m}`,
  notes: t(
    `A life never checks yield. ${SN_LINE.notes.en} ${MORROW_NOTE.en}`,
    `A vida nunca verifica o escoamento. ${SN_LINE.notes.pt} ${MORROW_NOTE.pt}`,
  ),
  args: cycle,
  example: [420, 0, 6.8, 300],
  unit: "",
  compute: (input) => orInfinite(lifeOf(partOf(input), input.alternating, input.mean)),
});
