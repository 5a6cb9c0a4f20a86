import { expect, test } from "vitest";
import { decode } from "../../src/syntax/decode.js";
import { refusalOf } from "./support.js";

const TEXT = "y’’ – y² = 0\r\n";

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`)],
  ["UTF-16LE", Buffer.from(TEXT, "utf16le")],
  ["UTF-16BE", Buffer.from(TEXT, "utf16le").swap16()],
  ["UTF-16LE with a mark", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
  ["UTF-16BE with a mark", Buffer.from(`\ufeff${TEXT}`, "utf16le").swap16()],
  ["UTF-32 with a mark", new Uint8Array(Uint32Array.from(`\ufeff${TEXT}`, (sign) => sign.charCodeAt(0)).buffer)],
  ["Windows-1252", Buffer.from("y\x92\x92 \x96 y\xb2 = 0\r\n", "latin1")],
])("decodes %s", (_, bytes) => expect(decode(bytes)).toBe(TEXT));

test("refuses a file that is not text", () => {
  expect(refusalOf(() => decode(Buffer.from("PK\x03\x04\0 and the rest of an archive"))).message).toContain(
    "not a text file",
  );
});
