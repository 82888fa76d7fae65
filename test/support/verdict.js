/** A test that some inputs give a verdict, for the `more` of `describeSheet`. */
export const says = (open, name, inputs, verdict) =>
  it(name, async () => {
    const sheet = await open();
    await sheet.type(inputs);
    expect((await sheet.read()).verdict).toMatch(verdict);
  });
