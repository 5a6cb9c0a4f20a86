import { InputError, type Place } from "../job/errors.js";
import { compareNames } from "./alphabet.js";
import { contains, type Expr, name as nameExpr, number } from "./expression.js";
import type { Document } from "./grammar/genre.js";
import {
  adjacentBracket,
  factorsOf,
  groupFactor,
  type Phrase,
  phraseOf,
  type Statement,
  soleFactor,
  spelledName,
  wordFactor,
} from "./grammar/tree.js";
import { split, squaredModulus } from "./meaning/complex.js";
import { Context } from "./meaning/context.js";
import { difference, isZero } from "./meaning/draft.js";
import { settle } from "./meaning/drafting.js";
import { inferVariables, type Variables } from "./meaning/roles.js";
import { Scope } from "./meaning/scope.js";
import { type Sightings, sightingsIn } from "./meaning/sightings.js";
import { print } from "./print.js";
import { type DeclaredProblem, declaredIn, parseProblem } from "./problem-text.js";
import type { Problem, ProblemAsRead, ProblemInput } from "./problem-types.js";

export interface ReadOptions {
  /** Accepts a system with no derivative at all. */
  readonly algebraic?: boolean;
}

interface Relation {
  readonly left: Expr;
  readonly right: Expr;
  readonly kind: NonNullable<Statement["relation"]>;
  readonly at: Place | undefined;
}

/** Reads differential equations in any notation: text, an object, its JSON, or a saved result that holds one. */
export function readProblem(input: string | ProblemInput, options: ReadOptions = {}): Problem {
  const document = parseProblem(input);
  const declared = declaredIn(document.declarations);
  const equationCount = document.statements.filter(isEquation).length;
  if (document.statements.length === 0)
    throw new InputError("there is no equation", { line: 1, column: 1 }, "an equation");
  const context = new Context("equations", document.notation, declared, document.notes, equationCount);
  const { drafts, signatures, applied } = draftsOf(document, declared, context);
  const relations = withoutRanges(drafts, context);
  const seen = sightingsIn([
    ...applied,
    ...relations.flatMap(({ left, right }) => [left, right]),
    ...[...signatures.values()].flat(),
  ]);
  const variables = variablesOf(relations, seen, context, options);
  const scope = new Scope(variables, seen, signatures, context);
  for (const unknown of applied) scope.resolve(unknown);
  const resolved = relations.map((relation) => ({
    ...relation,
    left: scope.resolve(relation.left),
    right: scope.resolve(relation.right),
  }));
  check(resolved, variables, seen, context, options);
  const parameters = [
    ...declared.parameters,
    ...[...scope.constants].filter((name) => !context.names.has(name)).sort(compareNames),
  ];
  const real = {
    ...variables,
    parameters,
    functions: scope.functions,
    relations: [...resolved, ...restrictions(scope, variables, context)],
  };
  return assemble(declared.complex.length > 0 ? splitComplex(real, context) : real, declared, context);
}

/** u = u(x, t) and f = f(u) only say what a name depends on. */
function isDependence({ left, right }: Statement): boolean {
  const [head, bracket, ...more] = (right && factorsOf(right)) ?? [];
  const name = spelledName(soleFactor(left));
  const args = more.length === 0 && bracket?.marks.length === 0 ? adjacentBracket(bracket)?.items : undefined;
  const isPlain = (argument: Phrase) => !/_|^$/.test(spelledName(soleFactor(argument)) ?? "");
  return name !== undefined && name === spelledName(head) && args?.every(isPlain) === true;
}

function isEquation(statement: Statement): boolean {
  return (statement.relation ?? "=") === "=" && !isDependence(statement);
}

function draftsOf(document: Document, declared: DeclaredProblem, context: Context) {
  const statements = document.statements.filter((statement) => !isDependence(statement));
  const signatures = [...declared.functions].filter(([, args]) => args) as [string, readonly Phrase[]][];
  const applied = [
    ...declared.applied.map(({ name, args, at }) => phraseOf([wordFactor(name, at), groupFactor(args ?? [], at)])),
    ...document.statements.filter(isDependence).map(({ right }) => right as Phrase),
  ];
  const written = [
    ...statements.flatMap(({ left, right }) => (right ? [left, right] : [left])),
    ...signatures.flatMap(([, args]) => args),
    ...applied,
  ];
  const { phrases, interpreter } = settle(written, context);
  let index = 0;
  const next = (isRight = false) => interpreter.side(phrases[index++], isRight);
  return {
    drafts: statements.map(
      ({ right, relation, at }): Relation => ({
        left: next(),
        right: right ? next(true) : number(0),
        kind: relation ?? "=",
        at,
      }),
    ),
    signatures: new Map(signatures.map(([name, args]) => [name, args.map(() => next())])),
    applied: applied.map(() => next()),
  };
}

/** t > 0 and x ∈ R say where the equation holds, which its symmetries do not depend on. */
function withoutRanges(relations: readonly Relation[], context: Context): Relation[] {
  for (const { left, right, kind, at } of relations) {
    if (kind !== "<") continue;
    if (hasDerivative(left) || hasDerivative(right))
      throw new InputError("differential inequalities are not read", at, '"=" or "!="');
    context.notes.add("conditions on the range of a quantity, such as t > 0, are left out");
  }
  return relations.filter(({ kind }) => kind !== "<");
}

function hasDerivative(expr: Expr): boolean {
  return contains(
    expr,
    (part) => part.kind === "derivative" || (part.kind === "function" && part.orders.some((order) => order > 0)),
  );
}

