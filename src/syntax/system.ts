import { InputError, type Place } from "../job/errors.js";
import type { Fraction } from "../poly/fraction.js";
import type { Poly } from "../poly/poly.js";
import { compareNames } from "./alphabet.js";
import { asDeclaration, checkDistinct, keywordTable, namesUnder, placeOf, plainNames } from "./declarations.js";
import { type Expr, number } from "./expression.js";
import { parseDocument, withoutComments } from "./grammar/document.js";
import type { Document, Genre } from "./grammar/genre.js";
import { decimalComma } from "./grammar/statements.js";
import type { Declaration, Statement } from "./grammar/tree.js";
import { eachFactor } from "./grammar/walk.js";
import { Fields, parseIfJson } from "./json.js";
import { ambiguity, Context, declaring } from "./meaning/context.js";
import { difference } from "./meaning/draft.js";
import { draft, draftScalars } from "./meaning/drafting.js";
import { sidesOf } from "./meaning/reading.js";
import { sightingsIn } from "./meaning/sightings.js";
import { exprToFraction } from "./polynomial.js";
import { print } from "./print.js";
import { Source } from "./source.js";
import { checkCharacteristic } from "./systems/characteristic.js";
import { readExpanded } from "./systems/expanded.js";
import { type Framed, unframed } from "./systems/formats.js";

/**
 * A polynomial system as plain data. The first variable is the largest. Variables that are left out are inferred.
 *
 * @example
 * groebner({ variables: ["x", "y"], characteristic: 7, polynomials: ["x^2 + y", "x*y - 1"] });
 */
export interface SystemInput {
  readonly variables?: readonly string[];
  readonly parameters?: readonly string[];
  /** 0, the default, or a prime. */
  readonly characteristic?: number | bigint | string;
  readonly polynomials: readonly string[];
}

export interface PolynomialSystem {
  readonly variables: string[];
  readonly parameters: string[];
  readonly characteristic: bigint;
  /** In the variables and then the parameters. A denominator holds no variable, and is not zero in the field. */
  readonly polynomials: Fraction[];
  /** The monomial order, if the text names one. */
  readonly order?: string;
}

const POLYNOMIALS: Genre = {
  keywords: keywordTable({
    variables: "variables variable vars unknowns",
    parameters: "parameters parameter",
    characteristic: "characteristic char",
    "": "polynomials equations ideal system",
  }),
  kind: "polynomials",
};

const DECLARATION_LINE = /^[ \t]*(?:variables?|parameters?|characteristic)[ \t]*:[^;\n]*/gim;

/** Reads msolve's format, Singular's ring and ideal, plain lines, an object or its JSON. */
export function readSystem(input: string | SystemInput): PolynomialSystem {
  const value = parseIfJson(input);
  if (typeof value !== "string") return readObject(value);
  const { body, ...ring } = unframed(withoutComments(Source.of(value)));
  // Where commas end the polynomials, a line that begins with a sign goes on with the one before.
  const lines = body.rewrite(DECLARATION_LINE, "");
  const joined = /,[ \t]*\n/.test(lines.text) ? lines.rewrite(/\n(?=\s{0,99}[-+])/g, " ") : lines;
  if (!ring.characteristic) refuseDecimalCommas(lines);
  const declarations =
    body === lines
      ? []
      : [body.rewrite(new RegExp(`(${DECLARATION_LINE.source})|.+`, "gim"), ([, line]) => line ?? "")];
  return readParts(declarations, [joined], ring);
}

/** In x - 1,5 the comma may separate two polynomials, but not if lines or semicolons do that everywhere else. */
function refuseDecimalCommas(source: Source): void {
  const text = source.text.trim();
  const comma = /(?<=(?<![\w^])\d{1,9}),\d/.exec(source.text);
  if (!comma || /\D,|,\D/.test(text)) return;
  if (/[;\n]./.test(text) || /(?<![\w^])0,\d/.test(text)) throw decimalComma(source.at(comma.index));
}

