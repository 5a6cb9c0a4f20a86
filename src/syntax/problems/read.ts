import { InputError, type Place } from "../../runtime/errors.js";
import { compareNames } from "../alphabet.js";
import { contains, type Expr, name as nameExpr, number, sum } from "../expression.js";
import type { Document } from "../grammar/input-kind.js";
import { groupFactor, phraseOf, wordFactor } from "../grammar/tree.js";
import { withComplexSplit } from "../meaning/complex.js";
import { Context } from "../meaning/context.js";
import { difference, negative } from "../meaning/draft.js";
import { draft } from "../meaning/drafting.js";
import { refuseLikelyMistakes } from "../meaning/likely-mistakes.js";
import { type Usage, usageIn } from "../meaning/name-usage.js";
import { isDependence, type Reading, type Relation, relationOf, sidesOf } from "../meaning/reading.js";
import { inferVariables, type Variables } from "../meaning/roles.js";
import { Scope } from "../meaning/scope.js";
import { print } from "../output/print.js";
import { START_OF_TEXT } from "../source.js";
import { type DeclaredProblem, declaredIn, parseProblem } from "./declared.js";
import { domainOf, printRange } from "./domain.js";
import type { Problem, ProblemAsRead, ProblemInput } from "./types.js";

export interface ReadOptions {
  /** Accepts a system with no derivative at all. */
  readonly algebraic?: boolean;
}

/** Reads differential equations in any notation: text, an object, its JSON, or a saved result that holds one. */
export function readProblem(input: string | ProblemInput, options: ReadOptions = {}): Problem {
  const document = parseProblem(input);
  const declared = declaredIn(document.declarations);
  if (document.statements.length === 0) throw new InputError("there is no equation", START_OF_TEXT, "an equation");
  const equations = document.statements.filter(
    (statement) => (statement.relation ?? "=") === "=" && !isDependence(statement),
  );
  const context = new Context("equations", document.notation, declared, document.notes, equations.length);
  const reading = readingOf(document, declared, context, options);
  if (!options.algebraic) checkDifferential(reading);
  return problemOf(declared.complex.length > 0 ? withComplexSplit(reading, context) : reading, declared, context);
}

function readingOf(document: Document, declared: DeclaredProblem, context: Context, options: ReadOptions): Reading {
  const statements = document.statements.filter((statement) => !isDependence(statement));
  const dependences = [
    ...declared.applied.map(({ name, args = [], at }) => phraseOf([wordFactor(name, at), groupFactor(args, at)])),
    ...document.statements.filter(isDependence).flatMap((statement) => sidesOf(statement).slice(1)),
  ];
  const { groups, signatures } = draft([...statements.map(sidesOf), dependences], context);
  const applied = groups[statements.length];
  const all = statements.map((statement, i) => ({ statement, relation: relationOf(statement, groups[i]) }));
  const ranges = all.filter(({ relation }) => relation.kind === "<");
  const drafts = all.map(({ relation }) => relation).filter(({ kind }) => kind !== "<");
  for (const { statement, relation } of ranges) {
    if (!statement.isDeclared && [relation.left, relation.right].some(hasDerivative)) {
      throw new InputError(
        "differential inequalities are not read",
        relation.at,
        '"=" or "!=", or "domain:" before it',
      );
    }
  }

  const seen = usageIn([applied, ...drafts.map(({ left, right }) => [left, right]), ...signatures.values()].flat());
  const variables = variablesOf(drafts, seen, context, options);
  if (seen.functions.has("conj") && declared.complex.length === 0) {
    const declaration = `"complex: ${variables.dependent.join(", ")}"`;
    throw new InputError(`a complex conjugate needs the declaration ${declaration}`, seen.functions.get("conj"));
  }

  const scope = new Scope(variables, seen, signatures, context);
  for (const call of applied) scope.resolve(call);
  const relations = drafts.map(({ left, right, ...rest }) => ({
    left: scope.resolve(left),
    right: scope.resolve(right),
    ...rest,
  }));
  const inferred = [...scope.constants].filter((name) => !context.names.has(name)).sort(compareNames);
  const reading = {
    ...variables,
    parameters: [...declared.parameters, ...inferred],
    functions: new Map(scope.functions),
    ranges: [],
    relations: [...relations, ...restrictions(scope, variables, context)],
  };
  refuseLikelyMistakes(reading, document.defined, seen, context);
  const real = reading.dependent.filter((unknown) => !declared.complex.includes(unknown));
  const names = new Set([...reading.independent, ...real, ...reading.parameters, ...reading.functions.keys()]);
  return { ...reading, ranges: domainOf(ranges, scope, names, context.notes) };
}

