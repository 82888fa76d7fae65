import { field, type Field } from "../../cells";

const PROPERTY_FIELDS = {
  type: field("", "Type of bearing", "Tipo de rolamento"),
  bore: field("mm", "Bore d", "Diâmetro do furo d"),
  outer: field("mm", "Outside diameter D", "Diâmetro externo D"),
  width: field("mm", "Total width, or height of a thrust bearing", "Largura total, ou altura do rolamento axial"),
  c: field("N", "Dynamic load rating C", "Capacidade de carga dinâmica C"),
  c0: field("N", "Static load rating C₀", "Capacidade de carga estática C₀"),
  pu: field("N", "Fatigue load limit Pu", "Carga limite de fadiga Pu"),
  f0: field("", "Calculation factor f₀", "Fator de cálculo f₀"),
  e: field("", "Limit e of Fa/Fr", "Limite e de Fa/Fr"),
  x: field("", "Radial factor above e", "Fator radial acima de e"),
  y1: field("", "Axial factor up to e", "Fator axial até e"),
  y: field("", "Axial factor above e", "Fator axial acima de e"),
  y0: field("", "Static axial factor", "Fator axial estático"),
  maxSpeed: field("rpm", "Limiting speed", "Rotação limite"),
  mass: field("kg", "Mass", "Massa"),
};

export function propertyFields<Name extends keyof typeof PROPERTY_FIELDS>(...names: Name[]): Record<Name, Field> {
  return Object.fromEntries(names.map((name) => [name, PROPERTY_FIELDS[name]])) as Record<Name, Field>;
}

export const NAME_FIELDS = {
  designation: field("", "Designation", "Designação"),
  edition: field("", "Edition of the catalog", "Edição do catálogo"),
};

export const LOAD_FIELDS = {
  radial: field("N", "Radial load Fr; with the service factor", "Carga radial Fr; com o fator de serviço"),
  axial: field("N", "Axial load Fa; with the service factor", "Carga axial Fa; com o fator de serviço"),
  relativeAxial: field(
    "",
    "Relative axial load; Fa/C₀, or f₀·Fa/C₀ by skf2018",
    "Carga axial relativa; Fa/C₀, ou f₀·Fa/C₀ pelo skf2018",
  ),
  ...propertyFields("e"),
  x: field("", "Radial factor X; for these loads", "Fator radial X; para estas cargas"),
  y: field("", "Axial factor Y; for these loads", "Fator axial Y; para estas cargas"),
  load: field("N", "Equivalent dynamic load P", "Carga dinâmica equivalente P"),
};

export const LIMIT_FIELDS = {
  minStaticSafety: field("", "Least static safety", "Segurança estática mínima"),
  ...propertyFields("maxSpeed"),
  maxAxial: field("N", "Axial load limit; of a deep groove bearing", "Limite de carga axial; de um rolamento rígido"),
};

export const CHECK_FIELDS = {
  ...NAME_FIELDS,
  ...propertyFields("type", "bore", "outer", "width", "c", "c0"),
  ...LOAD_FIELDS,
  l10: field("10⁶ rev", "Basic rating life L₁₀", "Vida nominal L₁₀"),
  l10h: field("h", "Basic rating life in hours", "Vida nominal em horas"),
  a1: field("", "Life factor for reliability", "Fator de vida para a confiabilidade"),
  refViscosity: field("mm²/s", "Reference viscosity ν₁", "Viscosidade de referência ν₁"),
  kappa: field("", "Viscosity ratio κ", "Relação de viscosidade κ"),
  contamination: field("", "Contamination factor ec", "Fator de contaminação ec"),
  aIso: field("", "Life factor for lubrication and dirt", "Fator de vida para lubrificação e contaminação"),
  life: field("h", "Life, with its factors", "Vida, com seus fatores"),
  requiredRating: field("N", "Rating C that the required life needs", "Capacidade C necessária para a vida exigida"),
  staticLoad: field("N", "Equivalent static load P₀", "Carga estática equivalente P₀"),
  staticSafety: field("", "Static safety; C₀/P₀", "Segurança estática; C₀/P₀"),
  ...LIMIT_FIELDS,
};