function readObject(value: unknown): PolynomialSystem {
  const allowed = ["variables", "parameters", "characteristic", "polynomials"];
  const fields = new Fields(Array.isArray(value) ? { polynomials: value } : value, "a polynomial system", allowed);
  const characteristic = fields.natural("characteristic");
  const declarations = [
    ...asDeclaration("variables", fields.strings("variables")),
    ...asDeclaration("parameters", fields.strings("parameters")),
    ...(characteristic === undefined ? [] : [`characteristic: ${characteristic}`]),
  ];
  const bodies = fields.requiredStrings("polynomials").map((text, i) => Source.of(text, i + 1));
  return readParts(
    declarations.map((line) => Source.of(line)),
    bodies,
    {},
    true,
  );
}

type Ring = Omit<Framed, "body">;

function readParts(
  header: readonly Source[],
  bodies: readonly Source[],
  framed: Ring,
  mayBeEmpty = false,
): PolynomialSystem {
  const declared = parseDocument(header, POLYNOMIALS).declarations;
  const ring = ringOf(declared, framed);
  const quick = readQuickly(bodies, ring);
  if (quick && (quick.polynomials.length > 0 || ((mayBeEmpty || framed.variables) && ring.variables))) return quick;
  const document = parseDocument(bodies, POLYNOMIALS);
  if (document.statements.length === 0)
    throw new InputError("there is no polynomial", { line: 1, column: 1 }, "a polynomial");
  return readByGrammar(document, ringOf([...declared, ...document.declarations], framed), framed.order !== undefined);
}

function ringOf(declarations: readonly Declaration[], framed: Ring): Ring {
  const [variables, parameters] = ["variables", "parameters"].map((keyword) => namesUnder(keyword, declarations));
  const inHeader = [...(framed.variables ?? []), ...(framed.parameters ?? [])];
  checkDistinct([
    ...inHeader.map((name) => ({ name, at: { line: 1, column: 1 } })),
    ...(variables ?? []),
    ...(parameters ?? []),
  ]);
  const [given, again] = declarations.filter(({ keyword }) => keyword === "characteristic");
  if (again || (given && framed.characteristic))
    throw new InputError("the characteristic is declared twice", (again ?? given).at);
  const characteristic = given
    ? { value: characteristicIn(given), at: placeOf(given.items[0].item) }
    : framed.characteristic;
  checkCharacteristic(characteristic?.value ?? 0n, characteristic?.at);
  return {
    variables: variables?.length ? [...(framed.variables ?? []), ...plainNames(variables)] : framed.variables,
    parameters: [...(framed.parameters ?? []), ...plainNames(parameters ?? [])],
    characteristic,
    order: framed.order,
  };
}

function characteristicIn({ items, at }: Declaration): bigint {
  const [value] = items.length === 1 ? draftScalars([items[0].item]) : [];
  if (value?.kind === "number" && value.value.isInteger()) return value.value.num;
  throw new InputError("the characteristic is not a whole number", at, "0 or a prime");
}

function systemOf(ring: Ring, variables: readonly string[], polynomials: Fraction[]): PolynomialSystem {
  const characteristic = ring.characteristic?.value ?? 0n;
  return {
    variables: [...variables],
    parameters: [...(ring.parameters ?? [])],
    characteristic,
    polynomials,
    ...(ring.order && { order: ring.order }),
  };
}

function indexing(variables: readonly string[], { parameters = [] }: Ring): Map<string, number> {
  return new Map([...variables, ...parameters].map((name, i) => [name, i]));
}

function readQuickly(bodies: readonly Source[], ring: Ring): PolynomialSystem | undefined {
  const variables = ring.variables ?? plainVariables(bodies, ring);
  if (!variables) return undefined;
  const indexOf = indexing(variables, ring);
  const polynomials = bodies.map(({ text }) => readExpanded(text, indexOf, ring.characteristic?.value ?? 0n));
  return polynomials.includes(undefined) ? undefined : systemOf(ring, variables, (polynomials as Fraction[][]).flat());
}

