import { GENERATED, code, page, table } from "./markdown.mjs";

/** An example's list is cut to this many rows. */
const LIST_ROWS = 4;

export function referencePages(product) {
  const {
    FAMILIES,
    codeOf,
    defaultOf,
    evaluate,
    formatNumber,
    formulaText,
    houseUnit,
    plainHost,
    signatureOf,
    snakeCase,
  } = product;
  const shown = (cell) => (typeof cell === "number" ? formatNumber(cell, "en") : cell);

  function meaningOf({ label, reader }) {
    const words = Object.entries(reader.words?.() ?? {}).map(([word, synonyms]) => {
      const others = synonyms.filter((synonym) => synonym !== word);
      return code(word) + (others.length > 0 ? ` (${others.join(", ")})` : "");
    });
    const columns = Object.entries(reader.columns ?? {}).map(([key, column]) => {
      const unit = houseUnit(column.reader);
      return code(snakeCase(key)) + (unit && ` (${unit})`);
    });
    return [label.help.en, [...words, ...columns].join(", ")].filter(Boolean).join(": ");
  }

  const rowOf = (name, parameter) => [
    code(name),
    parameter.label.ptName,
    houseUnit(parameter.reader),
    defaultOf(parameter, "en") ?? (parameter.isOptional ? "optional" : ""),
    meaningOf(parameter),
  ];
  const inputTable = (noun, rows) => table([noun, "in Portuguese", "unit", "default", "meaning"], rows);

  /** Functions that share their options list them once. */
  function optionsOf({ name, parameters }, listedUnder) {
    return parameters.map(({ name: argument, parameter: { reader } }) => {
      if (!reader.options) return undefined;
      const listing = inputTable(
        `name in ${argument}`,
        Object.entries(reader.options).map(([key, option]) => rowOf(snakeCase(key), option)),
      );
      const first = listedUnder.get(listing);
      if (first) return `The names in ${code(argument)} are those of [${first}](#${first.toLowerCase()}).`;
      listedUnder.set(listing, name);
      return listing;
    });
  }

  function checksOf({ checks }) {
    const figure = (key, part) => (typeof key === "number" ? key : code(snakeCase(key) + (part ? `_${part}` : "")));
    const rows = Object.entries(checks).map(([name, check]) => {
      const { label, effect, source, value, atLeast, atMost, part } = check;
      const limits = Object.entries({ "≥": atLeast, "≤": atMost }).filter(([, limit]) => limit !== undefined);
      const asked = limits.map(([sign, limit]) => `${figure(value, part)} ${sign} ${figure(limit, part)}`);
      return [label.en, asked.join(", "), effect, code(codeOf(name, check)), source.en];
    });
    return rows.length > 0 && table(["check", "asks", "if broken", "warning", "source"], rows);
  }

  function resultOf(declaration) {
    const { shape, unit, fields, example } = declaration;
    const rows = evaluate(declaration, example, plainHost("en")).map((row) => row.map(shown));
    if (shape === "value") return `gives **${[rows[0][0], unit].join(" ").trim()}**.`;
    if (shape === "report") {
      const values = new Map(rows.map(([key, value]) => [key, value]));
      const keys = fields.map(({ name, unit, description }) => [
        code(name),
        values.get(name) ?? "(left out)",
        unit,
        description.en,
      ]);
      return ["gives this report:", table(["key", "value", "unit", "description"], keys), checksOf(declaration)];
    }
    const [header, ...body] = rows;
    const legend = fields.map(
      ({ name, unit, description }) => `${code(name)}: ${description.en}${unit && ` (${unit})`}`,
    );
    const lead = body.length > LIST_ROWS ? `gives ${body.length} rows, starting:` : "gives this list:";
    return [lead, table(header, body.slice(0, LIST_ROWS)), legend.length > 0 && `${legend.join("; ")}.`];
  }

  function section(declaration, listedUnder) {
    const { name, summary, equation, validity, source, notes, parameters, example } = declaration;
    return [
      `## ${name}`,
      summary.en,
      code(signatureOf(declaration, "en")),
      equation && `\`\`\`math\n${equation}\n\`\`\``,
      inputTable(
        "argument",
        parameters.map(({ name, parameter }) => rowOf(name, parameter)),
      ),
      optionsOf(declaration, listedUnder),
      `**Range.** ${validity.en}`,
      notes?.en,
      `**Source.** ${source.en}.`,
      "**Example**, in English and in Brazilian Excel:",
      `\`\`\`\n${formulaText(name, example, "en")}\n${formulaText(name, example, "pt")}\n\`\`\``,
      resultOf(declaration),
    ];
  }

  const pages = FAMILIES.map(({ id, title, introduction, notice, functions }) => {
    const listedUnder = new Map();
    const contents = table(
      ["function", "gives"],
      functions.map(({ name, summary }) => [`[${name}](#${name.toLowerCase()})`, summary.en]),
    );
    const sections = functions.map((declaration) => section(declaration, listedUnder));
    return [
      `docs/reference/${id}.md`,
      page(GENERATED, `# ${title.en}`, introduction.en, notice && `> ${notice.en}`, contents, sections),
    ];
  });
  const index = table(
    ["family", "in Portuguese", "functions"],
    FAMILIES.map(({ id, title, functions }) => [`[${title.en}](${id}.md)`, title.pt, functions.length]),
  );
  const lead = "Every function follows the rules of [units and input](../units-and-input.md).";
  return [...pages, ["docs/reference/README.md", page(GENERATED, "# Function reference", lead, index)]];
}
