import { cell, report } from "../support/call";

const duty = (time) => [
  [1, 800, 2000],
  [time, 800, 6000],
];

it.each([null, "", " "])("refuses a step of a duty whose time is %j", (time) => {
  expect(cell("BEARING_DUTY", 20_000, duty(time))).toMatchObject({
    code: "#VALUE!",
    message: expect.stringContaining("time in row 2 is empty"),
  });
});

it("gives no share to a step whose time is 0, and skips an empty row", () => {
  expect(report("BEARING_DUTY", 20_000, [...duty(0), [null, null, null]]).mean_load).toBeCloseTo(2000);
});
