import { field, type Field } from "../../cells";
import { houseUnit } from "../../cells/part";
import { PROPERTIES } from "./arguments";

/** A property is shown as it is asked for. */
export function propertyFields<Name extends keyof typeof PROPERTIES>(...names: Name[]): Record<Name, Field> {
  const fieldOf = (name: Name) => ({
    unit: houseUnit(PROPERTIES[name].reader),
    description: PROPERTIES[name].label.help,
  });
  return Object.fromEntries(names.map((name) => [name, fieldOf(name)])) as Record<Name, Field>;
}

export const NAME_FIELDS = {
  designation: field("", "Designation", "Designação"),
  edition: field("", "Edition of the catalog", "Edição do catálogo"),
};

export const LOAD_FIELDS = {
  radial: field("N", "Radial load Fr, with the service factor", "Carga radial Fr, com o fator de serviço"),
  axial: field("N", "Axial load Fa, with the service factor", "Carga axial Fa, com o fator de serviço"),
  relativeAxial: field("", "Fa/C₀, or f₀·Fa/C₀ by skf2018", "Fa/C₀, ou f₀·Fa/C₀ pelo skf2018"),
  ...propertyFields("e"),
  x: field("", "Radial factor X for these loads", "Fator radial X para estas cargas"),
  y: field("", "Axial factor Y for these loads", "Fator axial Y para estas cargas"),
  load: field("N", "Equivalent dynamic load P", "Carga dinâmica equivalente P"),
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
  staticSafety: field("", "Static safety C₀/P₀", "Segurança estática C₀/P₀"),
  verdict: field("", "Whether life, static safety and speed all pass", "Se vida, segurança estática e rotação atendem"),
};

export const CHECK_WARNINGS = [
  "short_life",
  "low_static_safety",
  "overspeed",
  "heavy_load",
  "light_load",
  "high_axial_load",
  "needs_opposed_bearing",
  "thin_film",
  "unknown_max_speed",
] as const;
