import { choice, label, quantity, ratio, valueFunction } from "../../cells";
import { t } from "../../common/text";
import { lifeAt, lifeConditions } from "../../core/bearings/analysis";
import { contaminationFactor, lifeFactor, oilViscosity, referenceViscosity } from "../../core/bearings/lubrication";
import {
  LEVEL_WORDS,
  LIFE_OPTIONS,
  PROPERTIES,
  contamination,
  contaminationFigure,
  kind,
  load,
  speed,
  viscosity,
} from "./arguments";
import { bearing, diameter } from "./designations";

const source = t(
  "ISO 281:2007, as in NTN 2203/E and SKF, Rolling bearings (2018)",
  "ISO 281:2007, conforme NTN 2203/E e SKF, Rolling bearings (2018)",
);
const ANY_SIZE = t("Mean diameters up to 2000 mm.", "Diâmetros médios de até 2000 mm.");
const ENOUGH_FILM = t(
  "κ from 0.1; above 4 it counts as 4. The factor is at most 50.",
  "κ a partir de 0,1; acima de 4 vale 4. O fator é no máximo 50.",
);
const SKF_CHARTS = t(
  "SKF's own charts give a lower ν₁ and, for its Explorer class, a higher factor, so its worked examples show longer lives than these equations.",
  "Os gráficos da SKF dão um ν₁ menor e, na classe Explorer, um fator maior; por isso seus exemplos mostram vidas mais longas que estas equações.",
);

export const bearingViscosity = valueFunction({
  name: "BEARING_VISCOSITY",
  summary: t(
    "Viscosity of an oil in mm²/s at its operating temperature.",
    "Viscosidade de um óleo em mm²/s na temperatura de operação.",
  ),
  keywords: "lubricant grease ISO VG lubrificante graxa",
  equation: String.raw`\log_{10} \log_{10} (\nu + 0.7) = A - B \log_{10} (T + 273.15)`,
  validity: t(
    "From −20 to 150 °C, for oils of 2 mm²/s or more at 100 °C.",
    "De −20 a 150 °C, para óleos com 2 mm²/s ou mais a 100 °C.",
  ),
  source: t("Walther's equation", "Equação de Walther"),
  args: {
    viscosity_40: viscosity.as(
      label("viscosidade_40", "Viscosity at 40 °C; from the data sheet", "Viscosidade a 40 °C; da ficha técnica"),
    ),
    viscosity_100: viscosity.as(
      label("viscosidade_100", "Viscosity at 100 °C; from the data sheet", "Viscosidade a 100 °C; da ficha técnica"),
    ),
    temperature: quantity("temperature", label("temperatura", "Operating temperature", "Temperatura de operação")),
  },
  example: [68, 8.6, 70],
  unit: "mm²/s",
  compute: ({ viscosity_40, viscosity_100, temperature }) => oilViscosity(viscosity_40, viscosity_100, temperature),
});

export const bearingRefViscosity = valueFunction({
  name: "BEARING_REF_VISCOSITY",
  summary: t(
    "Viscosity in mm²/s that a bearing needs for a full oil film.",
    "Viscosidade em mm²/s que um rolamento exige para formar a película de óleo.",
  ),
  equation: String.raw`\nu_1 = \frac{45000}{n^{0.83} \sqrt{d_m}} \quad (n \lt 1000) \qquad \nu_1 = \frac{4500}{\sqrt{n\,d_m}} \quad (n \ge 1000)`,
  validity: ANY_SIZE,
  source,
  notes: SKF_CHARTS,
  args: { diameter, speed },
  example: [72.5, 3000],
  unit: "mm²/s",
  compute: ({ diameter, speed }) => referenceViscosity(diameter, speed),
});

