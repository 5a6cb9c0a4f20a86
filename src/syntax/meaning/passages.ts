// The phrases of a text as each step of drafting has left them.

import { DeferredTerm, type Phrase } from "../grammar/tree.js";
import { type Respelling, respelled } from "../grammar/walk.js";

/** So many terms of a long text exist as trees at one time. */
const TERMS_AT_ONCE = 200;

/**
 * A short text is respelled once. Of a long one no tree is kept: whoever goes through it gets a few terms at a time,
 * parsed and respelled anew.
 */
export class Passages implements Iterable<Phrase> {
  private readonly isLong: boolean;

  constructor(
    private readonly phrases: readonly Phrase[],
    private readonly pending: readonly Respelling[] = [],
  ) {
    this.isLong = phrases.some((phrase) => phrase.some((term) => term instanceof DeferredTerm));
  }

  respelled(respell: Respelling | undefined): Passages {
    if (!respell) return this;
    if (this.isLong) return new Passages(this.phrases, [...this.pending, respell]);
    return new Passages(this.phrases.map((phrase) => respelled(phrase, respell)));
  }

  /** The terms of one phrase, in runs. */
  *of(index: number): Generator<Phrase> {
    const phrase = this.phrases[index];
    if (!this.isLong) yield phrase;
    for (let start = 0; this.isLong && start < phrase.length; start += TERMS_AT_ONCE) {
      const terms = phrase.slice(start, start + TERMS_AT_ONCE).map(({ negative, factors }) => ({ negative, factors }));
      yield this.pending.reduce<Phrase>((run, respell) => respelled(run, respell), terms);
    }
  }

  *[Symbol.iterator](): Generator<Phrase> {
    for (let index = 0; index < this.phrases.length; index++) yield* this.of(index);
  }
}