function variablesOf(
  relations: readonly Relation[],
  seen: Sightings,
  context: Context,
  { algebraic }: ReadOptions,
): Variables {
  const equations = relations.filter(({ kind }) => kind === "=").map(({ left, right }) => [left, right]);
  if (equations.flat().some(hasDerivative)) return inferVariables(seen, equations, context);
  if (!algebraic) throw noDerivative(relations[0]?.at);
  const { independent = [], dependent } = context.declared;
  const open = [...seen.names.values()].filter(
    ({ name, calls }) => !context.names.has(name) && calls.length === 0 && name !== "pi",
  );
  return {
    independent,
    dependent: dependent ?? [...context.unknowns, ...open.map(({ name }) => name).sort(compareNames)],
  };
}

function noDerivative(at: Place | undefined): InputError {
  const message = "there is no derivative of an unknown; derivatives are written as in u_x, y'' or dy/dx";
  return new InputError(message, at, "a differential equation");
}

function check(
  relations: readonly Relation[],
  { dependent }: Variables,
  seen: Sightings,
  context: Context,
  options: ReadOptions,
): void {
  const unknowns = new Set(dependent);
  const hasUnknown = (expr: Expr) => contains(expr, (part) => part.kind === "name" && unknowns.has(part.name));
  const isDifferential = (expr: Expr) => contains(expr, (part) => part.kind === "derivative" && hasUnknown(part));
  const equations = relations.filter(({ kind }) => kind === "=");
  if (!options.algebraic && !equations.some(({ left, right }) => isDifferential(left) || isDifferential(right)))
    throw noDerivative(equations[0].at);
  for (const { left, right, at } of equations) {
    if (options.algebraic || hasUnknown(left) || hasUnknown(right)) continue;
    const advice = 'write a constant\'s value into the equations, or declare the unknowns under "dependent:"';
    throw new InputError(`this equation holds no unknown: ${advice}`, at);
  }
  if (seen.functions.has("conj") && context.declared.complex.length === 0) {
    throw new InputError(
      `a complex conjugate needs the declaration "complex: ${dependent.join(", ")}"`,
      seen.functions.get("conj"),
    );
  }
}

/** v(t) beside u(t, x) says that v_x = 0. */
function restrictions(scope: Scope, { independent }: Variables, context: Context): Relation[] {
  return [...scope.restricted].flatMap(([unknown, own]) =>
    independent
      .filter((variable) => !own.includes(variable))
      .map((variable): Relation => {
        const left: Expr = { kind: "derivative", operand: nameExpr(unknown), variables: [variable] };
        context.notes.add(`${unknown} is written without ${variable}, so ${print(left)} = 0 is added`);
        return { left, right: number(0), kind: "=", at: undefined };
      }),
  );
}

interface Reading extends Variables {
  readonly parameters: readonly string[];
  readonly functions: ReadonlyMap<string, readonly Expr[]>;
  readonly relations: readonly Relation[];
}

function splitComplex(reading: Reading, context: Context): Reading {
  const taken = new Set([
    ...reading.independent,
    ...reading.dependent,
    ...reading.parameters,
    ...reading.functions.keys(),
  ]);
  const parts = new Map<string, [string, string]>();
  for (const unknown of context.declared.complex) {
    let stem = /\d$|_/.test(unknown) ? `${unknown.replaceAll("_", "")}c` : unknown;
    while (taken.has(`${stem}1`) || taken.has(`${stem}2`)) stem += "c";
    parts.set(unknown, [`${stem}1`, `${stem}2`]);
    taken.add(`${stem}1`).add(`${stem}2`);
    context.notes.add(`${unknown} = ${stem}1 + i*${stem}2, with ${stem}1 and ${stem}2 real`);
  }
  if (reading.parameters.length + reading.functions.size > 0)
    context.notes.add("parameters and arbitrary functions are taken to be real");
  const relations = reading.relations.flatMap((relation): Relation[] => {
    if (relation.kind === "!=")
      return [
        {
          ...relation,
          left: squaredModulus(split(difference(relation.left, relation.right), parts)),
          right: number(0),
        },
      ];
    const [left, right] = [split(relation.left, parts), split(relation.right, parts)];
    const both = [
      { ...relation, left: left.re, right: right.re },
      { ...relation, left: left.im, right: right.im },
    ];
    return both.filter((part) => !isZero(part.left) || !isZero(part.right));
  });
  const functions = new Map(
    [...reading.functions].map(([name, args]) => [name, args.map((argument) => split(argument, parts).re)]),
  );
  return {
    ...reading,
    dependent: reading.dependent.flatMap((unknown) => parts.get(unknown) ?? [unknown]),
    functions,
    relations,
  };
}

function assemble(
  { independent, dependent, parameters, functions, relations }: Reading,
  declared: DeclaredProblem,
  { notes }: Context,
): Problem {
  const ofKind = (kind: string) =>
    relations
      .filter((relation) => relation.kind === kind)
      .map(({ left, right, at }) => ({ ...difference(left, right), at }));
  const { infinitesimals } = declared;
  const asRead: ProblemAsRead = {
    independent,
    dependent,
    parameters,
    functions: [...functions].map(([name, args]) => print({ kind: "function", name, args, orders: args.map(() => 0) })),
    ...(infinitesimals && { infinitesimals: Object.fromEntries(infinitesimals) }),
    equations: relations.map(({ left, kind, right }) => `${print(left)} ${kind} ${print(right)}`),
    ...(notes.size > 0 && { notes: [...notes] }),
  };
  return {
    independent,
    dependent,
    parameters,
    equations: ofKind("="),
    inequations: ofKind("!="),
    ...(infinitesimals && { infinitesimals: independent.map((variable) => infinitesimals.get(variable)) }),
    asRead,
  };
}
