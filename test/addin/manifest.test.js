// Microsoft's validator needs the network, and its old schemas miss what matters, so the rules are checked here.
import { JSDOM } from "jsdom";
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { PRODUCT } from "../../src/common/product";
import { BASE_URL } from "../../src/common/site";

const { document } = new JSDOM(readFileSync("dist/manifest.xml", "utf8"), { contentType: "text/xml" }).window;

const all = (tag) => [...document.getElementsByTagName(tag)];
const childrenOf = (element) => [...element.children].map(({ tagName }) => tagName);
const attribute = (name) => (element) => element.getAttribute(name);
const textsOf = (element) => [element.getAttribute("DefaultValue"), ...[...element.children].map(attribute("Value"))];
const resources = all("Resources")[0].querySelectorAll("[id]");

it("is read by Microsoft's parser, with the product's id and version", () => {
  const script = `require("office-addin-manifest").OfficeAddinManifest.readManifestFile("dist/manifest.xml")
    .then((info) => console.log(JSON.stringify(info)))`;
  expect(JSON.parse(execFileSync(process.execPath, ["-e", script]))).toMatchObject({
    id: PRODUCT.id,
    version: PRODUCT.manifestVersion,
    officeAppType: "TaskPaneApp",
    hosts: ["Workbook"],
  });
  expect(PRODUCT.manifestVersion).toMatch(/^[1-9]\d{0,4}(\.\d{1,5}){3}$/);
});

it("has its elements in the schema's order, and no namespace for the functions", () => {
  expect(childrenOf(document.documentElement).join(" ")).toBe(
    "Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl " +
      "Hosts Requirements DefaultSettings Permissions VersionOverrides",
  );
  expect(childrenOf(all("Host")[1])).toEqual(["Runtimes", "AllFormFactors", "DesktopFormFactor"]);
  expect(childrenOf(all("ExtensionPoint")[0])).toEqual(["Script", "Page", "Metadata"]);
  expect(childrenOf(all("Control")[0])).toEqual(["Label", "Supertip", "Icon", "Action"]);
  expect(childrenOf(all("Resources")[0])).toEqual(["bt:Images", "bt:Urls", "bt:ShortStrings", "bt:LongStrings"]);
});

it("runs the functions and the pane in one shared runtime", () => {
  const users = [all("Runtime")[0], all("FunctionFile")[0], all("Page")[0].children[0], all("Action")[0].children[0]];
  expect(new Set(users.map(attribute("resid"))).size).toBe(1);
  expect(all("Runtime")[0].getAttribute("lifetime")).toBe("long");
  expect(all("Set").map(attribute("Name"))).toContain("SharedRuntime");
  expect(readFileSync("dist/taskpane.html", "utf8")).toMatch(
    /office\.js"><\/script>[^]*<script src="functions\.js"><\/script>/,
  );
});

it("defines each resid once, in at most 32 characters, and nothing unused", () => {
  const defined = [...resources].map(attribute("id"));
  const used = new Set([...document.querySelectorAll("[resid]")].map(attribute("resid")));
  expect(defined.toSorted()).toEqual([...used].sort());
  expect(defined.filter((id) => id.length > 32)).toEqual([]);
});

it("keeps its texts within their limits", () => {
  const outside = (elements, most) => elements.flatMap(textsOf).filter(({ length }) => length < 1 || length > most);
  expect(outside([...all("bt:ShortStrings")[0].children, ...all("DisplayName")], 125)).toEqual([]);
  expect(outside([...all("bt:LongStrings")[0].children, all("Description")[0]], 250)).toEqual([]);
});

it("points only to files of the build", () => {
  const urls = [...document.querySelectorAll("[DefaultValue]")].flatMap(textsOf).filter((text) => text.includes("://"));
  expect(urls).toContain(`${BASE_URL}/functions.pt-BR.json`);
  expect(urls.filter((url) => !existsSync(url.replace(BASE_URL, "dist")))).toEqual([]);
});

it.each([16, 32, 64, 80])("has a PNG icon of %i pixels", (size) => {
  const png = readFileSync(`dist/assets/icon-${size}.png`);
  expect([png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(["PNG", size, size]);
});
