import { FUNCTIONS } from "../../src/functions/registry";
import { checksOf, judgingReports } from "../../src/templates/checks";
import { calledBy } from "../../src/templates/parts";
import { TEMPLATES } from "../../src/templates/registry";
import { codeOf } from "../../src/common/check";
import { snakeCase } from "../../src/common/spelling";
import { CASE_FILES, casesIn } from "../support/cases";

const CHECKS = FUNCTIONS.flatMap(({ name: fn, checks = {} }) =>
  Object.entries(checks).map(([name, check]) => ({
    fn,
    key: `${snakeCase(name)}_check`,
    code: codeOf(name, check),
    check,
  })),
);

/** Functions may share a check, and so may the parts of one result. */
const identityOf = ({ check, code }) => `${code}: ${check.label.en.split(": ").at(-1)}`;

it("fails every check that can fail a design, on a worked sheet or in a case", () => {
  // `describeSheet` demands inputs that fail each row of a sheet.
  const onSheets = TEMPLATES.flatMap((template) =>
    checksOf(template).flatMap(({ from }) => {
      const report = judgingReports(template).find(({ name }) => name === from?.report);
      return report ? `${calledBy(report.call).name} ${from.key}` : [];
    }),
  );
  const inCases = CASE_FILES.flatMap(casesIn).flatMap(({ fn, expect: expected }) =>
    Object.entries(expected ?? {}).flatMap(([key, value]) => (value === "fail" ? `${fn} ${key}` : [])),
  );
  const failed = new Set([...onSheets, ...inCases]);
  const failing = CHECKS.filter(({ check }) => check.effect === "fails");
  const tested = new Set(failing.filter(({ fn, key }) => failed.has(`${fn} ${key}`)).map(identityOf));
  expect(failing.filter((each) => !tested.has(identityOf(each))).map(({ fn, key }) => `${fn} ${key}`)).toEqual([]);
});

it('labels every check by a noun, which reads well after "FAIL:"', () => {
  const labels = [...CHECKS.map(({ check }) => check), ...TEMPLATES.flatMap(checksOf)].map(({ label }) => label.en);
  expect(labels.filter((label) => /^(It|No|Whether)\b|\b(is|are|has|does|holds)\b/.test(label))).toEqual([]);
});
