import { choice, count, field, label, quantity, ratio, reportFunction, valueFunction } from "../../cells";
import { t } from "../../common/text";
import { FLAT_PULLEY_CHECKS } from "../../core/pulleys/checks";
import { flatPulley, leastIdler } from "../../core/pulleys/proportions";
import { drivenDiameter } from "../../core/pulleys/stock";
import { groovedRim } from "../../core/pulleys/v-groove";
import * as drive from "../drives/arguments";
import { CEFET } from "../../core/sources";

export const pulleyDiameter = valueFunction({
  name: "PULLEY_DIAMETER",
  summary: t(
    "Diameter in mm of the driven pulley for a wanted speed.",
    "Diâmetro em mm da polia movida para uma rotação desejada.",
  ),
  keywords: "sheave ratio relação",
  equation: String.raw`D = \frac{d\,n_1\,(1 - s)}{n_2}`,
  validity: t("Standard diameters run from 50 to 2500 mm.", "Os diâmetros padronizados vão de 50 a 2500 mm."),
  source: CEFET,
  args: {
    driverDiameter: quantity(
      "length",
      label("diâmetro_motora", "Diameter of the driving pulley", "Diâmetro da polia motora"),
    ),
    driverSpeed: drive.driverSpeed.as(label("rotação_motora", "Speed of the driving shaft", "Rotação do eixo motor")),
    drivenSpeed: drive.drivenSpeed,
    slip: ratio(
      label("escorregamento", "Fraction of the speed lost in the belt", "Fração da rotação perdida na correia"),
      {
        min: 0,
        below: 1,
      },
    ).default(0),
    rounding: choice(drive.rounding.label, { none: ["nenhum"], ...drive.ROUNDINGS }).default("none"),
  },
  example: [100, 1750, 600, 0.02, "nearest"],
  unit: "mm",
  compute: drivenDiameter,
});

export const pulleyFlat = reportFunction({
  name: "PULLEY_FLAT",
  summary: t(
    "Proportions of a flat-belt pulley: face, hub, crown and arms.",
    "Proporções de uma polia plana: face, cubo, abaulamento e braços.",
  ),
  equation: String.raw`B = 1.1\,b + 10`,
  validity: t(
    "A pulley larger than twice its shaft. The crown is listed for faces of 30 to 225 mm, and the arms for diameters up to 1600 mm.",
    "Polia maior que o dobro do eixo. O abaulamento é tabelado para faces de 30 a 225 mm, e os braços para diâmetros até 1600 mm.",
  ),
  source: CEFET,
  notes: t("The rules for the hub serve V pulleys too.", "As regras do cubo servem também para polias em V."),
  args: {
    beltWidth: quantity("length", label("largura_correia", "Width of the belt", "Largura da correia")),
    shaftDiameter: quantity("length", label("diâmetro_eixo", "Diameter of the shaft", "Diâmetro do eixo")),
    diameter: drive.pulleyDiameter,
  },
  example: [75, 35, 250],
  compute: flatPulley,
  rows: {
    faceWidth: field("mm", "Width of the face", "Largura da face"),
    minFaceWidth: field("mm", "Face that the hub needs", "Face que o cubo exige"),
    minHubDiameter: field("mm", "Least diameter of the hub", "Menor diâmetro do cubo"),
    maxHubDiameter: field("mm", "Greatest diameter of the hub", "Maior diâmetro do cubo"),
    minHubLength: field("mm", "Least length of the hub", "Menor comprimento do cubo"),
    maxHubLength: field("mm", "Greatest length of the hub", "Maior comprimento do cubo"),
    crown: field("mm", "Crown; the rise of the face, which centers the belt", "Abaulamento; ele centra a correia"),
    minCrown: field("mm", "Least crown", "Menor abaulamento"),
    maxCrown: field("mm", "Greatest crown", "Maior abaulamento"),
    maxFlangeThickness: field(
      "mm",
      "Greatest thickness of a side flange; it is one to two thicknesses high",
      "Maior espessura de um flange lateral; sua altura é de uma a duas espessuras",
    ),
    construction: field(
      "",
      "Construction; a solid pulley may have lightening holes",
      "Construção; a polia maciça pode ter furos de alívio",
    ),
    armRows: field("", "Rows of arms", "Fileiras de braços"),
    arms: field("", "Number of arms", "Número de braços"),
  },
  checks: FLAT_PULLEY_CHECKS,
});

