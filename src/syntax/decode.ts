import { InputError } from "../runtime/errors.js";

/** The characters 0x80 to 0x9f of Windows-1252. Node's own decoder takes them for control characters. */
const WINDOWS_1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

/** The text of a file in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else in Windows-1252. */
export function decode(bytes: Uint8Array): string {
  const text = decodeWide(bytes) ?? decodeNarrow(bytes);
  if (text.includes("\0")) {
    throw new InputError("this is not a text file", undefined, "text in UTF-8, UTF-16 or Windows-1252");
  }
  return text.replace(/^\ufeff+/, "");
}

function decodeWide(bytes: Uint8Array): string | undefined {
  const startsWith = (...mark: number[]) => mark.every((byte, i) => bytes[i] === byte);
  if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff)) return decodeUtf32(bytes, bytes[0] !== 0);
  // Without a mark, the zero bytes of the ASCII characters show the byte order.
  const zeros = [0, 0];
  bytes.subarray(0, 4096).forEach((byte, i) => {
    if (byte === 0) zeros[i % 2]++;
  });
  const isMarked = startsWith(0xff, 0xfe) || startsWith(0xfe, 0xff);
  if (!isMarked && Math.max(...zeros) * 8 <= Math.min(bytes.length, 4096)) return undefined;
  const isLittleEndian = isMarked ? bytes[0] === 0xff : zeros[1] > zeros[0];
  return new TextDecoder(isLittleEndian ? "utf-16le" : "utf-16be").decode(bytes);
}

function decodeUtf32(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const characterAt = (i: number) => String.fromCodePoint(Math.min(view.getUint32(4 * i, isLittleEndian), 0x10ffff));
  return Array.from({ length: bytes.length >> 2 }, (_, i) => characterAt(i)).join("");
}

function decodeNarrow(bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("latin1")
      .decode(bytes)
      .replace(/[\x80-\x9f]/g, (sign) => WINDOWS_1252[sign.charCodeAt(0) - 0x80]);
  }
}
