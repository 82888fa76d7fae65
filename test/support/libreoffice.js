import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";

/** By default LibreOffice keeps a file's cached values, right or wrong. */
const ALWAYS_RECALCULATE = `<?xml version="1.0" encoding="UTF-8"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
  <item oor:path="/org.openoffice.Office.Calc/Formula/Load">
    <prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop>
  </item>
</oor:items>`;

/** Has LibreOffice open, recalculate and save some files of one folder, and gives the bytes that it saved. */
export function resavedByLibreOffice(...files) {
  const [profile, saved] = ["profile", "saved"].map((name) => join(dirname(files[0]), name));
  mkdirSync(join(profile, "user"), { recursive: true });
  writeFileSync(join(profile, "user/registrymodifications.xcu"), ALWAYS_RECALCULATE);
  const args = [
    `-env:UserInstallation=${pathToFileURL(profile)}`,
    "--headless",
    "--convert-to",
    "xlsx",
    "--outdir",
    saved,
    ...files,
  ];
  const { error } = spawnSync("soffice", args, { timeout: 900_000 });
  if (error?.code === "ENOENT") throw new Error("This test needs LibreOffice: apt-get install libreoffice-calc");
  if (error) throw error;
  return files.map((file) => readFileSync(join(saved, basename(file))));
}
