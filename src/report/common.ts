// The parts that several reports share.

import { standardBasis } from "../jobs/algebra-output.js";
import type { AlgebraObject, Extension } from "../jobs/algebras/types.js";
import type { VectorField } from "../jobs/equations/symmetries-types.js";
import { negated } from "../syntax/output/terms.js";
import type { ProblemAsRead } from "../syntax/problems/types.js";
import { withAlgebraNames } from "./algebra-names.js";
import {
  type Block,
  expression,
  expressions,
  type Fact,
  type Formula,
  fact,
  joined,
  list,
  paragraph,
  present,
  type Scope,
  say,
  type Text,
} from "./document.js";

/** The dependent variables as functions of the independent ones. */
export function scopeOf(problem: ProblemAsRead): Scope {
  return Object.fromEntries(problem.dependent.map((name) => [name, problem.independent]));
}

export function declaration(keyword: string, names: readonly string[] | undefined): Fact | undefined {
  return names?.length ? fact(keyword, expressions(names)) : undefined;
}

export function problemAsRead(problem: ProblemAsRead): Block[] {
  const infinitesimals = Object.entries(problem.infinitesimals ?? {}).map(
    ([variable, unknown]) => say`${expression(variable)}: ${expression(unknown)}`,
  );
  const declared = present([
    declaration("independent", problem.independent),
    declaration("dependent", problem.dependent),
    declaration("parameters", problem.parameters),
    declaration("functions", problem.functions),
    declaration("complex", problem.complex),
    infinitesimals.length > 0 && fact("infinitesimals", joined(infinitesimals)),
  ]);
  return [
    list("equations", problem.equations, scopeOf(problem)),
    { kind: "declarations", facts: declared },
    ...(problem.notes ?? []).map((note) => paragraph(readingNote(asSentence(note)))),
  ];
}

/** A note on the reading quotes the user's text as typed. Only the split of a complex unknown is mathematics. */
function readingNote(note: string): Text {
  const [, split, real, imaginary] = /^(\w+ = (\w+) \+ i\*(\w+)), with \2 and \3 real\.$/.exec(note) ?? [];
  return split ? say`${expression(split)}, with ${expression(real)} and ${expression(imaginary)} real.` : [note];
}

export function notes(sentences: readonly string[] = []): Block[] {
  return sentences.map((sentence) => paragraph(withAlgebraNames(asSentence(sentence))));
}

export function aliasesOf(aliases: readonly string[] = []): Fact | undefined {
  return aliases.length > 0 ? fact("Also called", joined(aliases.map(withAlgebraNames))) : undefined;
}

export function asSentence(words: string): string {
  // Any other first word may be a symbol, whose case matters.
  const english = /^(the|there|this|these|its?|in|no|all|every|primes|conditions|parameters|a(?= [a-z]{3})) /;
  const capitalized = english.test(words) ? words[0].toUpperCase() + words.slice(1) : words;
  return /[.!?]$/.test(capitalized) ? capitalized : `${capitalized}.`;
}

export function nonzero(texts: readonly string[], scope?: Scope): Text {
  return joined(texts.map((text) => expression(`${text} != 0`, scope)));
}

export function vanishing(texts: readonly string[], scope?: Scope): Text {
  return joined(texts.map((text) => expression(asEquation(text), scope)));
}

export function asEquation(text: string): string {
  return text.includes("=") ? text : `${text} = 0`;
}

export function assumed(assumptions: readonly string[] = [], advice: Text = []): Block[] {
  return assumptions.length > 0 ? [paragraph(say`This assumes ${nonzero(assumptions)}.${advice}`, "caution")] : [];
}

/** "x = 1, y = 2" */
export function values(record: Readonly<Record<string, string>>, scope?: Scope): Text {
  return joined(Object.entries(record).map(([name, value]) => expression(`${name} = ${value}`, scope)));
}

export function timing(seconds: number | undefined): Block[] {
  return seconds === undefined ? [] : [paragraph(`Computed in ${seconds} seconds.`, "aside")];
}

export function rootOf({ symbol, minimalPolynomial, interval }: Extension): Block {
  const [name, equation] = [expression(symbol), expression(`${minimalPolynomial} = 0`)];
  if (!interval) return paragraph(say`Here ${name} is any root of ${equation}.`);
  const [low, high] = interval.map((bound) => expression(bound));
  return paragraph(say`Here ${name} is the root of ${equation} between ${low} and ${high}.`);
}

export function basisOf(algebra: AlgebraObject): readonly string[] {
  return algebra.basis ?? standardBasis(algebra.dimension ?? 0);
}

export function bracket(text: string): Formula & { kind: "bracket" } {
  const [, left, right, value] = /^\[(.+?), ?(.+?)\] = (.*)$/s.exec(text) ?? [];
  return { kind: "bracket", left, right, value };
}

export function bracketList(algebra: AlgebraObject, variable = "brackets"): Block {
  if (algebra.brackets.length === 0) return paragraph("All brackets are zero.");
  return { kind: "list", variable, items: algebra.brackets.map((text) => ({ formula: bracket(text) })) };
}

/** Above this dimension nobody reads a table, and nearly all of it is zero. */
const LARGEST_TABLE = 20;

export function commutators(algebra: AlgebraObject): Block {
  const basis = basisOf(algebra);
  if (basis.length > LARGEST_TABLE) return bracketList(algebra);
  const rows = basis.map(() => basis.map(() => "0"));
  for (const { left, right, value } of algebra.brackets.map(bracket)) {
    const [i, j] = [basis.indexOf(left), basis.indexOf(right)];
    rows[i][j] = value;
    rows[j][i] = negated(value);
  }
  return { kind: "matrix", variable: "commutators", rows, basis };
}

export function constantsOf(algebra: AlgebraObject): Block[] {
  const constants = algebra.constants ?? {};
  return Object.keys(constants).length > 0 ? [paragraph(say`Here ${values(constants)}.`)] : [];
}

export function algebraAsRead(algebra: AlgebraObject, generators?: readonly VectorField[]): Block[] {
  const basis = basisOf(algebra);
  const declared = present([declaration("basis", basis), declaration("parameters", algebra.parameters)]);
  return [
    bracketList(algebra),
    { kind: "declarations", facts: declared },
    ...constantsOf(algebra),
    ...spannedBy(basis, generators),
  ];
}

/** For the algebra of a differential equation: the symmetry that each basis element stands for. */
function spannedBy(basis: readonly string[], generators: readonly VectorField[] = []): Block[] {
  if (generators.length === 0) return [];
  const items = generators.map((field, i) => ({ label: basis[i], formula: { kind: "field", field } as const }));
  return [paragraph("The basis stands for these symmetries:"), { kind: "list", variable: "generators", items }];
}
