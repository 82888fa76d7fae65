export const XML_HEADER = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Text as XML holds it. Control characters, which XML cannot, take the `_x0007_` form of Office files. */
export function escaped(text: string | number): string {
  return String(text)
    .replace(/[&<>"]/g, (mark) => ENTITIES[mark] ?? mark)
    .replace(/(?![\t\n\r])\p{Cc}/gu, (mark) => `_x${mark.charCodeAt(0).toString(16).padStart(4, "0").toUpperCase()}_`);
}

type Attributes = Readonly<Record<string, string | number | undefined>>;
type Child = string | false | undefined | readonly Child[];

const flattened = (child: Child): string =>
  Array.isArray(child) ? child.map(flattened).join("") : (child as string) || "";

/** An element. Its attributes are escaped; its children are XML already. */
export function element(name: string, attributes: Attributes = {}, ...children: Child[]): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? "" : ` ${key}="${escaped(value)}"`,
  );
  const inner = flattened(children);
  return `<${name}${written.join("")}${inner === "" ? "/>" : `>${inner}</${name}>`}`;
}

/** Adds XML before the first of some markers that the part has, which keeps the order that the schema demands. */
export function insertedBefore(part: string, markers: readonly string[], addition: string): string {
  const places = markers.map((marker) => part.indexOf(marker)).filter((place) => place >= 0);
  if (places.length === 0) throw new Error(`A part of the file lacks ${markers.join(" or ")}`);
  const place = Math.min(...places);
  return part.slice(0, place) + addition + part.slice(place);
}

/** Puts XML in the place of a mark that the library writes. It throws if a new library no longer does. */
export function replacedIn(part: string, mark: RegExp, replacement: string): string {
  if (!mark.test(part)) throw new Error(`A part of the file lacks ${mark.source}`);
  return part.replace(mark, () => replacement);
}
