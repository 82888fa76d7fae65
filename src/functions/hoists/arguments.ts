import { count, field, label, quantity, ratio } from "../../cells";
import { en, pt, t } from "../../common/text";

export const EQUILIBRIUM = t(
  "The classic equations of simple machines, for the jacks and hoists of CEFET-RJ, Máquinas de Transporte",
  "As equações clássicas das máquinas simples, para os macacos e talhas de CEFET-RJ, Máquinas de Transporte",
);

export const load = quantity("force", label("carga", "Load to lift", "Carga a levantar"));

export const length = (...labelled: Parameters<typeof label>) => quantity("length", label(...labelled));

export const crank = length("manivela", "Radius of the crank", "Raio da manivela");

export const gearRatio = ratio(
  label("relação", "Reduction between the hand and the load", "Redução entre a mão e a carga"),
);

/** It has no default as an argument, because a report must know that the figure is ours, and warn of it. */
export function efficiency(estimate?: number) {
  const help =
    estimate === undefined
      ? t("Overall efficiency; estimated unless given", "Rendimento global; estimado se omitido")
      : t(en`Overall efficiency; ${estimate} unless given`, pt`Rendimento global; ${estimate} se omitido`);
  return ratio({ ptName: "rendimento", help }, { max: 1 }).optional();
}

export const maxEffort = quantity("force", label("esforço_máx", "Greatest effort allowed", "Maior esforço admitido"));

export const LIFT_OPTIONS = {
  lift: length("elevação", "Height to lift", "Altura de elevação").optional(),
  speed: quantity("linearSpeed", label("velocidade", "Speed of the load", "Velocidade da carga")).optional(),
  maxEffort: maxEffort.default(250),
};

export const falls = count(
  label("ramais", "Parts of chain or rope that carry the hook", "Ramais de corrente ou cabo que sustentam o gancho"),
);

export const SELF_LOCKING = field(
  "",
  "Whether it holds the load by itself: yes, no or unknown",
  "Se segura a carga sozinho: yes (sim), no (não) ou unknown (incerto)",
);

export const LOAD_TORQUE = field(
  "N·m",
  "Torque on the wheel that carries the load",
  "Torque na roda que sustenta a carga",
);

export const EFFORT_ROWS = {
  velocityRatio: field("", "Travel of the hand over travel of the load", "Percurso da mão sobre o percurso da carga"),
  efficiency: field("", "Overall efficiency", "Rendimento global"),
  mechanicalAdvantage: field("", "Mechanical advantage", "Vantagem mecânica"),
  idealEffort: field("N", "Effort without losses", "Esforço sem perdas"),
  effort: field("N", "Effort", "Esforço de acionamento"),
  liftPerStroke: field("mm", "Lift for one turn or stroke", "Elevação por volta ou curso"),
  effortTravel: field("mm", "Travel of the hand", "Percurso da mão"),
  strokes: field("", "Turns or strokes for the whole lift", "Voltas ou cursos para toda a elevação"),
  power: field("kW", "Power to drive it", "Potência de acionamento"),
  maxEffort: field("N", "Greatest effort allowed", "Maior esforço admitido"),
};

export const STEADY_LIFT = t(
  "Lifting at a steady speed; the strength of the parts is not checked.",
  "Elevação em velocidade constante; a resistência das peças não é verificada.",
);
