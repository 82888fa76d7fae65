import { choice, label, valueFunction } from "../../cells";
import { t } from "../../common/text";
import { designationOf } from "../../core/timing-belts/belts";
import { fitBelt, neededLength, standardTimingBelt } from "../../core/timing-belts/geometry";
import * as profiles from "../../core/timing-belts/profiles";
import { center, pitchDiameter, rounding } from "../drives/arguments";
import { shigley } from "../../core/sources";
import { belt, largeTeeth, profile, smallTeeth, teeth } from "./arguments";

const PULLEY = {
  validity: t("Pulleys of 8 teeth or more.", "Polias de 8 dentes ou mais."),
  source: t(
    "Pitches and groove tables of belt and pulley makers",
    "Passos e tabelas de dentes de fabricantes de correias e polias",
  ),
};

const LAYOUT = {
  equation: String.raw`L = 2C\cos\beta + \frac{\pi (D + d)}{2} + \beta\,(D - d) \qquad \beta = \arcsin\frac{D - d}{2C}`,
  validity: t("An open drive whose pulleys do not touch.", "Transmissão aberta cujas polias não se tocam."),
  source: shigley("section 17-2", "seção 17-2"),
};

export const beltTimingDiameter = valueFunction({
  ...PULLEY,
  name: "BELT_TIMING_DIAMETER",
  summary: t(
    "Pitch or outside diameter of a toothed pulley in mm.",
    "Diâmetro primitivo ou externo de uma polia sincronizadora em mm.",
  ),
  equation: String.raw`d = \frac{z\,p}{\pi}`,
  notes: t(
    "The pitch line lies in the belt, so the outside diameter is the smaller.",
    "A linha primitiva fica na correia, e por isso o diâmetro externo é o menor.",
  ),
  args: {
    profile,
    teeth,
    kind: choice(label("tipo", "Which diameter", "Qual diâmetro"), {
      pitch: ["primitivo"],
      outside: ["externo"],
    }).default("pitch"),
  },
  example: ["5M", 35],
  unit: "mm",
  compute: ({ profile, teeth, kind }) =>
    (kind === "pitch" ? profiles.pitchDiameter : profiles.outsideDiameter)(profile, teeth),
});

export const beltTimingTeeth = valueFunction({
  ...PULLEY,
  name: "BELT_TIMING_TEETH",
  summary: t(
    "Teeth of a toothed pulley for a wanted pitch diameter.",
    "Dentes de uma polia sincronizadora para um diâmetro primitivo desejado.",
  ),
  equation: String.raw`z = \frac{\pi\,d}{p}`,
  args: { profile, pitchDiameter, rounding },
  example: ["5M", 55.88],
  unit: "",
  compute: ({ profile, pitchDiameter, rounding }) => profiles.teethFor(profile, pitchDiameter, rounding),
});

export const beltTimingLength = valueFunction({
  ...LAYOUT,
  name: "BELT_TIMING_LENGTH",
  summary: t(
    "Pitch length in mm of a timing belt for a center distance, not rounded.",
    "Comprimento primitivo em mm da correia sincronizadora para um entre-centros, sem arredondar.",
  ),
  args: { profile, smallTeeth, largeTeeth, center },
  example: ["H", 18, 52, 500],
  unit: "mm",
  compute: neededLength,
});

export const beltTimingStandard = valueFunction({
  ...LAYOUT,
  name: "BELT_TIMING_STANDARD",
  summary: t(
    "Standard timing belt for two pulleys and a center distance.",
    "Correia sincronizadora padrão para duas polias e uma distância entre centros.",
  ),
  validity: t(
    "A belt within 15 % of that length that keeps the pulleys apart.",
    "Correia a até 15 % desse comprimento que mantenha as polias afastadas.",
  ),
  notes: t(
    "No stock list is held for 3M, 5M and 14M: any whole number of teeth is offered, so confirm it with a supplier.",
    "Não há lista de estoque para 3M, 5M e 14M: qualquer número inteiro de dentes é oferecido; confirme com um fornecedor.",
  ),
  args: { profile, smallTeeth, largeTeeth, center, rounding },
  example: ["H", 18, 52, 500],
  unit: "",
  compute: (layout) => designationOf(standardTimingBelt(layout, layout.rounding)),
});

export const beltTimingCenter = valueFunction({
  ...LAYOUT,
  name: "BELT_TIMING_CENTER",
  summary: t(
    "Exact center distance in mm that a timing belt gives.",
    "Distância exata entre centros em mm dada por uma correia sincronizadora.",
  ),
  args: { belt, smallTeeth, largeTeeth },
  example: ["670-5M", 35, 93],
  unit: "mm",
  compute: (drive) => fitBelt(drive.belt, drive).center,
});

export const beltTimingMesh = valueFunction({
  ...LAYOUT,
  name: "BELT_TIMING_MESH",
  summary: t("Whole teeth in mesh on the small pulley.", "Dentes inteiros engrenados na polia menor."),
  equation: String.raw`z_m = \left\lfloor \frac{z_1\,\theta}{360^\circ} \right\rfloor`,
  args: { belt, smallTeeth, largeTeeth },
  example: ["670-5M", 35, 93],
  unit: "",
  compute: (drive) => fitBelt(drive.belt, drive).teethInMesh,
});
