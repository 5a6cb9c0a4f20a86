import type { Place } from "../runtime/errors.js";
import { enforceLimit, spend } from "../runtime/job.js";

/** The place of a fault that belongs to the text as a whole. */
export const START_OF_TEXT: Place = { line: 1, column: 1 };

/** Where a rewritten text came from: the piece that starts at `starts[i]` began at `origins[i]` in `parent`. */
interface Origin {
  readonly parent: Source;
  readonly starts: readonly number[];
  readonly origins: readonly number[];
}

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

  slice(start: number, end?: number): Source {
    return new Source(this.text.slice(start, end), this.firstLine, { parent: this, starts: [0], origins: [start] });
  }

  /** The text with each match of the global `pattern` replaced. */
  rewrite(pattern: RegExp, replacement: string | ((match: RegExpMatchArray, place: Place) => string)): Source {
    // Most rules apply to few texts, and a search is much cheaper than an iterator.
    if (this.text.search(pattern) < 0) return this;
    const pieces: string[] = [];
    const starts = [0];
    const origins = [0];
    let copied = 0;
    let length = 0;
    for (const match of this.text.matchAll(pattern)) {
      spend(1);
      const text = typeof replacement === "string" ? replacement : replacement(match, this.at(match.index));
      if (text === match[0]) continue;
      pieces.push(this.text.slice(copied, match.index), text);
      length += match.index - copied;
      starts.push(length, length + text.length);
      length += text.length;
      copied = match.index + match[0].length;
      origins.push(match.index, copied);
    }
    if (pieces.length === 0) return this;
    return new Source(pieces.join("") + this.text.slice(copied), this.firstLine, { parent: this, starts, origins });
  }

  locate(offset: number): Required<Place> {
    if (this.origin) {
      const { parent, starts, origins } = this.origin;
      const piece = starts.findLastIndex((start) => start <= offset);
      const isReplacement = piece % 2 === 1;
      return parent.locate(origins[piece] + (isReplacement ? 0 : offset - starts[piece]));
    }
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
    private readonly source: Source,
    private readonly offset: number,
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