/** The undeclared names, if each is a letter with perhaps a number, which cannot be a product. */
function plainVariables(bodies: readonly Source[], { parameters = [] }: Ring): string[] | undefined {
  const names = new Set<string>();
  for (const { text } of bodies) for (const [name] of text.matchAll(/[A-Za-z]\w*/g)) names.add(name);
  for (const parameter of parameters) names.delete(parameter);
  return [...names].every((name) => /^[A-Za-z](_?\d+)?$/.test(name)) ? [...names].sort(compareNames) : undefined;
}

function readByGrammar(document: Document, ring: Ring, isSingular: boolean): PolynomialSystem {
  const { parameters = [] } = ring;
  const characteristic = ring.characteristic?.value ?? 0n;
  const statements = document.statements.filter(({ isStored }) => !(isSingular && isStored));
  const context = new Context(
    "algebra",
    document.notation,
    declaring({ independent: ring.variables, parameters }),
    document.notes,
  );
  const { groups } = draft(statements.map(sidesOf), context);
  const drafts = statements.map((statement, i) => polynomialOf(statement, groups[i], context));
  const seen = sightingsIn(drafts).names;
  const variables = ring.variables ?? [...seen.keys()].filter((name) => !parameters.includes(name)).sort(compareNames);
  const indexOf = indexing(variables, ring);
  for (const { name, at } of seen.values()) {
    if (name === "pi" && !context.names.has(name))
      throw new InputError("pi is not a rational number: declare it as a parameter", at);
    if (!indexOf.has(name))
      throw new InputError(
        `${name} is not declared; the variables are ${abridged(variables)}`,
        at,
        "a declared variable",
      );
  }
  const checkDenominator = (den: Poly, shown: string, at: Place | undefined) => {
    if (den.involves((index) => index < variables.length))
      throw new InputError(`a polynomial cannot divide by ${shown}, which holds a variable`, at);
    if (characteristic > 0n && den.content() % characteristic === 0n) throw zeroDenominator(shown, characteristic, at);
  };
  checkWrittenDenominators(statements, characteristic);
  const polynomials = drafts.map((expr, i) => {
    const onDivisor = (divisor: Fraction, where: Expr) =>
      checkDenominator(divisor.num, print(where.kind === "power" ? where.base : where), where.at);
    const polynomial = exprToFraction(expr, (name) => indexOf.get(name) as number, onDivisor);
    checkDenominator(polynomial.den, `${polynomial.den.content()}`, statements[i].at);
    return polynomial;
  });
  return systemOf(ring, variables, polynomials);
}

/** An equation stands for the difference of its sides, and `f1 = ...` names a polynomial. */
function polynomialOf({ relation, at }: Statement, [left, right = number(0)]: readonly Expr[], context: Context): Expr {
  if (relation !== undefined && relation !== "=")
    throw new InputError("a polynomial system holds equations only", at, '"="');
  const isLabel =
    relation && left.kind === "name" && /^([fgh]|[fghpFGP]_?\d+)$/.test(left.name) && !context.names.has(left.name);
  if (!isLabel || (right.kind === "number" && !context.declared.independent)) return difference(left, right);
  if (context.declared.independent) return right;
  throw ambiguity(
    `${left.name} = ...`,
    [`${left.name} may be a variable or the name of the polynomial; list the variables under "variables:"`],
    at,
  );
}

/** Numbers are multiplied out in reading, so p/p must be caught as it is written. */
function checkWrittenDenominators(statements: readonly Statement[], characteristic: bigint): void {
  if (characteristic === 0n) return;
  for (const phrase of statements.flatMap(sidesOf)) {
    eachFactor(phrase, ({ joint, atom, at }) => {
      if (joint === "/" && atom.kind === "number" && atom.value.num % characteristic === 0n)
        throw zeroDenominator(`${atom.value}`, characteristic, at);
    });
  }
}

function zeroDenominator(shown: string, characteristic: bigint, at: Place | undefined): InputError {
  return new InputError(`the denominator ${shown} is zero in characteristic ${characteristic}`, at);
}

function abridged(names: readonly string[]): string {
  return names.length > 12 ? `${names.slice(0, 10).join(", ")}, ..., ${names.at(-1)}` : names.join(", ");
}
