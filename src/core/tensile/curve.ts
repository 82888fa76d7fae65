// A measured tensile record as stress and strain. It may have a million rows, so it stays in typed arrays.
import { impossible } from "../../common/refusal";
import { en, pt, t } from "../../common/text";

/** Readings in time order, in N and mm. */
export interface TensileRecord {
  readonly forces: Float64Array;
  readonly extensions: Float64Array;
  /** The forces are already stresses, in MPa. */
  readonly isStress?: boolean;
  /** The extensions are already strains. */
  readonly isStrain?: boolean;
}

export interface TensileTest {
  readonly record: TensileRecord;
  readonly area: number;
  readonly gaugeLength: number;
}

/** The engineering curve, by the index of the reading. */
export interface Curve {
  readonly length: number;
  /** σ = F / A₀, in MPa. */
  readonly stress: (index: number) => number;
  /** ε = ΔL / L₀ */
  readonly strain: (index: number) => number;
  /** The first reading of greatest force. */
  readonly peak: number;
  readonly maxForce: number;
}

export function engineeringCurve({ record, area, gaugeLength }: TensileTest): Curve {
  const { forces, extensions } = record;
  const [section, base] = [record.isStress ? 1 : area, record.isStrain ? 1 : gaugeLength];
  const force = (index: number) => forces[index] ?? NaN;
  const strain = (index: number) => (extensions[index] ?? NaN) / base;
  const { peak, trough } = extremesOf(forces);
  const { trough: shortest } = extremesOf(extensions);
  if (strain(shortest) <= -1) {
    throw impossible(
      t(
        en`reading ${String(shortest + 1)} has a strain of ${strain(shortest)}; a piece cannot shorten by its whole gauge length.`,
        pt`a leitura ${String(shortest + 1)} tem deformação de ${strain(shortest)}; a peça não pode encurtar todo o comprimento de medida.`,
      ),
      "record",
      "gaugeLength",
    );
  }
  if (-force(trough) > Math.max(force(peak), 0)) {
    throw impossible(
      t(
        "its largest force is negative; tension is positive, so change the sign.",
        "sua maior força é negativa; a tração é positiva, por isso troque o sinal.",
      ),
      "record",
    );
  }
  if (!(force(peak) > 0)) {
    throw impossible(
      t(
        "it holds no force above 0 N; give rows of force and extension.",
        "não contém força acima de 0 N; informe linhas com força e alongamento.",
      ),
      "record",
    );
  }
  const maxForce = record.isStress ? force(peak) * area : force(peak);
  return { length: forces.length, stress: (index) => force(index) / section, strain, peak, maxForce };
}

/** The first reading of the greatest value, and the first of the least. */
function extremesOf(values: Float64Array): { peak: number; trough: number } {
  let peak = 0;
  let trough = 0;
  for (let i = 1; i < values.length; i++) {
    const value = values[i] as number;
    if (value > (values[peak] as number)) peak = i;
    else if (value < (values[trough] as number)) trough = i;
  }
  return { peak, trough };
}

/** ln(1 + ε). Like the true stress, it holds up to the peak, where the piece starts to neck. */
export const trueStrain = (strain: number): number => Math.log1p(strain);

/** σ (1 + ε) */
export const trueStress = (stress: number, strain: number): number => stress * (1 + strain);
