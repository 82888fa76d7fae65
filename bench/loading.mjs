// What Excel must fetch and run at its start.
import { readFileSync, readdirSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { target } from "./timing.mjs";

const MOST_GZIPPED = { "functions.js": 200_000 };
const kilobytes = (bytes) => `${Math.round(bytes / 1000)} kB`;

export function sizeTable() {
  const shell = readdirSync("dist/pane").find((file) => file.startsWith("shell."));
  const rows = ["functions.js", "functions.json", "taskpane.js", `pane/${shell}`].map((file) => {
    const bytes = readFileSync(`dist/${file}`);
    const [gzipped, most] = [gzipSync(bytes).length, MOST_GZIPPED[file]];
    return [
      `\`${file.replace(/\.\w{8}\./, ".")}\``,
      kilobytes(bytes.length),
      kilobytes(gzipped),
      most ? target(kilobytes(most), gzipped <= most) : "",
    ];
  });
  return [["file", "size", "gzipped", "at most"], ...rows];
}
