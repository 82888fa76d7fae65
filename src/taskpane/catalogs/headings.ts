// The headings that several tables share, and the units in which column names end.
import { t } from "../../common/text";
import type { Catalog, Heading } from "./catalog";

export function h(en: string, pt: string = en, unit?: string): Heading {
  return { title: t(en, pt), unit };
}

/** A heading for each of a run of columns: `each([5, 10], (speed) => [name, heading])`. */
export function each<T>(items: readonly T[], column: (item: T) => [string, Heading]): Record<string, Heading> {
  return Object.fromEntries(items.map(column));
}

const UNITS = Object.entries({
  kg_100m_per_mm2: "kg/100 m per mm²",
  lbf_ft_per_in2: "lbf/ft per in²",
  lbf_per_in3: "lbf/in³",
  lbf_per_in: "lbf/in",
  lbf_per_ft: "lbf/ft",
  kn_per_m3: "kN/m³",
  kg_per_m3: "kg/m³",
  kn_per_m: "kN/m",
  n_per_um: "N/µm",
  ft_per_min: "ft/min",
  ft_min: "ft/min",
  m_per_s: "m/s",
  s_per_m: "s/m",
  mm_rpm: "mm·rpm",
  lbf_in: "lbf·in",
  per_in: "1/in",
  kg_m: "kg/m",
  m_s2: "m/s²",
  m_s: "m/s",
  percent: "%",
  deg: "°",
  kpsi: "kpsi",
  mpsi: "Mpsi",
  mpa: "MPa",
  gpa: "GPa",
  pa: "Pa",
  kn: "kN",
  n: "N",
  ...Object.fromEntries("mm m in ft lbf psi ksi rpm hp kg g t h s rad".split(" ").map((unit) => [unit, unit])),
}).map(([suffix, unit]) => ({ ending: `_${suffix}`, unit: unit.replace(" per ", " ÷ ") }));

/** By a column's name less its unit. */
const GLOSSARY: Readonly<Record<string, Heading>> = {
  allowable_tension: h("Allowable tension", "Tração admissível"),
  belt: h("Belt", "Correia"),
  bending_class: h("Bending class", "Classe de flexão"),
  chain: h("Chain", "Corrente"),
  class: h("Class", "Classe"),
  construction: h("Construction", "Construção"),
  designation: h("Designation", "Designação"),
  diameter: h("Diameter", "Diâmetro"),
  duty: h("Duty", "Regime"),
  dynamic_rating: h("Dynamic rating", "Capacidade dinâmica"),
  e: h("e"),
  edition: h("Edition", "Edição"),
  factor: h("Factor", "Fator"),
  family: h("Family", "Família"),
  flange_diameter: h("Flange diameter", "Diâmetro do flange"),
  friction: h("Friction", "Atrito"),
  from_diameter: h("From diameter", "Do diâmetro"),
  geometry: h("Geometry", "Geometria"),
  grade: h("Grade", "Grau"),
  group: h("Group", "Grupo"),
  length_factor: h("Length factor", "Fator de comprimento"),
  load: h("Load", "Carga"),
  loading: h("Loading", "Solicitação"),
  mass: h("Mass", "Massa"),
  material: h("Material"),
  max_belt_speed: h("Highest belt speed", "Velocidade máxima da correia"),
  max_diameter: h("Largest diameter", "Diâmetro máximo"),
  max_speed: h("Highest speed", "Velocidade máxima"),
  method: h("Method", "Método"),
  min_diameter: h("Least diameter", "Diâmetro mínimo"),
  min_pulley: h("Least pulley", "Polia mínima"),
  min_teeth: h("Fewest teeth", "Mínimo de dentes"),
  modulus: h("Modulus E", "Módulo E"),
  name: h("Name", "Nome"),
  pitch: h("Pitch", "Passo"),
  profile: h("Profile", "Perfil"),
  reliability: h("Reliability", "Confiabilidade"),
  section: h("Section", "Perfil"),
  shape: h("Shape", "Forma"),
  sheave_class: h("Sheave class", "Classe de polia"),
  specific_weight_max: h("Greatest specific weight", "Peso específico máximo"),
  specific_weight_min: h("Least specific weight", "Peso específico mínimo"),
  speed: h("Speed", "Velocidade"),
  static_rating: h("Static rating", "Capacidade estática"),
  teeth: h("Teeth", "Dentes"),
  thickness: h("Thickness", "Espessura"),
  to_diameter: h("To diameter", "Até o diâmetro"),
  top_width: h("Top width", "Largura superior"),
  type: h("Type", "Tipo"),
  ultimate: h("Ultimate strength", "Tensão de ruptura"),
  use: h("Use", "Uso"),
  weight: h("Weight", "Peso"),
  width: h("Width", "Largura"),
  x: h("X"),
  y: h("Y"),
  y0: h("Y₀"),
  y1: h("Y₁"),
  yield: h("Yield strength", "Tensão de escoamento"),
};

export function headingOf({ headings = {} }: Catalog, column: string): Required<Heading> {
  const { ending = "", unit = "" } = UNITS.find(({ ending }) => column.toLowerCase().endsWith(ending)) ?? {};
  const stem = column.slice(0, column.length - ending.length);
  const heading = headings[column] ?? headings[stem] ?? GLOSSARY[stem];
  if (!heading) throw new Error(`The column ${column} has no heading`);
  return { title: heading.title, unit: heading.unit ?? unit };
}
