import { t, type Text } from "../../common/text";
import { shigleyTable } from "../drives/steps";
import { axis, chart, plot, sweep } from "../figures";
import { column, measure, passing, report, settings, step } from "../parts";
import type { Template } from "../template";
import * as common from "./common";
import { lifeSteps } from "./life";
import { massPerLength, tensionSteps } from "./tensions";

const METHOD = '"shigley"';
const DRIVE = common.driveOf(METHOD);

const FROM_SERVICE_FACTOR = [
  common.designPower,
  ...common.ratingSteps(METHOD),
  ...common.countSteps,
  common.HEADINGS.tensions,
  massPerLength,
  ...tensionSteps(),
  common.HEADINGS.life,
  ...lifeSteps,
  settings("options", passing("design_factor")),
  report("drive", `BELT_V_DRIVE(${DRIVE})`),
];

const PLACES = [
  t("Slack span", "Ramo frouxo"),
  t("Large pulley", "Polia maior"),
  t("Tight span", "Ramo tenso"),
  t("Small pulley", "Polia menor"),
];

const roundTheBelt = (name: Text, forces: readonly (string | number)[]) =>
  plot(
    name,
    "columns",
    PLACES.map((place, i) => [place, forces[i] ?? 0] as const),
  );

const [SLACK, TIGHT] = ["slack_tension-centrifugal_tension", "tight_tension-centrifugal_tension"];

export const vBeltShigley: Template = {
  id: "v-belt-shigley",
  title: t("V-belt drive, by Shigley", "Transmissão por correias em V, pelo Shigley"),
  purpose: t(
    "Finds how many belts a given drive needs, their tensions and their life.",
    "Determina quantas correias uma dada transmissão exige, suas trações e sua vida.",
  ),
  source: common.SHIGLEY,
  inputs: [
    common.power(7.46),
    common.speed(1750),
    common.smallDiameter(188),
    common.largeDiameter(280),
    common.belt("B112"),
    ...common.serviceInputs,
    common.designFactor,
  ],
  steps: [
    common.HEADINGS.geometry,
    step("section", "", t("Section", "Seção"), "", "UPPER(LEFT(TRIM(belt),1))"),
    common.beltSpeed,
    common.pitchLength(METHOD),
    ...common.geometrySteps,
    ...common.sectionLimits(METHOD),
    common.HEADINGS.count,
    step("service_factor", "Ks", common.SERVICE_FACTOR, "", "BELT_V_SERVICE_FACTOR(load,hours,driver)", {
      digits: 2,
      ...shigleyTable("17-15"),
    }),
    ...FROM_SERVICE_FACTOR,
  ],
  ownChecks: common.driveChecks,
  crossCheck: { result: "life", call: `BELT_V_LIFE(${DRIVE})` },
  figures: [
    common.scaleDrawing,
    chart(
      "stacked columns",
      t("Greatest tension round the belt", "Maior tração ao longo da correia"),
      axis(t("Place on the belt", "Posição na correia"), ""),
      axis(t("Tension in one belt", "Tração em uma correia"), "N"),
      [
        roundTheBelt(
          t("Centrifugal", "Centrífuga"),
          PLACES.map(() => "centrifugal_tension"),
        ),
        roundTheBelt(t("Span", "Do ramo"), [SLACK, TIGHT, TIGHT, TIGHT]),
        roundTheBelt(t("Bending", "Flexão"), [0, "bending_large", 0, "bending_small"]),
      ],
    ),
  ],
  notes: common.closingNotes,
};

const ratingAt = (beltSpeed: string | number) =>
  `BELT_V_RATING(section,60000*${beltSpeed}/(PI()*small_diameter),small_diameter)`;

export const vBeltFromCenter: Template = {
  id: "v-belt-from-center",
  title: t("V-belt drive for a given center distance", "Transmissão por correias em V para uma dada distância"),
  purpose: t(
    "Chooses the standard belt for a center distance, and finds by Shigley how many it takes and how long they last.",
    "Escolhe a correia padronizada para uma distância entre centros e determina, pelo Shigley, quantas são e quanto duram.",
  ),
  source: common.SHIGLEY,
  inputs: [
    common.power(45),
    common.speed(400),
    common.smallDiameter(650),
    common.largeDiameter(650),
    measure("trial_center", "C₀", t("Center distance wanted", "Distância entre centros desejada"), "length", "3.6 m"),
    common.section("D", "A", "B", "C", "D", "E"),
    ...common.dutyInputs("normal"),
    common.designFactor,
    measure("monthly_hours", "hm", t("Running time a month", "Tempo de trabalho por mês"), "life", 160, { max: 744 }),
  ],
  steps: [
    common.HEADINGS.geometry,
    common.beltSpeed,
    ...common.standardSteps(METHOD),
    common.pitchLength(METHOD),
    ...common.geometrySteps,
    ...common.sectionLimits(METHOD),
    common.HEADINGS.count,
    common.dutyFactor,
    ...FROM_SERVICE_FACTOR,
    step("months", "tm", t("Life in months", "Vida em meses"), "", "life/monthly_hours", { digits: 1 }),
    // The table ends sooner for small pulleys.
    column("chart_end", [
      `MAX(belt_speed,IF(ISNUMBER(${ratingAt(24.9)}),24.9,IF(ISNUMBER(${ratingAt(19.9)}),19.9,0)))`,
    ]),
  ],
  ownChecks: common.driveChecks,
  crossCheck: { result: "life", call: `BELT_V_LIFE(${DRIVE})` },
  figures: [
    common.scaleDrawing,
    chart(
      "scatter",
      t("Rating of one belt on this pulley", "Potência de uma correia nesta polia"),
      axis(t("Belt speed", "Velocidade da correia"), "m/s", { min: 0 }),
      axis(t("Tabulated rating", "Potência tabelada"), "kW", { min: 0 }),
      [
        plot(shigleyTable("17-12").source, "line", sweep(0.5, "chart_end", ratingAt("x"))),
        plot(t("This drive", "Esta transmissão"), "point", [["belt_speed", "basic_power"]]),
      ],
    ),
  ],
  notes: common.closingNotes,
};
