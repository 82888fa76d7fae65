import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const PACKAGE_FOLDER = /^(.*node_modules\/(?:@[^/]+\/)?[^/]+)\/.*\.(?:[cm]?js|css|wasm)$/;
const LEGAL_FILE = /^(licen[cs]e|copying|notice)/i;
const README_SECTION = /^#+ *licen[cs]e\s*\n([^]*?)(?=^#|(?![^]))/im;

function textsIn(folder, pattern) {
  const files = readdirSync(folder).filter((file) => pattern.test(file));
  return files.map((file) => readFileSync(join(folder, file), "utf8").trim());
}

/** For a package without a license file: its author, what its README says, and the standard text of its license. */
function suppliedTexts(folder, { name, license, author }) {
  const standard = `tools/licenses/${license}.txt`;
  if (!existsSync(standard)) throw new Error(`${name} holds no license text, and there is no ${standard}.`);
  return [
    `Author: ${author?.name ?? author ?? "not stated"}`,
    ...textsIn(folder, /^readme\.md$/i).flatMap((readme) => README_SECTION.exec(readme)?.[1].trim() ?? []),
    `The package has no license file. The standard text of ${license} follows.`,
    readFileSync(standard, "utf8").trim(),
  ];
}

function noticeOf(folder) {
  const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const { name, version, license } = manifest;
  if (/GPL/.test(license)) throw new Error(`${name} is under ${license}, and may not be bundled.`);
  const own = textsIn(folder, LEGAL_FILE);
  const texts = own.length > 0 ? own : suppliedTexts(folder, manifest);
  return [`${name} ${version}${license ? ` (${license})` : ""}`, ...texts].join("\n\n");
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
