// Walks over the raw tree. They run several times over every input, so they allocate only for what changes.

import { spend } from "../../runtime/job.js";
import type { Atom, Factor, Mark, Phrase, Term } from "./tree.js";

const NO_PHRASES: readonly Phrase[] = [];

export function phrasesIn(atom: Atom): readonly Phrase[] {
  if (atom.kind === "group") return atom.items;
  if (atom.kind === "fraction") return [atom.above, atom.below];
  if (atom.kind === "sign") return [atom.argument];
  return atom.kind === "derivative" && atom.operand ? [atom.operand] : NO_PHRASES;
}

/** Calls `visit` on every factor, with the one after it. `inBareExponent` holds for the n of u^n_x. */
export function eachFactor(
  phrase: Phrase,
  visit: (factor: Factor, next: Factor | undefined, inBareExponent: boolean) => void,
  inBareExponent = false,
): void {
  for (const { factors } of phrase) {
    spend(factors.length);
    for (let i = 0; i < factors.length; i++) {
      visit(factors[i], factors[i + 1], inBareExponent);
      for (const inner of phrasesIn(factors[i].atom)) eachFactor(inner, visit);
      for (const mark of factors[i].marks) if (mark.kind === "power") eachFactor(mark.exponent, visit, mark.bare);
    }
  }
}

export function someFactor(phrase: Phrase, test: (factor: Factor) => boolean): boolean {
  let found = false;
  eachFactor(phrase, (factor) => {
    found ||= test(factor);
  });
  return found;
}

/** Gives the factors that stand for `factor`, or undefined to keep it. */
export type Respelling = (factor: Factor, next: Factor | undefined) => readonly Factor[] | undefined;

/** The phrase with its factors replaced, innermost first. What does not change is shared. */
export function respelled(phrase: Phrase, respell: Respelling): Phrase {
  const inPhrase = (inner: Phrase): Phrase => mapSharing(inner, inTerm);
  const inMark = (mark: Mark): Mark => {
    if (mark.kind !== "power") return mark;
    const exponent = inPhrase(mark.exponent);
    return exponent === mark.exponent ? mark : { ...mark, exponent };
  };
  const inFactor = (factor: Factor): Factor => {
    const atom = withPhrases(factor.atom, inPhrase);
    const marks = mapSharing(factor.marks, inMark);
    return atom === factor.atom && marks === factor.marks ? factor : { ...factor, atom, marks };
  };
  const inTerm = (term: Term): Term => {
    spend(term.factors.length);
    let changed: Factor[] | undefined;
    for (let i = 0; i < term.factors.length; i++) {
      const factor = inFactor(term.factors[i]);
      const replacements = respell(factor, term.factors[i + 1]);
      if (replacements || factor !== term.factors[i]) changed ??= term.factors.slice(0, i);
      changed?.push(...(replacements ?? [factor]));
    }
    return changed ? { negative: term.negative, factors: changed.slice() } : term;
  };
  return inPhrase(phrase);
}

function withPhrases(atom: Atom, change: (phrase: Phrase) => Phrase): Atom {
  const before = phrasesIn(atom);
  const after = mapSharing(before, change);
  if (after === before) return atom;
  if (atom.kind === "group") return { ...atom, items: after };
  if (atom.kind === "fraction") return { ...atom, above: after[0], below: after[1] };
  if (atom.kind === "sign") return { ...atom, argument: after[0] };
  return atom.kind === "derivative" ? { ...atom, operand: after[0] } : atom;
}

function mapSharing<T>(items: readonly T[], change: (item: T) => T): readonly T[] {
  let changed: T[] | undefined;
  for (let i = 0; i < items.length; i++) {
    const item = change(items[i]);
    if (item === items[i]) continue;
    changed ??= items.slice();
    changed[i] = item;
  }
  return changed ?? items;
}
