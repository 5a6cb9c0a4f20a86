import { enforceLimit, enforceMemory } from "../../runtime/job.js";
import { Source } from "../source.js";
import { asWritten } from "./copies.js";
import type { Document, InputKind, Notation } from "./input-kind.js";
import { notationOf } from "./input-kind.js";
import { fromLatex } from "./latex.js";
import { Parser } from "./parser.js";
import { StatementReader } from "./statements.js";
import { fromUnicode } from "./unicode.js";
import { withoutSetUp } from "./worksheets/set-up.js";
import { fromProgramSpellings, withNamedLetters } from "./worksheets/spellings.js";

/** What a dense formula takes once it is read, roughly; the reading benchmark shows the peak. */
const BYTES_PER_CHARACTER = 100;
/** From this length on, the room that trees take matters more than the time to parse them again. */
const LONG_TEXT = 500_000;

/** Parses texts that belong together, such as the entries of a list of equations. */
export function parseDocument(texts: readonly (string | Source)[], inputKind: InputKind): Document {
  const sources = texts.map((text, i) => (typeof text === "string" ? Source.of(text, i + 1) : text));
  const length = sources.reduce((total, source) => total + source.text.length, 0);
  enforceLimit("input", length, "the length of the input");
  enforceMemory(length * BYTES_PER_CHARACTER, "reading this input");
  const copies = sources.map((source) => asWritten(withShortGaps(withoutComments(source))));
  const plain = copies.map((source) => withoutSetUp(withNamedLetters(fromUnicode(source))));
  const textOf = (parts: readonly Source[]) => parts.map(({ text }) => text).join("\n");
  const notation = notationOf(textOf(plain), inputKind, textOf(copies));
  const document = emptyDocument(notation);
  for (const source of plain) {
    const cleaned = withShortGaps(fromLatex(fromProgramSpellings(source, notation)));
    const prepared = (inputKind.prepare ?? withoutConnectives)(cleaned, document);
    const parser = new Parser(prepared, notation);
    if (prepared.text.length > LONG_TEXT) parser.deferTerms();
    new StatementReader(parser, document, inputKind).readAll();
  }
  return document;
}

/** Parses a formula that we printed ourselves, which needs no cleaning. */
export function parsePrinted(text: string): Document {
  const inputKind: InputKind = { name: "scalars", keywords: new Map() };
  const document = emptyDocument(notationOf("", inputKind));
  new StatementReader(new Parser(Source.of(text), document.notation), document, inputKind).readAll();
  return document;
}

function emptyDocument(notation: Notation): Document {
  return { notation, declarations: [], statements: [], defined: new Set(), described: new Map(), notes: new Set() };
}

export function withoutComments(source: Source): Source {
  const comment = /#.*|^[ \t]*(?:%(?!(?:e|pi|i)\b)|\/\/|```).*|[ \t](?:%|\/\/)[ \t]*[A-Za-z]{3}.*/gm;
  return source
    .rewrite(/\r\n?|[\f\v]/g, "\n")
    .rewrite(comment, "")
    .rewrite(/^[ \t]*r?(["`])([^"`\n]*=[^"`\n]*)\1[ \t]*$/gm, ([, , quoted]) => quoted);
}

/** Many rules look past white space, each time anew. */
export function withShortGaps(source: Source): Source {
  return source.rewrite(/\s{100,}/g, ([space]) => (space.includes("\n") ? "\n" : "  "));
}

function withoutConnectives(source: Source): Source {
  return source.rewrite(/(?<=^|[\s,])(?:and|where|with|for(?: all)?)(?=[ \t\n])/g, ";");
}
