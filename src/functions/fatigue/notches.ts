import { choice, label, quantity, valueFunction } from "../../cells";
import { t } from "../../common/text";
import { stressConcentration } from "../../core/fatigue/concentration";
import { describeMaterial } from "../../core/fatigue/materials";
import { fatigueNotchFactor, notchSensitivity } from "../../core/fatigue/sensitivity";
import { NORTON_AND_SHIGLEY, NORTON_WORDS, fatigueOptions, kt, loading, material, usualLoading } from "./arguments";
import { dimension } from "./factors";

export const fatigueKt = valueFunction({
  name: "FATIGUE_KT",
  summary: t("Stress concentration factor Kt of a notch.", "Fator de concentração de tensão Kt de um entalhe."),
  keywords: "fillet shoulder groove hole keyway Peterson filete ressalto canal furo chaveta",
  equation: String.raw`K_t = a\left(\frac{r}{d}\right)^{b} \qquad K_t = C_1 + C_2 x + C_3 x^2 + C_4 x^3,\quad x = \frac{D - d}{D}`,
  validity: t(
    "Norton's power law holds for r/d from 0.01 to 0.3 and the D/d of its table, and Peterson's polynomial up to D/d = 6. Where one alone covers the notch, every method takes it. A hole may take 0.65 of a flat bar and 0.3 of a shaft.",
    "A lei de potência do Norton vale para r/d de 0,01 a 0,3 e os D/d de sua tabela, e o polinômio de Peterson até D/d = 6. Onde só um cobre o entalhe, todo método o adota. O furo pode ocupar 0,65 da barra chata e 0,3 do eixo.",
  ),
  source: t(
    "Norton, Machine Design, appendix E; Pilkey, Peterson's Stress Concentration Factors; Roark, table 17.1; Shigley, table 7-1",
    "Norton, Projeto de Máquinas, apêndice E; Pilkey, Peterson's Stress Concentration Factors; Roark, tabela 17.1; Shigley, tabela 7-1",
  ),
  notes: t(
    "The two fits typically differ by 2 to 8 %, but at sharp radii the power law is up to 20 % lower, so norton jumps where it changes fit. For real parts use conservative, which takes the greater. The nominal stress is that of the small or net section, but for a shaft hole that of the undrilled section. Keyseats (end-milled, r/d = 0.02, or sled runner) and ring grooves are first estimates that ignore the dimensions.",
    "Os dois ajustes costumam diferir de 2 a 8 %, mas em raios pequenos a lei de potência fica até 20 % abaixo, e norton salta onde troca de ajuste. Em peças reais use conservador, que adota o maior. A tensão nominal é a da seção menor ou líquida, mas no eixo com furo é a da seção sem o furo. Rasgos de chaveta (de topo, r/d = 0,02, ou deslizante) e ranhuras de anel são primeiras estimativas, que ignoram as dimensões.",
  ),
  args: {
    geometry: choice(label("geometria", "Kind of notch", "Tipo de entalhe"), {
      shoulder: ["ressalto", "degrau"],
      groove: ["ranhura", "canal"],
      "flat fillet": ["barra com filete"],
      "flat notch": ["barra com entalhe"],
      "flat hole": ["barra com furo"],
      "shaft hole": ["eixo com furo"],
      keyseat: ["rasgo de chaveta", "keyway"],
      "sled runner keyseat": ["rasgo deslizante"],
      "ring groove": ["ranhura de anel"],
    }),
    loading,
    large: dimension("maior", "Larger diameter or width D", "Diâmetro ou largura maior D"),
    small: dimension(
      "menor",
      "Smaller diameter or width d; or the hole's diameter",
      "Diâmetro ou largura menor d; ou o diâmetro do furo",
    ),
    radius: dimension("raio", "Radius of the notch", "Raio do entalhe"),
    method: choice(label("método", "Whose fit to use", "Qual ajuste usar"), {
      norton: NORTON_WORDS,
      peterson: ["peterson", "pilkey", "shigley"],
      conservative: ["conservador"],
    }).default("norton"),
  },
  example: ["shoulder", "bending", 60, 40, 3],
  unit: "",
  compute: stressConcentration,
});

const notch = {
  material,
  radius: quantity("length", label("raio", "Radius of the notch", "Raio do entalhe")),
  loading: usualLoading,
  options: fatigueOptions,
};

const NEUBER = {
  validity: t(
    "Steel and aluminum; other metals need the option q or neuber. Below the table its first row holds and above it q is 1, both on the safe side.",
    "Aço e alumínio; outros metais exigem a opção q ou neuber. Abaixo da tabela vale a primeira linha e acima dela q é 1, ambos a favor da segurança.",
  ),
  source: NORTON_AND_SHIGLEY,
  keywords: "Neuber notch entalhe",
  unit: "",
};

export const fatigueQ = valueFunction({
  ...NEUBER,
  name: "FATIGUE_Q",
  summary: t("Notch sensitivity q.", "Sensibilidade ao entalhe q."),
  equation: String.raw`q = \frac{1}{1 + \sqrt{a}/\sqrt{r}}`,
  args: notch,
  example: [8.8, 3],
  compute: ({ material, radius, loading, options }) =>
    notchSensitivity(describeMaterial(material, options), radius, loading, options),
});

export const fatigueKf = valueFunction({
  ...NEUBER,
  name: "FATIGUE_KF",
  summary: t("Fatigue notch factor Kf.", "Fator de concentração de tensão em fadiga Kf."),
  equation: String.raw`K_f = 1 + q\,(K_t - 1)`,
  args: { kt, ...notch },
  example: [1.79, 8.8, 3],
  compute: ({ kt, material, radius, loading, options }) =>
    fatigueNotchFactor(kt, notchSensitivity(describeMaterial(material, options), radius, loading, options)),
});
