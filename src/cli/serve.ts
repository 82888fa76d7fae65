import { Command, InvalidArgumentError } from "commander";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import * as http from "node:http";
import * as https from "node:https";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import sirv from "sirv";
import { ADDRESSED_FILES, BASE_URL, relocated } from "../common/site";
import { BUILD_FOLDER } from "./build-folder";
import { localhostCertificate } from "./certificate";
import { CommandFault } from "./fault";

const LOOPBACK = "127.0.0.1";

export const serveCommand = new Command("serve")
  .description("serve the browser spreadsheet and the add-in's files, to this computer only")
  .option("--port <number>", "the port; 0 takes any free one", readPort, Number(new URL(BASE_URL).port))
  .option("--https", "use HTTPS, which Excel requires")
  .action(async ({ port, https: isSecure }: { port: number; https?: boolean }) => {
    const server = isSecure ? https.createServer(await localhostCertificate()) : http.createServer();
    const url = new URL(`${isSecure ? "https" : "http"}://localhost:${await listen(server, port)}`);
    server.on("request", responder(url));
    console.log(`MechCells is at ${url.href} (Ctrl+C stops it)`);
  });

function readPort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError("Give a number from 0 to 65535.");
  return Number(text);
}

async function listen(server: http.Server, port: number): Promise<number> {
  try {
    await once(server.listen(port, LOOPBACK), "listening");
    return (server.address() as AddressInfo).port;
  } catch (thrown) {
    const { code, message } = thrown as NodeJS.ErrnoException;
    throw new CommandFault(
      `Port ${port} ${code === "EADDRINUSE" ? "is in use" : `cannot be used (${message})`}. Give another with --port.`,
    );
  }
}

function responder(url: URL): http.RequestListener {
  // `dev` looks at the folder anew for each request, so that a rebuild needs no restart.
  const sendFile = sirv(BUILD_FOLDER, { dev: true, etag: true });

  return (request, response) => {
    if (request.method !== "GET" && request.method !== "HEAD") {
      response.writeHead(405, { Allow: "GET, HEAD" }).end();
      return;
    }
    // Excel on the web fetches the metadata from its own origin.
    response.setHeader("Access-Control-Allow-Origin", "*");
    // sirv throws on a range that runs backwards, and no file here is worth sending in parts.
    delete request.headers.range;
    const name = request.url?.slice(1).split("?")[0] ?? "";
    if (ADDRESSED_FILES.includes(name)) void sendAddressed(name, url, response);
    else sendFile(request, response);
  };
}

/** The manifest and the metadata point to the address at which they are served. */
async function sendAddressed(name: string, url: URL, response: http.ServerResponse): Promise<void> {
  try {
    const text = relocated(await readFile(join(BUILD_FOLDER, name), "utf8"), url);
    const type = name.endsWith(".xml") ? "application/xml" : "application/json";
    response.writeHead(200, { "Content-Type": `${type}; charset=utf-8`, "Cache-Control": "no-cache" }).end(text);
  } catch {
    response.writeHead(404).end();
  }
}
