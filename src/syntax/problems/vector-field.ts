import { InputError } from "../../runtime/errors.js";
import { compareNames } from "../alphabet.js";
import { asDeclaration } from "../declarations.js";
import { contains, type Expr, number } from "../expression.js";
import { parseDocument } from "../grammar/document.js";
import type { Document } from "../grammar/input-kind.js";
import { type Atom, type Factor, type Phrase, placeOf, soleFactor, spelledName } from "../grammar/tree.js";
import { respelled } from "../grammar/walk.js";
import { Fields, isRecord, parseIfJson } from "../json.js";
import { Context, type Mode } from "../meaning/context.js";
import { difference, isZero, productOf, sumOf } from "../meaning/draft.js";
import { draft } from "../meaning/drafting.js";
import { usageIn } from "../meaning/name-usage.js";
import type { Variables } from "../meaning/roles.js";
import { Scope } from "../meaning/scope.js";
import { print } from "../output/print.js";
import type { Source } from "../source.js";
import { START_OF_TEXT } from "../source.js";
import { declaredIn, EQUATIONS } from "./declared.js";
import type { Problem } from "./types.js";

/** The variables of each arbitrary function that the problem itself does not have, such as F1 of t and x. */
export type FunctionArguments = Readonly<Record<string, readonly string[]>>;

export interface VectorField {
  /** From each variable to its coefficient, zeros left out. */
  readonly coefficients: Map<string, Expr>;
  /** What its functions are given to obey, each as left minus right. */
  readonly conditions: Expr[];
  /** The names that the problem does not have. */
  readonly constants: string[];
  /** The arbitrary functions that the problem does not have, with their arguments. */
  readonly functions: Map<string, string[]>;
}

/** Reads one expression in the names of `problem`. A new name is a constant. */
export function readExpression(text: string, problem: Problem, functions: FunctionArguments = {}): Expr {
  return readInProblem([text], "expression", problem, functions).values[0];
}

/** Reads equations in the names of `problem`, and tells which new constants they hold. */
export function readEquationsIn(text: string, problem: Problem, functions: FunctionArguments = {}) {
  const { equations, constants } = readInProblem([], "expression", problem, functions, [text]);
  return { equations, constants };
}

/** Reads `t*D_x + D_u` in any notation, an object from variables to coefficients, or a family of a result. */
export function readVectorField(
  input: string | Readonly<Record<string, string>>,
  problem: Problem,
  functions: FunctionArguments = {},
  conditions: readonly string[] = [],
): VectorField {
  const value = parseIfJson(input);
  if (isRecord(value) && isRecord(value.generator)) {
    const family = new Fields(value, "a family", ["generator", "functions", "conditions", "dimension"]);
    return readVectorField(
      value.generator as Record<string, string>,
      problem,
      {
        ...functions,
        ...argumentsOfFamily(family),
      },
      family.strings("conditions"),
    );
  }
  const variables = [...problem.independent, ...problem.dependent];
  const coefficients = new Map<string, Expr>();
  if (typeof value === "string") {
    const { values, equations: _, ...names } = readInProblem([value], "field", problem, functions);
    const terms = linearTerms(values[0]);
    const stray = [...terms.keys()].find((variable) => !variables.includes(variable));
    if (stray !== undefined) {
      throw new InputError(`${stray} is not a variable of the problem; they are ${variables.join(", ")}`);
    }
    for (const variable of variables) {
      if (terms.has(variable)) coefficients.set(variable, sumOf(terms.get(variable) as Expr[]));
    }
    return { coefficients, ...names };
  }
  const fields = new Fields(value, "a generator", variables);
  const given = variables.filter((variable) => fields.value(variable) !== undefined);
  const texts = given.map((variable) => {
    const coefficient = fields.value(variable);
    if (typeof coefficient === "string" || Number.isFinite(coefficient)) return String(coefficient);
    throw new InputError(`the coefficient of ${variable} must be a string`, undefined, "an expression");
  });
  const { values, equations: _, ...names } = readInProblem(texts, "expression", problem, functions, conditions);
  for (const [i, coefficient] of values.entries()) if (!isZero(coefficient)) coefficients.set(given[i], coefficient);
  return { coefficients, ...names };
}

/** Expressions or a field, and equations on their functions, with the names that the problem does not have. */
export function readInProblem(
  texts: readonly string[],
  mode: Mode,
  problem: Problem,
  functions: FunctionArguments,
  conditions: readonly string[] = [],
) {
  const added = Object.entries(functions).map(([name, args]) => `${name}(${args.join(", ")})`);
  const lines = [
    ...asDeclaration("independent", problem.independent),
    ...asDeclaration("dependent", problem.dependent),
    ...asDeclaration("parameters", problem.parameters),
    ...asDeclaration("functions", [...problem.asRead.functions, ...added]),
  ];
  const document = parseDocument([...texts, ...conditions, ...lines], {
    ...EQUATIONS,
    prepare: mode === "field" ? fromRules : undefined,
  });
  const declared = declaredIn(document);
  const context = new Context(mode, document.notation, declared, document.notes);
  // Equations after a field are conditions on its functions.
  const hasConditions = mode === "field" || conditions.length > 0;
  const equations = hasConditions
    ? document.statements.slice(texts.length).filter(({ relation }) => relation === "=")
    : [];
  const statements = document.statements.filter((statement) => !equations.includes(statement));
  const written = expressionsIn({ ...document, statements }, texts.length, context);
  const { values, scope } = valuesIn(
    [...written, ...equations.flatMap(({ left, right }) => [left, right as Phrase])],
    problem,
    context,
  );
  const sides = values.splice(written.length);
  const isNew = ([name]: [string, unknown]) => !problem.asRead.functions.some((own) => own.startsWith(`${name}(`));
  return {
    values,
    equations: equations.map((_, i) => ({ left: sides[2 * i], right: sides[2 * i + 1] })),
    conditions: equations.map((_, i) => difference(sides[2 * i], sides[2 * i + 1])),
    constants: [...scope.constants].filter((name) => !problem.parameters.includes(name)).sort(compareNames),
    functions: new Map(
      [...scope.functions].filter(isNew).map(([name, args]) => [name, args.map((argument) => print(argument))]),
    ),
  };
}

