import { X509Certificate } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

/**
 * Microsoft's development certificate for localhost, which all Office add-ins on a machine share. It is made anew if
 * it is missing or has expired. Having the system trust it is left to the user.
 */
export async function localhostCertificate(): Promise<{ cert: Buffer; key: Buffer }> {
  const folder = join(homedir(), ".office-addin-dev-certs");
  const [authority, cert, key] = [join(folder, "ca.crt"), join(folder, "localhost.crt"), join(folder, "localhost.key")];
  if (!existsSync(key) || !isValid(cert)) {
    const { generateCertificates } = await import("office-addin-dev-certs");
    await generateCertificates(authority, cert, key);
    // That command replaces a certificate that is not yet trusted, and this server would go on with the old one.
    console.error(
      "Made a certificate for localhost. To trust it, run `npx office-addin-dev-certs install`, then start the server again.",
    );
  }
  return { cert: readFileSync(cert), key: readFileSync(key) };
}

function isValid(file: string): boolean {
  return existsSync(file) && Date.parse(new X509Certificate(readFileSync(file)).validTo) > Date.now();
}
