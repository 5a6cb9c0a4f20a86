import type { Place } from "../runtime/errors.js";
import { enforceLimit, spend } from "../runtime/job.js";

/** The place of a fault that belongs to the text as a whole. */
export const START_OF_TEXT: Place = { line: 1, column: 1 };

/** Where a rewritten text came from: the piece that starts at `starts[i]` began at `origins[i]` in `parent`. */
interface Origin {
  readonly parent: Source;
  readonly starts: ArrayLike<number>;
  readonly origins: ArrayLike<number>;
}

/** Copied pieces and replacements alternate. All of a replacement comes from where the replaced text began. */
function originOf(offset: number, { starts, origins }: Origin): number {
  let [piece, after] = [0, starts.length];
  while (after - piece > 1) {
    const middle = (piece + after) >> 1;
    if (starts[middle] <= offset) piece = middle;
    else after = middle;
  }
  return origins[piece] + (piece % 2 === 1 ? 0 : offset - starts[piece]);
}

/** `text` takes the place of the characters from `start` up to `end`. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

const LONGEST_QUOTE = 60;

/** A text that can be rewritten step by step and still name places in what the user typed. */
export class Source {
  private constructor(
    readonly text: string,
    private readonly firstLine: number,
    private readonly origin?: Origin,
  ) {}

  /** An entry of a list counts as the line of that number. */
  static of(text: string, firstLine = 1): Source {
    enforceLimit("input", text.length, "the length of the input");
    return new Source(text.replace(/^\ufeff/, ""), firstLine);
  }

  at(offset: number): Place {
    return new Spot(this, offset);
  }

  stretch(start: number, end: number): Stretch {
    return new Stretch(this, start, end);
  }

  slice(start: number, end?: number): Source {
    return new Source(this.text.slice(start, end), this.firstLine, { parent: this, starts: [0], origins: [start] });
  }

  /** The text with each match of the global `pattern` replaced. */
  rewrite(pattern: RegExp, replacement: string | ((match: RegExpExecArray, place: Place) => string)): Source {
    // Most rules apply to few texts, and a search is much cheaper than an iterator.
    if (this.text.search(pattern) < 0) return this;
    const editFor = (match: RegExpExecArray): Edit => ({
      start: match.index,
      end: match.index + match[0].length,
      text: typeof replacement === "string" ? replacement : replacement(match, this.at(match.index)),
    });
    const matches = this.text.matchAll(pattern);
    return this.edited(
      (function* () {
        for (const match of matches) yield editFor(match);
      })(),
    );
  }

  /** The text with these changes, which come in order and do not overlap. */
  edited(edits: Iterable<Edit>): Source {
    const pieces: string[] = [];
    const starts = [0];
    const origins = [0];
    let copied = 0;
    let length = 0;
    for (const { start, end, text } of edits) {
      spend(1);
      if (text.length === end - start && this.text.startsWith(text, start)) continue;
      pieces.push(this.text.slice(copied, start), text);
      length += start - copied;
      starts.push(length, length + text.length);
      length += text.length;
      copied = end;
      origins.push(start, end);
    }
    if (pieces.length === 0) return this;
    const origin = { parent: this, starts: Int32Array.from(starts), origins: Int32Array.from(origins) };
    return new Source(pieces.join("") + this.text.slice(copied), this.firstLine, origin);
  }

  /** A part of this text as the user typed it, shortened for a note. */
  quote(start: number, end: number): string {
    if (this.origin) return this.origin.parent.quote(originOf(start, this.origin), originOf(end, this.origin));
    const typed = this.text.slice(start, Math.min(end, start + 4 * LONGEST_QUOTE));
    const words = typed.replace(/\s+/g, " ").replace(/^[\s$,;]+|[\s$,;:.&]+$/g, "");
    return `"${words.length > LONGEST_QUOTE ? `${words.slice(0, LONGEST_QUOTE)}...` : words}"`;
  }

  locate(offset: number): Required<Place> {
    if (this.origin) return this.origin.parent.locate(originOf(offset, this.origin));
    let line = this.firstLine;
    let lineStart = 0;
    for (const lineEnd of this.text.slice(0, offset).matchAll(/\r\n?|\n/g)) {
      line++;
      lineStart = lineEnd.index + lineEnd[0].length;
    }
    const excerpt = this.text.slice(lineStart).split(/[\r\n]/, 1)[0];
    return { line, column: offset - lineStart + 1, excerpt };
  }
}

/** Lines are counted only when an error asks for them. */
class Spot implements Place {
  constructor(
    protected readonly source: Source,
    protected readonly offset: number,
  ) {}

  get line(): number {
    return this.source.locate(this.offset).line;
  }

  get column(): number {
    return this.source.locate(this.offset).column;
  }

  get excerpt(): string {
    return this.source.locate(this.offset).excerpt;
  }
}

/** A part of a text, which is cut out only when a rule or a note asks for it. */
export class Stretch extends Spot {
  constructor(
    source: Source,
    start: number,
    private readonly end: number,
  ) {
    super(source, start);
  }

  /** As the grammar sees it. */
  get text(): string {
    return this.source.text.slice(this.offset, this.end);
  }

  /** As the user typed it, in quotation marks. */
  get quoted(): string {
    return this.source.quote(this.offset, this.end);
  }
}
