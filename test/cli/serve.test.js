import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import * as http from "node:http";
import * as https from "node:https";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { relocated } from "../../src/common/site";
import { mechcells, serve } from "../support/command";

/** Sends the path as it is written; `fetch` would resolve its dots first. */
function request(url, path, options) {
  return new Promise((resolve, reject) => {
    const client = url.startsWith("https") ? https : http;
    const respond = async (response) =>
      resolve({ status: response.statusCode, headers: response.headers, body: await text(response) });
    client
      .request(url, { path, agent: false, ...options }, respond)
      .on("error", reject)
      .end();
  });
}

describe("mechcells serve", () => {
  let server;
  beforeAll(async () => (server = await serve()));
  afterAll(() => server.stop());

  it("gives the spreadsheet at / and the add-in's files", async () => {
    expect((await request(server.url, "/")).body).toContain('id="sheet"');
    expect((await request(server.url, "/functions.js?v=1")).body).toBe(readFileSync("dist/functions.js", "utf8"));
  });

  it.each(["functions.json", "functions.pt-BR.json"])("lets any origin read %s", async (file) => {
    const { headers, body } = await request(server.url, `/${file}`);
    expect(headers["access-control-allow-origin"]).toBe("*");
    expect(JSON.parse(body).functions[0].helpUrl.startsWith(server.url)).toBe(true);
  });

  it.each([
    "/../package.json",
    "/%2e%2e/package.json",
    "/..%2fpackage.json",
    "/..\\package.json",
    "/assets/../../package.json",
    "/%00",
    "/%zz",
    "/assets/",
  ])("has nothing at %s", async (path) =>
    expect(await request(server.url, path)).toMatchObject({ status: 404, body: "" }),
  );

  it("only reads, and outlives a senseless range", async () => {
    expect((await request(server.url, "/", { method: "PUT" })).status).toBe(405);
    expect((await request(server.url, "/", { headers: { range: "bytes=9-1" } })).status).toBe(200);
  });

  it("says when its port is taken, or is no port", () => {
    const { port } = new URL(server.url);
    expect(mechcells("serve", "--port", port)).toMatchObject({
      status: 1,
      stderr: `Port ${port} is in use. Give another with --port.\n`,
    });
    expect(mechcells("serve", "--port", "70000")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("0 to 65535"),
    });
  });
});

it("serves HTTPS with a certificate for localhost, and a manifest for its own port", async () => {
  const home = mkdtempSync(join(tmpdir(), "mechcells-"));
  const server = await serve({ args: ["--https"], env: { HOME: home, USERPROFILE: home } });
  try {
    const ca = readFileSync(join(home, ".office-addin-dev-certs", "ca.crt"));
    expect((await request(server.url, "/manifest.xml", { ca })).body).toContain(`"${server.url}taskpane.html"`);
    expect(server.errors()).toMatch(/dev-certs install.*then start the server again/);
  } finally {
    await server.stop();
    rmSync(home, { recursive: true });
  }
});

it("moves the build's addresses under a sub-path", () => {
  const moved = relocated('"https://localhost:3000/functions.js"', new URL("https://example.org/r&d $$/"));
  expect(moved).toBe('"https://example.org/r%26d%20$$/functions.js"');
});
