import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const PACKAGE_FOLDER = /^(.*node_modules\/(?:@[^/]+\/)?[^/]+)\/.*\.(?:[cm]?js|css|wasm)$/;
const LEGAL_FILE = /^(licen[cs]e|copying|notice)/i;

function noticeOf(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  if (/GPL/.test(license)) throw new Error(`${name} is under ${license}, and may not be bundled.`);
  const files = readdirSync(folder).filter((file) => LEGAL_FILE.test(file));
  const texts = files.map((file) => readFileSync(join(folder, file), "utf8").trim());
  if (texts.length === 0 && !license) throw new Error(`${name} states no license, and may not be bundled.`);
  const credit = `Its package holds no license text. Author: ${author?.name ?? author ?? "not stated"}.`;
  return `${name} ${version}${license ? ` (${license})` : ""}\n\n${texts.join("\n\n") || credit}`;
}

/** Writes dist/licenses/<part>.txt: the license of each package that one of the `bundled` files comes from. */
export function writeNotices(part, bundled) {
  const folders = [...bundled].flatMap((file) => PACKAGE_FOLDER.exec(file.replaceAll("\\", "/"))?.[1] ?? []);
  const notices = [...new Set(folders)].filter((folder) => existsSync(join(folder, "package.json"))).map(noticeOf);
  const parts = ["This part of MechCells includes the following libraries.", ...new Set(notices.sort())];
  mkdirSync("dist/licenses", { recursive: true });
  writeFileSync(`dist/licenses/${part}.txt`, `${parts.join(`\n\n${"-".repeat(80)}\n`)}\n`);
  cpSync("LICENSE", "dist/licenses/mechcells.txt");
}