export const pulleyVGroove = reportFunction({
  name: "PULLEY_V_GROOVE",
  summary: t("Groove and rim dimensions of a V pulley.", "Dimensões dos canais e do aro de uma polia em V."),
  keywords: "sheave gorne ranhura trapezoidal",
  equation: String.raw`d_{out} = d + 2b \qquad B = (N - 1)\,e + 2f`,
  validity: t(
    "Sections A to E, from the smallest diameter listed for each.",
    "Seções A a E, a partir do menor diâmetro tabelado para cada uma.",
  ),
  source: t(
    "NBR 8319, as reprinted in CEFET-RJ, Máquinas de Transporte",
    "NBR 8319, conforme CEFET-RJ, Máquinas de Transporte",
  ),
  notes: t(
    "ISO 4183 changes the angle at other diameters: A at 118 mm, B at 190, C at 315 and D at 475.",
    "A ISO 4183 muda o ângulo em outros diâmetros: A em 118 mm, B em 190, C em 315 e D em 475.",
  ),
  args: {
    section: drive.beltSection,
    pitchDiameter: drive.pitchDiameter,
    grooves: count(label("canais", "Number of grooves", "Número de canais")).default(1),
  },
  example: ["B", 188, 3],
  compute: ({ section, pitchDiameter, grooves }) => groovedRim(section, pitchDiameter, grooves),
  rows: {
    grooveAngle: field("°", "Whole angle of the groove, ±0.5°", "Ângulo total do canal, ±0,5°"),
    topWidth: field("mm", "Width of the groove at the top", "Largura do canal no topo"),
    pitchWidth: field("mm", "Width of the groove at the pitch line", "Largura do canal na linha primitiva"),
    spacing: field("mm", "Spacing of the grooves e", "Passo entre canais e"),
    spacingTolerance: field("mm", "Tolerance of the spacing, ±", "Tolerância do passo, ±"),
    edge: field("mm", "From the face to the center of the first groove f", "Da face ao centro do primeiro canal f"),
    abovePitch: field("mm", "Height above the pitch line b", "Altura acima da linha primitiva b"),
    depth: field("mm", "Depth of the groove", "Profundidade do canal"),
    outsideDiameter: field("mm", "Outside diameter", "Diâmetro externo"),
    rootDiameter: field("mm", "Diameter at the bottom of the grooves", "Diâmetro no fundo dos canais"),
    faceWidth: field("mm", "Width of the rim", "Largura do aro"),
  },
});

export const pulleyIdler = valueFunction({
  name: "PULLEY_IDLER",
  summary: t("Least diameter of an idler pulley in mm.", "Diâmetro mínimo de uma polia tensora em mm."),
  keywords: "tensioner jockey esticador tensor",
  equation: String.raw`d_{inside} = d \qquad d_{outside} = 1.5\,d`,
  validity: t("A rule of practice for belt drives.", "Regra prática para transmissões por correia."),
  source: CEFET,
  notes: t(
    "An inside idler is grooved or toothed like the pulleys and sits near mid-span. An outside idler is plain and sits near the driver. Either raises the service factor: see BELT_V_SERVICE_FACTOR.",
    "A tensora interna tem canais ou dentes como as polias e fica perto do meio do vão. A externa é lisa e fica perto da motora. Ambas aumentam o fator de serviço: veja BELT_V_SERVICE_FACTOR.",
  ),
  args: {
    smallDiameter: drive.smallDiameter,
    side: choice(label("lado", "The side of the belt that it bears on", "Lado da correia em que se apoia"), {
      inside: ["interna"],
      outside: ["externa"],
    }).default("inside"),
  },
  example: [188, "outside"],
  unit: "mm",
  compute: ({ smallDiameter, side }) => leastIdler(smallDiameter, side),
});
