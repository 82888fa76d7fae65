import { impossible } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { atLeast } from "../../common/tolerance";
import { describeMaterial, ultimateUnder, type Material } from "./materials";
import type { Criterion, FatigueOptions, Loading } from "./options";

export interface PartInput {
  /** A listed material, or an ultimate strength in MPa. */
  readonly material: Material | number;
  readonly snreal: number | undefined;
  readonly criterion?: Criterion;
  readonly loading: Loading;
  readonly options: FatigueOptions;
}

/** A material under one kind of load. In torsion every stress and strength is one of shear. Stresses in MPa. */
export interface Part<Limit extends number | undefined = number> {
  readonly material: Material;
  /** The part's fatigue limit, which an equivalent stress can mostly do without. */
  readonly snreal: Limit;
  /** U */
  readonly ultimate: number;
  readonly criterion: Criterion;
  readonly loading: Loading;
  readonly options: FatigueOptions;
}

export function partOf<Input extends PartInput>(input: Input): Part<Input["snreal"]> {
  const { snreal, loading, options } = input;
  const material = describeMaterial(input.material, options);
  const ultimate = ultimateUnder(loading, material, options.method);
  if (snreal !== undefined && atLeast(snreal, ultimate)) {
    throw impossible(
      t(
        en`it must be below the ultimate strength under this loading, ${ultimate} MPa.`,
        pt`deve ser menor que a tensão de ruptura sob este carregamento, ${ultimate} MPa.`,
      ),
      "snreal",
    );
  }
  return { material, snreal, ultimate, criterion: input.criterion ?? options.criterion, loading, options };
}

/** A life or a safety factor as it is shown. */
export const orInfinite = (figure: number): number | "infinite" => (figure === Infinity ? "infinite" : figure);