export const bearingKappa = valueFunction({
  name: "BEARING_KAPPA",
  summary: t(
    "Viscosity ratio κ of a bearing; 1 to 4 is the aim.",
    "Relação de viscosidade κ de um rolamento; busca-se de 1 a 4.",
  ),
  keywords: "lubrication oil film lubrificação película",
  equation: String.raw`\kappa = \frac{\nu}{\nu_1}`,
  validity: ANY_SIZE,
  source,
  args: { viscosity, diameter, speed },
  example: [20, "6309", 3000],
  unit: "",
  compute: ({ viscosity, diameter, speed }) => viscosity / referenceViscosity(diameter, speed),
});

export const bearingContamination = valueFunction({
  name: "BEARING_CONTAMINATION",
  summary: t(
    "Contamination factor ec for a level of cleanliness.",
    "Fator de contaminação ec para um nível de limpeza.",
  ),
  keywords: "dirt sujeira",
  validity: ANY_SIZE,
  source,
  notes: t(
    "The middle of the published range. Cleanliness: extreme (laboratory), high (sealed, or the finest filter), normal (shielded, or a fine filter). Dirt: slight, typical (open bearing, coarse filter), severe, very severe.",
    "O meio da faixa publicada. Limpeza: extrema (laboratório), alta (vedado, ou filtro finíssimo), normal (blindado, ou filtro fino). Contaminação: leve, típica (rolamento aberto, filtro grosso), severa, muito severa.",
  ),
  args: {
    level: choice(
      label("nível", "Level of cleanliness or of dirt", "Nível de limpeza ou de contaminação"),
      LEVEL_WORDS,
    ),
    diameter,
  },
  example: ["high", 72.5],
  unit: "",
  compute: ({ level, diameter }) => contaminationFactor(level, diameter),
});

export const bearingAiso = valueFunction({
  name: "BEARING_AISO",
  summary: t("Life factor a_iso for lubrication and dirt.", "Fator de vida a_iso para lubrificação e contaminação."),
  keywords: "askf a23 modified modificada",
  equation: String.raw`a_{ISO} = 0.1 \left[1 - \left(2.5671 - \frac{a}{\kappa^m}\right)^{0.83} u^{1/3}\right]^{-9.3} \qquad a_{ISO} = 0.1 \left[1 - \left(1.5859 - \frac{b}{\kappa^m}\right) u^{0.4}\right]^{-9.185} \qquad u = \frac{e_c P_u}{P}`,
  validity: ENOUGH_FILM,
  source,
  notes: t(
    `The first equation is for balls and the second for rollers. u is at most 5, and is then divided by 3 for thrust balls or 2.5 for thrust rollers. ${SKF_CHARTS.en}`,
    `A primeira equação é para esferas e a segunda para rolos. u vale no máximo 5 e depois é dividido por 3 nos axiais de esferas ou 2,5 nos axiais de rolos. ${SKF_CHARTS.pt}`,
  ),
  args: {
    kappa: ratio(label("kappa", "Viscosity ratio κ", "Relação de viscosidade κ")),
    contamination: contaminationFigure,
    pu: load.as(PROPERTIES.pu.label),
    load,
    kind,
  },
  example: [2, 0.7, 1340, 10000],
  unit: "",
  compute: ({ kappa, contamination, pu, load, kind }) => lifeFactor(kappa, contamination, pu, load, kind),
});

export const bearingLnmh = valueFunction({
  name: "BEARING_LNMH",
  summary: t(
    "Modified life of a bearing in hours, with oil, dirt and reliability.",
    "Vida modificada de um rolamento em horas, com óleo, contaminação e confiabilidade.",
  ),
  keywords: "adjusted ajustada",
  equation: String.raw`L_{nmh} = a_1\,a_{ISO}\,L_{10h}`,
  validity: ENOUGH_FILM,
  source,
  notes: SKF_CHARTS,
  args: {
    bearing,
    load,
    speed,
    viscosity,
    contamination: contamination.default("typical"),
    reliability: LIFE_OPTIONS.reliability,
  },
  example: ["6309@skf2018", 10000, 3000, 20, "high"],
  unit: "h",
  compute: (duty) => lifeAt(duty.bearing, duty.load, duty.speed, lifeConditions(duty)).life,
});