/** The phrases with every name in its role. `scope` tells which other names they hold. */
export function valuesIn(written: readonly Phrase[], variables: Variables, context: Context) {
  const { groups, signatures } = draft([written], context);
  const scope = new Scope(variables, usageIn([...groups, ...signatures.values()].flat()), signatures, context);
  return { scope, values: groups[0].map((expr, i): Expr => ({ ...scope.resolve(expr), at: placeOf(written[i]) })) };
}

export function withBasisVectors(phrase: Phrase, context: Context): Phrase {
  return respelled(phrase, (factor) => asBasisVector(factor, context));
}

function expressionsIn({ statements }: Document, count: number, context: Context): Phrase[] {
  if (statements.length !== count) {
    const what = context.mode === "field" ? "one vector field, such as t*D_x + D_u" : "one expression";
    throw new InputError(`expected ${what}`, statements[count]?.at ?? START_OF_TEXT, what);
  }
  return statements.map(({ left, relation, right, at }) => {
    // A field is often printed with its name, as in X_1 = ∂_x.
    const isNamed = context.mode === "field" && relation === "=" && spelledName(soleFactor(left)) !== undefined;
    if (relation && !isNamed) {
      throw new InputError("expected an expression, but found an equation", at, "an expression");
    }
    const phrase = right ?? left;
    return context.mode === "field" ? withBasisVectors(phrase, context) : phrase;
  });
}

/** Mathematica's {t -> 2 t, x -> x}. */
function fromRules(source: Source): Source {
  if (!/^\s*\{/.test(source.text) || !source.text.includes("->")) return source;
  const rule = /([{,])\s*([\w`]+)\s*->/g;
  return source
    .rewrite(rule, ([, before, variable]) => `${before === "," ? ") + " : ""}∂_{${variable}}*(`)
    .rewrite(/\}\s*$/g, ")");
}

/** Dx, and the tD_x of a field written without signs. */
function asBasisVector(factor: Factor, context: Context): Factor[] | undefined {
  const { atom, marks } = factor;
  if (atom.kind !== "word" || context.names.has(atom.text)) return undefined;
  const [, coefficient, variable] = /^(\w*?)D_?(\w*)$/.exec(atom.text) ?? [];
  const isVariable = context.independent.has(variable) || context.unknowns.has(variable);
  if (!isVariable && !(coefficient && variable === "" && marks[0]?.kind === "subscript")) return undefined;
  const vector: Atom = isVariable ? { kind: "derivative", variables: [variable] } : { ...atom, text: "D" };
  if (!coefficient) return [{ ...factor, atom: vector }];
  return [
    { ...factor, atom: { ...atom, text: coefficient }, marks: [] },
    { ...factor, joint: "nothing", atom: vector },
  ];
}

/** The terms of the coefficient of each basis vector. */
export function linearTerms(field: Expr): Map<string, Expr[]> {
  const terms = new Map<string, Expr[]>();
  const isBasisVector = (part: Expr) => part.kind === "name" && part.name.startsWith("∂");
  const collect = (part: Expr, coefficient: readonly Expr[]): void => {
    if (part.kind === "name" && isBasisVector(part)) {
      const variable = part.name.slice(1);
      terms.set(variable, terms.get(variable) ?? []);
      terms.get(variable)?.push(productOf([number(1), ...coefficient]));
    } else if (part.kind === "sum") {
      for (const term of part.terms) collect(term, coefficient);
    } else if (!isZero(part)) {
      const vectors = part.kind === "product" ? part.factors.filter((factor) => contains(factor, isBasisVector)) : [];
      if (part.kind !== "product" || vectors.length !== 1) {
        const shown = print(part).replaceAll("∂", "D_");
        throw new InputError(
          `the term ${shown} is not a coefficient times one basis vector such as D_x`,
          field.at,
          "a term such as t*D_x",
        );
      }
      collect(vectors[0], [...coefficient, ...part.factors.filter((factor) => factor !== vectors[0])]);
    }
  };
  collect(field, []);
  return terms;
}

/** The field "functions" of a family that is given as an object. */
export function argumentsOfFamily(family: Fields): FunctionArguments {
  const listed = family.value("functions") ?? {};
  const names = isRecord(listed) ? Object.keys(listed) : [];
  const own = new Fields(listed, 'the "functions" of a family', names);
  return Object.fromEntries(names.map((name) => [name, own.requiredStrings(name)]));
}