function hasDerivative(expr: Expr): boolean {
  return contains(
    expr,
    (part) => part.kind === "derivative" || (part.kind === "function" && part.orders.some(Boolean)),
  );
}

function variablesOf(relations: readonly Relation[], seen: Usage, context: Context, options: ReadOptions): Variables {
  const sides = relations.flatMap(({ kind, left, right }) => (kind === "=" ? [left, right] : []));
  if (sides.some(hasDerivative)) return inferVariables(sides, seen, context);
  if (!options.algebraic) throw noDerivative(relations[0]?.at);
  // In an algebraic system every name that is not declared is an unknown.
  const { independent = [], dependent } = context.declared;
  const open = [...seen.names.values()].filter(
    ({ name, calls }) => !context.names.has(name) && name !== "pi" && calls.length === 0,
  );
  const inferred = dependent ? [] : open.map(({ name }) => name).sort(compareNames);
  return { independent, dependent: [...context.unknowns, ...inferred] };
}

function noDerivative(at: Place | undefined): InputError {
  const message = "there is no derivative of an unknown; derivatives are written as in u_x, y'' or dy/dx";
  return new InputError(message, at, "a differential equation");
}

function checkDifferential({ relations, dependent }: Reading): void {
  const unknowns = new Set(dependent);
  const isUnknown = (part: Expr) => part.kind === "name" && unknowns.has(part.name);
  const isJet = (part: Expr) => part.kind === "derivative" && contains(part, isUnknown);
  const holds = ({ left, right }: Relation, test: (part: Expr) => boolean) =>
    contains(left, test) || contains(right, test);
  const equations = relations.filter(({ kind }) => kind === "=");
  if (!equations.some((equation) => holds(equation, isJet))) throw noDerivative(equations[0].at);
  const idle = equations.find((equation) => !holds(equation, isUnknown));
  if (!idle) return;
  const advice = 'give a constant its value with :=, before the equations, or list the unknowns under "dependent:"';
  throw new InputError(`this equation holds no unknown: ${advice}`, idle.at);
}

/** v(t) beside u(t, x) says that v_x = 0. */
function restrictions(scope: Scope, { independent }: Variables, context: Context): Relation[] {
  const relations: Relation[] = [];
  for (const [unknown, own] of scope.restricted) {
    for (const variable of independent.filter((name) => !own.includes(name))) {
      const left: Expr = { kind: "derivative", operand: nameExpr(unknown), variables: [variable] };
      context.notes.add(`${unknown} is written without ${variable}, so ${print(left)} = 0 is added`);
      relations.push({ left, right: number(0), kind: "=", at: undefined });
    }
  }
  return relations;
}

function problemOf(reading: Reading, { infinitesimals }: DeclaredProblem, { notes }: Context): Problem {
  const { independent, dependent, parameters, functions, relations, ranges } = reading;
  const signature = (name: string, args: readonly Expr[]) =>
    print({ kind: "function", name, args, orders: args.map(() => 0) });
  const asRead: ProblemAsRead = {
    independent,
    dependent,
    parameters,
    functions: [...functions].map(([name, args]) => signature(name, args)),
    ...(infinitesimals && { infinitesimals: Object.fromEntries(infinitesimals) }),
    ...(ranges.length > 0 && { domain: ranges.map(printRange) }),
    equations: relations.map(({ left, kind, right }) => `${print(left)} ${kind} ${print(right)}`),
    ...(notes.size > 0 && { notes: [...notes] }),
  };
  const asExpression = ({ left, right, at }: Relation) => ({ ...difference(left, right), at });
  return {
    independent,
    dependent,
    parameters,
    equations: relations.filter(({ kind }) => kind === "=").map(asExpression),
    domain: ranges.map(({ left, right, at }) => ({ ...sum([right, negative(left)]), at })),
    inequations: relations.filter(({ kind }) => kind === "!=").map(asExpression),
    ...(infinitesimals && { infinitesimals: independent.map((variable) => infinitesimals.get(variable)) }),
    asRead,
  };
}
