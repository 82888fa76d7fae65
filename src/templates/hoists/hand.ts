import { en, pt, same, t, type Text } from "../../common/text";
import { axis, chart, plot } from "../figures";
import { atLeast, atMost, cases, each, heading, lookUp, measure, passing, settings, step, whole } from "../parts";
import type { Template } from "../template";
import * as common from "./common";

const { LABELS, size } = common;

const HAND_WHEEL = t("Diameter of the hand wheel", "Diâmetro da roda de comando");
const LOAD_WHEEL = t("Diameter of the load wheel", "Diâmetro da roda de carga");
const REDUCTION = t("Reduction of the gears", "Redução das engrenagens");

const MACHINES = [
  {
    name: t("Worm", "Sem-fim"),
    inputs: [
      size("worm_hand_wheel", "D₁", HAND_WHEEL, 280),
      size("worm_load_wheel", "d₁", LOAD_WHEEL, 100),
      whole("worm_teeth", "z", t("Teeth of the wheel, for one start", "Dentes da coroa, para uma entrada"), 50),
      common.efficiency(0.3, "worm_efficiency", "η₁"),
      measure("lead_angle", "λ", t("Lead angle of the worm", "Ângulo de avanço do sem-fim"), "angle", null, {
        max: 45,
        hint: t("Optional; for the check of self-locking", "Opcional; para verificar o autotravamento"),
      }),
      measure("friction", "f", t("Friction of the worm", "Atrito do sem-fim"), "ratio", 0.1, { below: 1 }),
    ],
    ratio: "worm_teeth*worm_hand_wheel/worm_load_wheel",
    efficiency: "worm_efficiency",
    call: "HOIST_WORM(load,worm_hand_wheel,worm_load_wheel,worm_teeth,1,worm_efficiency)",
  },
  {
    name: t("Planetary", "Planetária"),
    inputs: [
      size("planetary_hand_wheel", "D₂", HAND_WHEEL, 240),
      size("planetary_load_wheel", "d₂", LOAD_WHEEL, 80),
      whole("sun_teeth", "zs", t("Teeth of the sun", "Dentes da solar"), 12),
      whole("ring_teeth", "zr", t("Teeth of the ring", "Dentes da anelar"), 84),
      common.efficiency(0.7, "planetary_efficiency", "η₂"),
    ],
    ratio: "(1+ring_teeth/sun_teeth)*planetary_hand_wheel/planetary_load_wheel",
    efficiency: "planetary_efficiency",
    call: "HOIST_PLANETARY(load,planetary_hand_wheel,planetary_load_wheel,sun_teeth,ring_teeth,planetary_efficiency)",
  },
  {
    name: same("Weston"),
    inputs: [
      whole("large_pockets", "Z", t("Pockets of the larger wheel", "Alojamentos da roda maior"), 12),
      whole("small_pockets", "Z′", t("Pockets of the smaller wheel", "Alojamentos da roda menor"), 11),
      measure("sheave_efficiency", "e", t("Efficiency of one wheel", "Rendimento de uma roda"), "ratio", 0.95, {
        max: 1,
      }),
    ],
    ratio: "2/(1-wheel_ratio)",
    efficiency: "(1-wheel_ratio)*(1+1/sheave_efficiency)/(2*(1/sheave_efficiency^2-wheel_ratio))",
    call: "HOIST_WESTON(load,large_pockets,small_pockets,,weston_options)",
  },
  {
    name: t("Lever", "Alavanca"),
    inputs: [
      size("lever", "R₄", t("Length of the lever", "Comprimento da alavanca"), 400),
      size("load_arm", "r₄", t("Radius of the load wheel", "Raio da roda de carga"), 22),
      measure("lever_gear_ratio", "i₄", REDUCTION, "ratio", 4),
      common.efficiency(0.7, "lever_efficiency", "η₄"),
    ],
    ratio: "lever_gear_ratio*lever/load_arm",
    efficiency: "lever_efficiency",
    call: "HOIST_LEVER(load,lever,load_arm,lever_gear_ratio,lever_efficiency)",
  },
  {
    name: t("Winch", "Guincho"),
    inputs: [
      size("crank", "R₅", t("Radius of the crank", "Raio da manivela"), 350),
      size("drum_diameter", "d₅", t("Diameter of the drum", "Diâmetro do tambor"), 200),
      measure("winch_gear_ratio", "i₅", REDUCTION, "ratio", 12),
      common.efficiency(0.7, "winch_efficiency", "η₅"),
    ],
    ratio: "2*winch_gear_ratio*crank/drum_diameter",
    efficiency: "winch_efficiency",
    call: "HOIST_WINCH(load,crank,drum_diameter,winch_gear_ratio,winch_efficiency)",
  },
];

