// Opens an .xlsx file, once its zip is known to be safe to unpack.
import { convertBinary } from "@borgar/xlsx-convert";
import { Unzip, UnzipInflate, unzipSync, zipSync } from "fflate";
import { Refusal, impossible } from "../common/refusal";
import { t } from "../common/text";
import { FILE_LIMITS, MEGABYTE } from "./limits";

export type OpenedWorkbook = Awaited<ReturnType<typeof convertBinary>>;

const most = FILE_LIMITS.unpacked / MEGABYTE;
const DAMAGED = t(
  "it is damaged, or is no .xlsx workbook; save it again from its program.",
  "está danificado ou não é uma pasta de trabalho .xlsx; salve-o de novo no programa de origem.",
);
const LOCKED = t(
  "it has a password, or is an old .xls file; save it as .xlsx without a password.",
  "tem senha ou é um arquivo .xls antigo; salve-o como .xlsx sem senha.",
);
const TOO_LARGE = t(
  `it unpacks to more than ${most} MB; save the data as .csv.`,
  `descompactado, passa de ${most} MB; salve os dados como .csv.`,
);

/** Deflate packs a thousand to one at most, so a piece of this size cannot overshoot the limit by much. */
const PIECE_BYTES = 16_384;

export async function openXlsx(bytes: Uint8Array): Promise<OpenedWorkbook> {
  // Office keeps an encrypted workbook in the container of its old formats.
  if (bytes[0] === 0xd0) throw impossible(LOCKED);
  try {
    // The converter gets a zip of what was measured, and so has nothing left to inflate.
    const stored = zipSync(unpacked(bytes), { level: 0 });
    if (!hasChecksumsOf(bytes, stored)) throw impossible(DAMAGED);
    return await convertBinary(stored.buffer as ArrayBuffer, "workbook.xlsx", { skipStyledEmptyCells: true });
  } catch (thrown) {
    throw thrown instanceof Refusal ? thrown : impossible(DAMAGED);
  }
}

const SIGNATURES = { file: 0x04034b50, directoryEntry: 0x02014b50 };

/** Neither library checks a zip's sums, and one changed byte may be another figure. Packing has calculated them anew. */
function hasChecksumsOf(original: Uint8Array, stored: Uint8Array): boolean {
  const wordsOf = ({ buffer, byteOffset, length }: Uint8Array) => new DataView(buffer, byteOffset, length);
  const [before, after] = [wordsOf(original), wordsOf(stored)];
  const stated = new Set<number>();
  for (let at = 0; at + 20 <= original.length; at++)
    if (before.getUint32(at, true) === SIGNATURES.directoryEntry) stated.add(before.getUint32(at + 16, true));
  for (let at = 0; after.getUint32(at, true) === SIGNATURES.file;) {
    if (!stated.has(after.getUint32(at + 14, true))) return false;
    at += 30 + after.getUint32(at + 18, true) + after.getUint16(at + 26, true) + after.getUint16(at + 28, true);
  }
  return true;
}

function unpacked(bytes: Uint8Array): Record<string, Uint8Array> {
  let total = 0;
  const count = (size: number) => {
    total += size;
    if (total > FILE_LIMITS.unpacked) throw impossible(TOO_LARGE);
    return true;
  };
  // The sizes that a zip states may be false, so it is first unpacked piece by piece, and nothing is kept.
  const measuring = new Unzip((file) => {
    file.ondata = (fault, piece) => {
      if (fault) throw fault;
      count(piece.length);
    };
    file.start();
  });
  measuring.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += PIECE_BYTES)
    measuring.push(bytes.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= bytes.length);
  total = 0;
  return unzipSync(bytes, { filter: ({ size, originalSize }) => count(Math.max(size, originalSize)) });
}
