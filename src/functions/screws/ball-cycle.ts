import {
  ANY_SIGN,
  choice,
  field,
  label,
  listFunction,
  options,
  quantity,
  ratio,
  rawRange,
  sideBySide,
  tableRows,
  valueFunction,
} from "../../cells";
import { blaming } from "../../common/refusal";
import { t } from "../../common/text";
import { cyclePhases, meanAxialLoad } from "../../core/screws/ball-cycle";
import { THK } from "../../core/sources";
import { stroke } from "../linear-motion";
import { linearSpeed } from "./arguments";

export const screwBallPhases = listFunction({
  name: "SCREW_BALL_PHASES",
  summary: t(
    "Axial load, distance and time of each phase of a stroke out and back.",
    "Carga axial, distância e tempo de cada fase de um curso de ida e volta.",
  ),
  keywords: "duty cycle acceleration ciclo aceleração",
  equation: String.raw`F_{forward} = W + F_e + R + m\,a \qquad F_{return} = W - R - m\,a`,
  validity: t(
    "Constant acceleration, and a stroke long enough to reach the speed.",
    "Aceleração constante, e curso longo o bastante para atingir a velocidade.",
  ),
  source: THK,
  notes: t(
    "Forward is upward. W is the weight on a vertical axis and 0 on a horizontal one. R is the guide resistance, plus μ m g on a horizontal axis.",
    "A ida é para cima. W é o peso no eixo vertical e 0 no horizontal. R é a resistência das guias, mais μ m g no eixo horizontal.",
  ),
  args: {
    mass: quantity("mass", label("massa", "Moving mass", "Massa em movimento")),
    linearSpeed,
    accelTime: quantity("duration", label("tempo_aceleração", "Time to reach that speed", "Tempo de aceleração")),
    stroke,
    orientation: choice(label("orientação", "Direction of the axis", "Direção do eixo"), {
      vertical: [],
      horizontal: [],
    }).default("vertical"),
    guideResistance: quantity(
      "force",
      label("resistência_guias", "Drag of the guides and seals", "Arrasto das guias e vedações"),
      { min: 0 },
    ).default(0),
    options: options({
      decelTime: quantity(
        "duration",
        label(
          "tempo_desaceleração",
          "Time to stop; if omitted, accel_time",
          "Tempo para parar; se omitido, o de aceleração",
        ),
      ).optional(),
      guideFriction: ratio(
        label(
          "atrito_guias",
          "Friction of the guides, on a horizontal axis only",
          "Atrito das guias, só no eixo horizontal",
        ),
        { min: 0 },
      ).default(0),
      externalForce: quantity(
        "force",
        label(
          "força_externa",
          "Test or cutting force; on the forward stroke only, positive against it",
          "Força de ensaio ou de corte; só na ida, positiva contra o movimento",
        ),
        ANY_SIGN,
      ).default(0),
    }),
  },
  example: [100, 0.025, 0.075, 960, "vertical", 30],
  compute: cyclePhases,
  columns: {
    phase: field("", "Phase", "Fase"),
    load: field("N", "Axial load", "Carga axial"),
    distance: field("mm", "Distance", "Distância"),
    time: field("s", "Time", "Tempo"),
  },
});

const PHASE = {
  load: quantity("force", label("carga", "Axial load", "Carga axial"), ANY_SIGN),
  distance: quantity("length", label("distância", "Distance", "Distância"), { min: 0 }),
};

export const screwBallMeanLoad = valueFunction({
  name: "SCREW_BALL_MEAN_LOAD",
  summary: t(
    "Mean axial load in N of a ball screw over a cycle.",
    "Carga axial média em N de um fuso de esferas num ciclo.",
  ),
  equation: String.raw`F_m = \sqrt[3]{\frac{\sum |F_i|^3\,l_i}{\sum l_i}}`,
  validity: t(
    "Two ranges of equal size, paired cell by cell.",
    "Dois intervalos de mesmo tamanho, pareados célula a célula.",
  ),
  source: THK,
  notes: t(
    "Positive and negative loads are averaged apart, each over the whole distance, and the larger mean is returned. A load of 0 keeps its distance.",
    "As cargas positivas e as negativas têm médias separadas, cada uma sobre a distância total, e vale a maior. Uma carga 0 conserva sua distância.",
  ),
  args: {
    loads: rawRange(
      label("cargas", "Axial load of each phase in N, with its sign", "Carga axial de cada fase em N, com sinal"),
    ),
    distances: rawRange(label("distâncias", "Distance of each phase in mm", "Distância de cada fase em mm")),
  },
  example: [[[900, 0, 400]], [[100, 300, 200]]],
  unit: "N",
  compute: ({ loads, distances }) =>
    blaming(["loads", "distances"], () => meanAxialLoad(tableRows(sideBySide(loads, distances), { columns: PHASE }))),
});
