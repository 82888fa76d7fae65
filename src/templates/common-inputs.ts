// Inputs that sheets of several families ask for.
import { t } from "../common/text";
import { measure } from "./parts";

export const modulus = (value: string) =>
  measure("modulus", "E", t("Modulus of elasticity", "Módulo de elasticidade"), "modulus", value);

export const minSafety = (value: number) =>
  measure("min_safety_factor", "nreq", t("Required safety factor", "Fator de segurança exigido"), "ratio", value);
