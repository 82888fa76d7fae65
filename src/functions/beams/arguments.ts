import { label, quantity } from "../../cells";

export const modulus = quantity("modulus", label("módulo", "Elastic modulus", "Módulo de elasticidade"));

export const yieldStrength = quantity("stress", label("escoamento", "Yield strength", "Limite de escoamento"));

export const ultimateStrength = quantity(
  "stress",
  label("resistência_tração", "Ultimate tensile strength", "Limite de resistência à tração"),
);
