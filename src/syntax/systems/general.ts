// Polynomials in any notation, read by the grammar and then expanded.

import { Fraction } from "../../poly/fraction.js";
import type { Monomial } from "../../poly/monomial.js";
import { Poly } from "../../poly/poly.js";
import { InputError, type Place } from "../../runtime/errors.js";
import { compareNames } from "../alphabet.js";
import { exprToFraction } from "../expand.js";
import { type Expr, number } from "../expression.js";
import type { Document } from "../grammar/input-kind.js";
import type { Statement } from "../grammar/tree.js";
import { eachFactor } from "../grammar/walk.js";
import { ambiguity, Context, declaring } from "../meaning/context.js";
import { difference } from "../meaning/draft.js";
import { draftOnDemand } from "../meaning/drafting.js";
import { usageIn } from "../meaning/name-usage.js";
import { sidesOf } from "../meaning/reading.js";
import { print } from "../output/print.js";
import { type Conditions, readConditions } from "./conditions.js";
import { indexing, type Ring, zeroDenominator } from "./ring.js";

const LABEL = /^([fgh]|[fghpFGP]_?\d+)$/;

export function readInRing(
  document: Document,
  ring: Ring,
): { variables: readonly string[]; polynomials: Fraction[] } & Partial<Conditions> {
  const characteristic = ring.characteristic?.value ?? 0n;
  const statements = document.statements.filter(({ storedAs }) => !(storedAs && ring.isListed));
  const names = declaring({ independent: ring.variables, parameters: ring.parameters ?? [] });
  const context = new Context("algebra", document.notation, names, document.notes);
  // A draft takes more room than its polynomial, so it is made once for its names and once to be expanded.
  const { groupAt } = draftOnDemand(statements.map(sidesOf), context);
  const draftAt = (i: number) => polynomialOf(statements[i], groupAt(i), context, ring);
  const variables = variablesIn(onDemand(statements.length, draftAt), document, context);
  const indexOf = indexing(variables, ring);

  const checkDivisor = (divisor: Poly, shown: () => string, at: Place | undefined) => {
    if (!ring.takesConditions && divisor.involves((index) => index < variables.length)) {
      throw new InputError(`a polynomial cannot divide by ${shown()}, which holds a variable`, at);
    }
    if (characteristic > 0n && divisor.content() % characteristic === 0n) {
      throw zeroDenominator(shown(), characteristic, at);
    }
  };
  const onDivisor = ({ num }: Fraction, power: Expr) =>
    checkDivisor(num, () => print(power.kind === "power" ? power.base : power), power.at);
  if (characteristic > 0n) checkWrittenDenominators(statements, characteristic);
  if (ring.takesConditions) {
    const relations = statements.map(({ relation }, i) => ({ expr: draftAt(i), isInequation: relation === "!=" }));
    const read = readConditions(relations, indexOf, characteristic, onDivisor);
    for (const { den } of read.polynomials) checkDivisor(den, () => `${den.content()}`, undefined);
    return { variables, ...read };
  }
  const compact = compacting();
  const polynomials = statements.map(({ at }, i) => {
    const polynomial = exprToFraction(draftAt(i), (name) => indexOf.get(name) as number, onDivisor);
    checkDivisor(polynomial.den, () => `${polynomial.den.content()}`, at);
    return compact(polynomial);
  });
  return { variables, polynomials };
}

function* onDemand<T>(count: number, itemAt: (index: number) => T): Generator<T> {
  for (let index = 0; index < count; index++) yield itemAt(index);
}

const MOST_SHARED_MONOMIALS = 10_000;

/** Copies polynomials to lists of their exact size, in which equal monomials are one object. */
function compacting(): (polynomial: Fraction) => Fraction {
  const known = new Map<string, Monomial>();
  const shared = (monomial: Monomial) => {
    const key = monomial.join();
    const kept = known.get(key) ?? monomial.slice();
    if (known.size < MOST_SHARED_MONOMIALS) known.set(key, kept);
    return kept;
  };
  return (polynomial) => {
    const { num, den } = polynomial;
    return den.isOne() ? Fraction.of(new Poly(num.monomials.map(shared), num.coefficients.slice())) : polynomial;
  };
}

/** An equation stands for the difference of its sides, and `f1 = ...` names a polynomial. */
function polynomialOf(
  { relation, at }: Statement,
  [left, right = number(0)]: readonly Expr[],
  context: Context,
  ring: Ring,
): Expr {
  if (relation === undefined) return left;
  if (relation === "!=" && ring.takesConditions) return difference(left, right);
  if (relation !== "=" && ring.takesConditions)
    throw new InputError("a polynomial system holds no inequalities", at, '"=" or "!="');
  if (relation !== "=") throw new InputError("a polynomial system holds equations only", at, '"="');
  if (left.kind !== "name" || !LABEL.test(left.name) || context.names.has(left.name)) return difference(left, right);
  if (context.declared.independent) return right;
  if (right.kind === "number") return difference(left, right);
  const advice = `${left.name} may be a variable or the name of the polynomial; list the variables under "variables:"`;
  throw ambiguity(`${left.name} = ...`, [advice], at);
}

/** The declared variables, or else every name that is no parameter. */
function variablesIn(drafts: Iterable<Expr>, { defined }: Document, { declared, names }: Context): readonly string[] {
  const undeclared = [...usageIn(drafts).names.values()].filter(({ name }) => !names.has(name));
  for (const { name, at } of undeclared) {
    if (name === "pi") throw new InputError("pi is not a rational number: declare it as a parameter", at);
    if (defined.has(name)) {
      throw new InputError(`${name} has a value that cannot be written in here: write * beside it`, at);
    }
    if (!declared.independent) continue;
    const message = `${name} is not declared; the variables are ${abridged(declared.independent)}`;
    throw new InputError(message, at, "a declared variable");
  }
  return declared.independent ?? undeclared.map(({ name }) => name).sort(compareNames);
}

/** Numbers are multiplied out in reading, so p/p must be caught as it is written. */
function checkWrittenDenominators(statements: readonly Statement[], characteristic: bigint): void {
  for (const phrase of statements.flatMap(sidesOf)) {
    eachFactor(phrase, ({ joint, atom, at }) => {
      if (joint !== "/" || atom.kind !== "number" || atom.value.num % characteristic !== 0n) return;
      throw zeroDenominator(`${atom.value}`, characteristic, at);
    });
  }
}

function abridged(names: readonly string[]): string {
  return names.length > 12 ? `${names.slice(0, 10).join(", ")}, ..., ${names.at(-1)}` : names.join(", ");
}
