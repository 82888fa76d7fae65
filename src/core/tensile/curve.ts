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
  let [peak, trough] = [0, 0];
  for (let i = 0; i < forces.length; i++) {
    if (force(i) > force(peak)) peak = i;
    if (force(i) < force(trough)) trough = i;
    if (strain(i) <= -1) {
      throw impossible(
        t(
          en`reading ${String(i + 1)} has a strain of ${strain(i)}; a piece cannot shorten by its whole gauge length.`,
          pt`a leitura ${String(i + 1)} tem deformação de ${strain(i)}; a peça não pode encurtar todo o comprimento de medida.`,
        ),
        "record",
        "gaugeLength",
      );
    }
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

/** ln(1 + ε). Like the true stress, it holds up to the peak, where the piece starts to neck. */
export const trueStrain = (strain: number): number => Math.log1p(strain);

/** σ (1 + ε) */
export const trueStress = (stress: number, strain: number): number => stress * (1 + strain);