const fromFunctions = (key: string) => MACHINES.map(({ call }) => lookUp(call, key));
const of = (machine: Text, what: Text) =>
  t(en`${machine}: ${what.en.toLowerCase()}`, pt`${machine}: ${what.pt.toLowerCase()}`);

const bars = (label: Text, unit: string, key: string) =>
  chart("columns", label, axis(t("Machine", "Máquina"), ""), axis(label, unit, { min: 0 }), [
    plot(
      label,
      "columns",
      MACHINES.map(({ name }, i) => [name, `${key}_${i + 1}`] as const),
    ),
    ...(key === "effort"
      ? [
          plot(
            common.maxEffort.label,
            "limit",
            MACHINES.map(({ name }) => [name, "max_effort"] as const),
          ),
        ]
      : []),
  ]);

export const hoistHand: Template = {
  id: "hoist-hand",
  title: t("Five hand hoists compared", "Cinco talhas manuais comparadas"),
  purpose: t(
    "Finds the effort and the travel of the hand with which five machines lift the same load.",
    "Determina o esforço e o curso da mão com que cinco máquinas elevam a mesma carga.",
  ),
  source: common.MECHANICS,
  inputs: [
    common.load("500 kg"),
    common.lift("3 m"),
    common.maxEffort,
    ...MACHINES.flatMap(({ name, inputs }) => [heading(name), ...inputs]),
  ],
  steps: [
    step(
      "wheel_ratio",
      "k",
      t("Weston: ratio of the wheels", "Weston: razão entre as rodas"),
      "",
      "small_pockets/large_pockets",
    ),
    settings("weston_options", passing("sheave_efficiency")),
    cases(
      MACHINES.map(({ name }) => name),
      [
        each(
          "ratio",
          "VR",
          LABELS.ratio,
          "",
          MACHINES.map(({ ratio }) => ratio),
          { digits: 1, twins: fromFunctions("velocity_ratio") },
        ),
        each(
          "efficiency",
          "η",
          LABELS.efficiency,
          "",
          MACHINES.map(({ efficiency }) => efficiency),
        ),
        each("effort", "F", LABELS.effort, "N", "load/(ratio*efficiency)", {
          ...common.FORCE,
          twins: fromFunctions("effort"),
        }),
        each("travel", "s", LABELS.travel, "m", "ratio*lift/1000", { digits: 0 }),
      ],
    ),
    step(
      "total_effort",
      "ΣF",
      t("Sum of the five efforts", "Soma dos cinco esforços"),
      "N",
      MACHINES.map((_, i) => `effort_${i + 1}`).join("+"),
      common.FORCE,
    ),
  ],
  ownChecks: [
    ...MACHINES.map(({ name }, i) => atMost(of(name, LABELS.effort), `effort_${i + 1}`, "max_effort", "N", 0)),
    atLeast(of(t("Worm", "Sem-fim"), LABELS.selfLocking), "DEGREES(ATAN(friction))", "lead_angle", "°", 1),
    atLeast(of(same("Weston"), LABELS.selfLocking), "wheel_ratio", "sheave_efficiency^2", "", 3),
  ],
  crossCheck: { result: "total_effort", call: fromFunctions("effort").join("+") },
  figures: [bars(LABELS.effort, "N", "effort"), bars(LABELS.travel, "m", "travel")],
  notes: [
    t(
      "The planetary, the lever hoist and the winch never lock by themselves.",
      "A planetária, a de alavanca e o guincho nunca travam sozinhos.",
    ),
    t(
      "Hold the load with a brake, a pawl or a valve. Vibration can undo self-locking.",
      "Sustente a carga com freio, catraca ou válvula. A vibração pode desfazer o autotravamento.",
    ),
  ],
};
