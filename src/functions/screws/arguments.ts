import { field, label, quantity, ratio } from "../../cells";

export const linearSpeed = quantity(
  "linearSpeed",
  label("velocidade", "Peak speed of the nut", "Velocidade máxima da castanha"),
);
export const meanLoad = quantity(
  "force",
  label("carga_média", "Cubic mean of the axial load", "Média cúbica da carga axial"),
);
export const lead = quantity(
  "length",
  label("avanço", "Lead; the travel in one turn", "Avanço; o deslocamento numa volta"),
);
export const rootDiameter = quantity(
  "length",
  label("diâmetro_núcleo", "Root diameter of the screw", "Diâmetro do núcleo do fuso"),
);
export const length = quantity(
  "length",
  label("comprimento", "Unsupported length of the screw", "Comprimento livre do fuso"),
);
export const efficiency = ratio(label("rendimento", "Efficiency of the screw", "Rendimento do fuso"), { max: 1 });
export const screwSpeed = quantity("rotationalSpeed", label("rotação", "Speed of the screw", "Rotação do fuso"));

export const LEAD_ANGLE = field("°", "Lead angle", "Ângulo de hélice");
