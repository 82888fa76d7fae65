import { choice, label, quantity, ratio, wordOr } from "../../cells";
import { t } from "../../common/text";
import { dutyWords } from "../../core/ropes/duties";
import { speed } from "./arguments";

export const duty = wordOr(
  ratio(
    label(
      "aplicação",
      "Duty of the rope; or the static factor required",
      "Aplicação do cabo; ou o fator estático exigido",
    ),
    { min: 1 },
  ),
  dutyWords,
);

export const bends = quantity("number", label("flexões", "Life wanted, in bends", "Vida desejada, em flexões"));

export const HOIST_OPTIONS = {
  speed,
  bends: bends.default(1_000_000),
  pressureRatio: ratio(label("razão_pressão", "p/Su itself, in place of bends", "O próprio p/Su, em vez de bends"), {
    max: 0.007,
  }).optional(),
  method: choice(
    label(
      "método",
      "Method for fatigue; whether it also bears the bending load",
      "Método para a fadiga; se ela também desconta a carga de flexão",
    ),
    {
      shigley: ["shigley", "course", "curso"],
      pressure: ["pressão"],
    },
  ).default("shigley"),
  minFatigueSafety: ratio(label("segurança_fadiga_mín", "Least fatigue factor", "Fator de fadiga mínimo"), {
    min: 1,
  }).default(1.5),
  material: choice(label("material", "Material of the sheave", "Material da polia"), {
    cast_steel: ["aço fundido"],
    wood: ["madeira"],
    cast_iron: ["ferro fundido"],
    chilled_iron: ["ferro coquilhado"],
    manganese_steel: ["aço manganês"],
  }).default("cast_steel"),
  lay: choice(label("torção", "Lay of the rope", "Torção do cabo"), { regular: [], lang: [] }).default("regular"),
  weight: choice(label("peso", "Weight of a textbook rope", "Peso de um cabo do livro"), {
    "with core": ["com alma"],
    bare: ["sem alma"],
  }).default("with core"),
  breakingForce: quantity(
    "force",
    label("carga_ruptura", "The maker's breaking force", "Carga de ruptura do fabricante"),
  ).optional(),
  massPerLength: quantity(
    "massPerLength",
    label("massa_linear", "The maker's mass per length", "Massa por comprimento do fabricante"),
  ).optional(),
  wireStrength: quantity(
    "stress",
    label("resistência_arame", "The maker's wire strength", "Resistência do arame do fabricante"),
  ).optional(),
};

export const WITH_BENDING_DATA = t(
  "Ropes that share the load equally and without friction. Aircraft cables are covered only as standing ropes.",
  "Cabos que dividem a carga por igual e sem atrito. Cabos de aviação só são cobertos como cabos fixos.",
);

export const TWO_METHODS = t(
  "The fatigue curve already holds the effect of bending, and the method pressure uses it as it is. shigley takes the bending load off as well: at a million bends it fails a 6x19 plow-steel rope on any sheave under 47 d. It suits mine hoists and elevators; for cranes, give bends and use pressure. Both ask far larger sheaves than the crane standards do: CRANE_HOIST follows those.",
  "A curva de fadiga já inclui o efeito da flexão, e o método pressão a usa como está. shigley desconta ainda a carga de flexão: com um milhão de flexões, reprova um cabo 6x19 de aço arado em qualquer polia abaixo de 47 d. Ele convém a guinchos de mina e elevadores; em guindastes e pontes, informe as flexões e use pressão. Ambos pedem polias bem maiores que as das normas de pontes rolantes, que CRANE_HOIST segue.",
);
