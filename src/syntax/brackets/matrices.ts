// A list of square matrices, as LaTeX and the programs write them.

import { InputError } from "../../runtime/errors.js";
import { withoutComments } from "../grammar/document.js";
import { piecesOf } from "../grammar/outline.js";
import { guardDimension } from "../guards.js";
import { Source } from "../source.js";

export interface WrittenMatrix {
  /** What stands before its equals sign. */
  readonly name: string | undefined;
  /** The text of each entry, with any factor of the matrix. */
  readonly rows: readonly (readonly string[])[];
}

const LATEX = String.raw`\\begin\{(?:[pbB]?(?:small)?matrix\}|array\}\s*\{[lcr]+\})([^]{0,99999}?)\\end\{\w+\}`;
const SQUARE_ROW = String.raw`\[(?:[^[\];]|(?<=[A-Za-z])\[[^[\]]*\])+\]`;
const CURLY_ROW = String.raw`\{[^{};]+\}`;
const MATRIX = new RegExp(
  String.raw`${LATEX}|\[(\s*${SQUARE_ROW}(?:[\s,]*${SQUARE_ROW})+\s*)\]|\{(\s*${CURLY_ROW}(?:\s*,\s*${CURLY_ROW})+\s*)\}|\[([^[\];=]+(?:;[^[\];=]+)+);?\]`,
  "g",
);

/** What frames a matrix or the list, and says nothing. */
const FRAME =
  /\\(?:left|right|[Bb]igg?[lr]?)\s*(?:[()[\].]|\\[{}]|\\[lr]angle)|\\(?:begin|end)\{\w+\*?\}|\\[lr]angle|\\[{}[\] ,;!]|[$&⟨⟩]|(?:\w+\.)?\b(?:[mM]atrix|array)\((?:QQ,|ZZ,)?|\bspan\b/g;
const SEPARATOR = /[,;\n]|\\q?quad|\\\\|(?:\\text\{\s*)?\band\b\s*\}?/;

/** The matrices of a text, if it holds any. What else it holds must be their names and factors. */
export function readMatrices(input: string): WrittenMatrix[] | undefined {
  if (
    !/\[\s*\[|\{\s*\{[^{}]*,|matrix\}|\{array\}|\[[^[\]=]{1,999};/.test(input) ||
    /\bD\[|==|'\[|\\partial|\\dot\b/.test(input)
  )
    return undefined;
  const source = withoutComments(Source.of(input));
  const { text } = source;
  const found = [...text.matchAll(MATRIX)].filter((match) => !/[=']/.test(match[0]));
  if (found.length === 0) return undefined;
  guardDimension(found.length);
  const gaps = [0, ...found.map(({ index, 0: matrix }) => index + matrix.length)].map((start, i) => {
    const pieces = text.slice(start, found[i]?.index).replace(FRAME, " ").replace(/=\s+/g, "=").split(SEPARATOR);
    return {
      start,
      pieces: pieces.map((piece) =>
        piece.replace(/^[\s)\]}>]+|[\s.]+$|^\s*(?:\w+\s*=)?\s*[[{<]+(?=[^\]}]*$)/g, "").trim(),
      ),
    };
  });
  const refusal = (offset: number) =>
    new InputError(
      "between matrices only their names and factors are read",
      source.at(offset),
      "a comma or a line end",
    );
  return found.map((match, i) => {
    const [before, after] = [gaps[i].pieces, gaps[i + 1].pieces];
    const head = before[before.length - 1];
    const divisor = /^[/*]\s*[\w.]+$/.test(after[0]) ? after[0] : "";
    const isRunOn = i > 0 && before.length === 1 && head !== "" && !head.includes("=");
    const strays = [
      ...before.slice(i > 0 ? 1 : 0, -1),
      ...(after.length > 1 || !found[i + 1] ? [after[0].slice(divisor.length)] : []),
    ];
    if (isRunOn || strays.some(Boolean) || (!found[i + 1] && after.slice(1).some(Boolean)))
      throw refusal(gaps[isRunOn || strays.length === 0 ? i : i + 1].start);
    const [, name, factor] = /^(?:([^=]+?)\s*:?=)?\s*([^=]*?)[\s*]*$/.exec(head) ?? [];
    if (factor === undefined) throw refusal(gaps[i].start);
    const rows = rowsOf(match);
    const size = rowsOf(found[0]).length;
    if (rows.length !== size || rows.some(({ length }) => length !== size)) {
      throw new InputError(
        `this matrix is not ${size} by ${size}, as each must be`,
        source.at(match.index),
        "square matrices of one size",
      );
    }
    const scaled = (entry: string) =>
      `(${factor === "-" ? "-1" : factor || "1"})*(${entry})${divisor}`.replace(
        /(?<![\w.])(\d+(?:\.\d*)?)[ji]\b/g,
        "$1*i",
      );
    return { name, rows: rows.map((row) => row.map(scaled)) };
  });
}

function rowsOf([, latex, square, curly, matlab]: RegExpExecArray): string[][] {
  const cut = (text: string, separator: RegExp) =>
    piecesOf(text, { start: 0, end: text.length }, separator).map(({ start, end }) => text.slice(start, end));
  // Without commas, spaces separate the entries.
  const entriesOf = (row: string) =>
    cut(row.replace(/["']/g, ""), row.includes(",") ? /,/ : /(?<![-+*/])\s(?![-+] |[*/])/);
  if (latex !== undefined) {
    const rows = latex.split(/\\\\|\\cr\b/).filter((row) => row.trim());
    return rows.map((row) => row.split("&").map((entry) => entry.trim() || "0"));
  }
  if (matlab !== undefined) return cut(matlab, /;/).map(entriesOf);
  return cut(square ?? curly, /[,\s]/).map((row) => entriesOf(row.slice(1, -1)));
}
