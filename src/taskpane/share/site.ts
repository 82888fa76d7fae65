const OWN_COMPUTER = /^(localhost|.+\.localhost|127\.[\d.]+|\[::1\])$/;

/** Where a colleague can get the add-in: the folder that serves this page, unless only this computer can reach it. */
export function siteOf(page: string): string | undefined {
  const { protocol, hostname, href } = new URL(".", page);
  return protocol.startsWith("http") && !OWN_COMPUTER.test(hostname) ? href : undefined;
}
