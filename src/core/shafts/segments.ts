// The shape of a stepped shaft. Lengths in mm.
import { impossible } from "../../common/refusal";
import { en, pt, t, type Text } from "../../common/text";
import { atLeast, isOn } from "../../common/tolerance";
import { roundSection, type SectionProperties } from "../beams/sections";
import { listed } from "../table";
import { at, nodesOf, type Bearings, type Nodes } from "./nodes";

export interface Segment {
  readonly start: number;
  readonly end: number;
  readonly diameter: number;
  readonly bore: number;
  /** Its row in the user's table. */
  readonly row: number;
}

export interface SteppedShaft extends Bearings {
  /** Left to right, each starting where the last one ends. */
  readonly segments: readonly Segment[];
}

const meets = (position: number, end: number) => Math.abs(position - end) <= 1e-6 || isOn(position, end);

export function checkSegments(segments: readonly Segment[]): readonly Segment[] {
  segments.forEach((segment, i) => {
    const fault = faultOf(segment, segments[i - 1]);
    if (fault) throw impossible(t(`row ${segment.row} ${fault.en}`, `a linha ${segment.row} ${fault.pt}`), "segments");
  });
  return segments;
}

function faultOf({ start, end, diameter, bore }: Segment, previous: Segment | undefined): Text | undefined {
  if (previous && !meets(start, previous.end)) {
    return t(
      en`starts at ${start} mm; it must start where the step before it ends, at ${previous.end} mm.`,
      pt`começa em ${start} mm; deve começar onde o trecho anterior termina, em ${previous.end} mm.`,
    );
  }
  if (atLeast(start, end)) {
    return t(
      en`ends at ${end} mm; it must end past its start, ${start} mm.`,
      pt`termina em ${end} mm; deve terminar depois do início, ${start} mm.`,
    );
  }
  if (!atLeast(bore, diameter)) return undefined;
  return t(
    en`has a bore of ${bore} mm; it must be below the diameter, ${diameter} mm.`,
    pt`tem furo de ${bore} mm; ele deve ser menor que o diâmetro, ${diameter} mm.`,
  );
}

/** Nodes at the bearings, the ends of the steps and further positions, given by the input that they come from. */
export function nodesOn(shaft: SteppedShaft, positionsByInput: Readonly<Record<string, readonly number[]>>): Nodes {
  const { segments, bearingA, bearingB } = shaft;
  const [left, right] = [listed(segments[0]).start, listed(segments.at(-1)).end];
  const isOff = (position: number) =>
    (position < left || position > right) && !meets(position, left) && !meets(position, right);
  for (const [input, positions] of Object.entries({
    bearingA: [bearingA],
    bearingB: [bearingB],
    ...positionsByInput,
  })) {
    const stray = positions.find(isOff);
    if (stray === undefined) continue;
    throw impossible(
      t(
        en`${stray} mm is off the shaft, whose segments run from ${left} to ${right} mm.`,
        pt`${stray} mm fica fora do eixo, cujos trechos vão de ${left} a ${right} mm.`,
      ),
      input,
    );
  }
  return nodesOf(
    shaft,
    [left].concat(
      segments.map(({ end }) => end),
      ...Object.values(positionsByInput),
    ),
  );
}

/** A property of the section to the right of each node but the last. */
export function alongShaft(
  { x }: Nodes,
  segments: readonly Segment[],
  figureOf: (section: SectionProperties) => number,
): Float64Array {
  let step = 0;
  return x.subarray(1).map((end, i) => {
    const middle = (at(x, i) + end) / 2;
    while (step < segments.length - 1 && middle > listed(segments[step]).end) step++;
    const { diameter, bore } = listed(segments[step]);
    return figureOf(roundSection(diameter, bore));
  });
}
