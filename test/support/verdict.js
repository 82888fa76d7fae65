/** A test that some inputs give a verdict, for the `more` of `describeSheet`. */
export const says = (open, name, inputs, verdict) =>
  it(name, async () => {
    const sheet = await open();
    await sheet.type(inputs);
    expect((await sheet.read()).verdict).toMatch(verdict);
  });

/** A test that some inputs give these named cells, figures to a part in ten thousand. */
export const gives = (open, name, inputs, cells) =>
  it(name, async () => {
    const sheet = await open();
    await sheet.type(inputs);
    const { get } = await sheet.read();
    const near = (got, wanted) => (Math.abs(got - wanted) <= 1e-4 * Math.abs(wanted) ? wanted : got);
    expect(Object.fromEntries(Object.entries(cells).map(([cell, wanted]) => [cell, near(get(cell), wanted)]))).toEqual(
      cells,
    );
  });
