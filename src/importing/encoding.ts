import { impossible } from "../common/refusal";
import { t } from "../common/text";
import type { Encoding } from "./form";

const SAMPLE_BYTES = 4096;
/** Loggers pad a file with zeros, and DOS ended one with Ctrl+Z. */
const PADDING = "\0\x1a";

/** A file's text, each line ending in \n alone. What is neither UTF-16 nor valid UTF-8 is taken for Western Windows. */
export function decoded(bytes: Uint8Array, chosen?: Encoding): { text: string; encoding: Encoding } {
  const known = chosen ?? utf16Of(bytes);
  const utf8 = known ? undefined : asUtf8(bytes);
  const encoding = known ?? (utf8 === undefined ? "windows-1252" : "utf-8");
  const padded = utf8 ?? new TextDecoder(encoding).decode(bytes);
  let end = padded.length;
  while (end > 0 && PADDING.includes(padded.charAt(end - 1))) end--;
  const text = padded.slice(0, end);
  if (text.includes("\0")) {
    throw impossible(
      t(
        "it is neither text nor a workbook; export it as .csv, .txt or .xlsx.",
        "não é texto nem pasta de trabalho; exporte-o como .csv, .txt ou .xlsx.",
      ),
    );
  }
  return { text: text.includes("\r") ? text.replace(/\r\r?\n|\r/g, "\n") : text, encoding };
}

/** By its byte order mark, or else by the zero that goes with each ASCII character. */
function utf16Of(bytes: Uint8Array): Encoding | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const isMostlyZero = (parity: number) =>
    sample.filter((byte, i) => byte === 0 && i % 2 === parity).length > sample.length / 4;
  if (isMostlyZero(0) === isMostlyZero(1)) return undefined;
  return isMostlyZero(1) ? "utf-16le" : "utf-16be";
}

function asUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
