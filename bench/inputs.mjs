// Seeded inputs of any length, as rows of cells.

/** Lehmer's generator: fractions between 0 and 1. */
function randomFractions() {
  let state = 1;
  return () => (state = (48_271 * state) % 2_147_483_647) / 2_147_483_647;
}

export function rowsOf(length, row) {
  const random = randomFractions();
  return Array.from({ length }, (_, i) => row(i / length, random, i));
}

const swing = (i, amplitude) => [(i % 2 ? 300 : -300) * amplitude];

/** Stress histories. In an oscillation every sample is a turn, and a dying one closes no cycle until its end. */
export const HISTORIES = {
  noise: (length) => rowsOf(length, (_, random) => [600 * random() - 250]),
  "growing oscillation": (length) => rowsOf(length, (along, _, i) => swing(i, along)),
  "dying oscillation": (length) => rowsOf(length, (along, _, i) => swing(i, 1 - along)),
};

export const loads = (length) => rowsOf(length, (_, random) => [1000 + 4000 * random()]);

export const spectrum = (length) => rowsOf(length, (_, random) => [300 * random(), -200 * random()]);

/** Force and extension of a steel that yields, hardens and necks. */
export const tensileRecord = (length) =>
  rowsOf(length, (along, random) => [3e4 * Math.tanh(80 * along) + 2e4 * Math.sin(2 * along) + random(), 6 * along]);
