import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";

/** By default LibreOffice keeps a file's cached values, right or wrong. */
const settingsFor = (locale) => `<?xml version="1.0" encoding="UTF-8"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
  <item oor:path="/org.openoffice.Office.Calc/Formula/Load">
    <prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop>
  </item>
  <item oor:path="/org.openoffice.Setup/L10N">
    <prop oor:name="ooSetupSystemLocale" oor:op="fuse"><value>${locale}</value></prop>
  </item>
</oor:items>`;

/** Has LibreOffice open and recalculate some files of one folder, and gives the bytes that it saves in a format. */
export function convertedByLibreOffice(files, { format = "xlsx", locale = "en-US" } = {}) {
  const [profile, saved] = ["profile", "saved"].map((name) => join(dirname(files[0]), name));
  mkdirSync(join(profile, "user"), { recursive: true });
  writeFileSync(join(profile, "user/registrymodifications.xcu"), settingsFor(locale));
  const args = [
    `-env:UserInstallation=${pathToFileURL(profile)}`,
    "--headless",
    "--convert-to",
    format,
    "--outdir",
    saved,
  ];
  const { error } = spawnSync("soffice", [...args, ...files], { timeout: 900_000 });
  if (error?.code === "ENOENT") throw new Error("This test needs LibreOffice: apt-get install libreoffice-calc");
  if (error) throw error;
  return files.map((file) => readFileSync(join(saved, basename(file).replace(/\w+$/, format.split(":")[0]))));
}

export const resavedByLibreOffice = (...files) => convertedByLibreOffice(files);
