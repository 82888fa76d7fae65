// Serves the add-in over HTTPS and, where there is a desktop Excel, sideloads it.
import { spawn, spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { ensureCertificatesAreInstalled } from "office-addin-dev-certs";

/** Run through npx, because it is large and of no use on Linux. */
const SIDELOADER = "office-addin-debugging@7.0.0";
const MANIFEST = "dist/manifest.xml";
const hasDesktopExcel = process.platform === "win32" || process.platform === "darwin";

function sideloader(...args) {
  const env = { ...process.env, TEAMSFX_CLI_TELEMETRY: "false" };
  return spawnSync("npx", ["--yes", SIDELOADER, ...args], { stdio: "inherit", shell: true, env }).status;
}

if (hasDesktopExcel) await ensureCertificatesAreInstalled();

const server = spawn(process.execPath, ["dist/cli/mechcells.mjs", "serve", "--https", "--port", "3000"], {
  stdio: ["ignore", "pipe", "inherit"],
});
server.on("exit", (status) => process.exit(status ?? 0));
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => server.kill());
server.stdout.pipe(process.stdout);
await new Promise((listening) => server.stdout.on("data", (text) => text.includes("https://") && listening()));

const isSideloaded = hasDesktopExcel && sideloader("start", MANIFEST, "desktop", "--app", "excel", "--no-debug") === 0;
console.log(
  isSideloaded
    ? `\nTo take the add-in out of Excel again: npx ${SIDELOADER} stop ${MANIFEST}`
    : `
To use the add-in in Excel on the web:
  1. Open the address above once, and have your browser trust its certificate.
  2. In a workbook, choose Home > Add-ins > More Add-ins > My Add-ins > Upload My Add-in.
  3. Upload ${resolve(MANIFEST)}
  4. If the browser asks whether Excel may reach this computer or your local network, choose Allow.`,
);
