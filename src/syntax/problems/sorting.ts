// Sorts the statements of a text: equations, ranges, and the side conditions that are left out with a note.

import { InputError } from "../../runtime/errors.js";
import type { Document } from "../grammar/input-kind.js";
import {
  adjacentBracket,
  factorsOf,
  type Phrase,
  phraseOf,
  type Statement,
  soleFactor,
  wordFactor,
} from "../grammar/tree.js";
import { COORDINATES, type Declared, OTHER_COORDINATES } from "../meaning/context.js";
import { isDependence, sidesOf } from "../meaning/reading.js";
import { type Occurrence, occurrencesIn, soleName } from "./occurrences.js";

/** A range or a set, with the number of the run of equations that it follows. */
export interface Region {
  readonly statement: Statement;
  readonly group: number;
}

export interface Sorted {
  /** The equations and inequations, with the definitions still among them. */
  readonly relations: Statement[];
  /** The u = u(x, t) of each statement that only says what a name depends on. */
  readonly dependences: Phrase[];
  readonly regions: Region[];
}

/** Each note on a condition that was left out ends so. */
export const CONDITION_LEFT_OUT = "is left out as an initial or boundary condition";

/** ∂Ω, Γ, and a set such as Ω × {0} that has one value of a variable. */
const BOUNDARY = /^(?:∈|in |on )(?:∂|Gamma|Sigma|.*\*[({](?:\w=)?\w[)}]$|[({]\w=)/;

/** Takes the statements out of `document`. With `keepsInequations`, a != b is a statement of the system even if it holds no unknown. */
export function sorted(document: Document, declared: Declared, keepsInequations: boolean): Sorted {
  const result: Sorted = { relations: [], dependences: [], regions: [] };
  const statements = document.statements.splice(0).filter((statement) => {
    if (isDependence(statement)) result.dependences.push(statement.right as Phrase);
    return !isDependence(statement);
  });
  if (statements.every(isPlainEquation)) return { ...result, relations: statements };

  const survey = new Survey(statements, declared);
  const conditions = conditionsAmong(statements, survey);
  let [group, isAfterRange, isAfterCondition] = [0, false, false];
  for (const statement of statements) {
    const { relation, set, written, role } = statement;
    const isRange = relation === "<";
    // The range of a condition, and the further lines of its cases, go with it.
    const isPart = isRange
      ? role !== "domain" && (set === "otherwise" || survey.holdsCoordinate(statement))
      : !relation && survey.orderOf(statement) < 0;
    if (conditions.has(statement) || (isAfterCondition && isPart)) {
      if (conditions.get(statement) === "condition") document.notes.add(`${written?.quoted} ${CONDITION_LEFT_OUT}`);
      isAfterCondition = true;
    } else if (relation === "!=" && !keepsInequations && !survey.holdsDerivativeOfUnknown(statement)) {
      document.notes.add(`${written?.quoted} is left out: the result is for the general case`);
    } else if (isRange) {
      result.regions.push({ statement, group });
      isAfterRange = true;
    } else {
      if (isAfterRange) group++;
      result.relations.push(statement.storedAs && survey.orderOf(statement) < 1 ? asDefinition(statement) : statement);
      if (set) result.regions.push({ statement, group });
      [isAfterRange, isAfterCondition] = [set !== undefined, false];
    }
  }
  const [condition] = conditions.keys();
  if (condition && !result.relations.some((statement) => survey.orderOf(statement) > 0)) {
    throw new InputError(
      "this is an initial or boundary condition, and there is no differential equation",
      condition.at,
    );
  }
  return result;
}

/** Such a statement needs no second look. */
function isPlainEquation({ left, relation = "=", role, set, storedAs }: Statement): boolean {
  const hasArguments = left.some(({ factors }) =>
    factors.some(({ atom }) => atom.kind === "group" || atom.kind === "derivative"),
  );
  return relation === "=" && !role && !set && !storedAs && !hasArguments && soleName(left) === undefined;
}

/** A value that was stored after the equation that needs it. */
function asDefinition(statement: Statement): Statement {
  const left = phraseOf([wordFactor(statement.storedAs as string, statement.at)]);
  return { ...statement, left, relation: "=", right: statement.left, role: "definition" };
}

/** The conditions, and the places such as "at x = 0" that make a condition of the statement before them. */
function conditionsAmong(statements: readonly Statement[], survey: Survey): Map<Statement, "condition" | "place"> {
  const found = new Map<Statement, "condition" | "place">();
  const sets = new Set(statements.filter((one) => survey.isOfHighestOrder(one)).map(({ set }) => set));
  for (const [i, statement] of statements.entries()) {
    const { role, set = "", relation } = statement;
    const isOnSurface = /^on (?![R([])/.test(set) && !sets.has(set) && survey.isLower(statement);
    if (survey.isPlace(statement, statements[i - 1]) || (relation === "<" && BOUNDARY.test(set))) {
      let first = i;
      if (!found.has(statements[i - 1])) {
        if (i === 0 || !survey.isDispensable(statements[--first])) {
          const message = `${statement.written?.quoted} names a boundary or an initial point, but no condition before it`;
          throw new InputError(`${message}: leave it out, or give a constant another name`, statement.at);
        }
        while (first > 0 && survey.isValueOfJet(statements[first - 1])) first--;
      }
      for (const condition of statements.slice(first, i)) found.set(condition, "condition");
      found.set(statement, "place");
    } else if (
      role === "limit" ||
      (relation !== "<" && (BOUNDARY.test(set) || isOnSurface || survey.isAtPoints(statement)))
    ) {
      found.set(statement, "condition");
      // In u = 0, v = 1 on ∂Ω both are meant.
      for (let k = i - 1; set && k > 0 && !statements[k].set && survey.isValueOfJet(statements[k]); k--)
        found.set(statements[k], "condition");
    } else if (
      role === "condition" &&
      relation !== "<" &&
      survey.orderOf(statement) >= 0 &&
      survey.isDispensable(statement)
    ) {
      found.set(statement, "condition");
    }
  }
  return found;
}

/** What can be told of the unknowns and the coordinates before any name has its meaning. */
class Survey {
  private readonly coordinates: Set<string>;
  /** The highest order of each unknown, and how many statements differentiate it. */
  private readonly unknowns = new Map<string, { order: number; statements: number }>();
  private highest = 0;
  /** The names in the statements that hold a derivative. */
  private readonly inEquations = new Set<string>();

  constructor(statements: readonly Statement[], { independent, dependent = [] }: Declared) {
    this.coordinates = new Set(independent ?? COORDINATES);
    const named = new Set(independent);
    const differentiated = (statement: Statement) => this.allIn(statement).filter(({ order }) => order > 0);
    let main: Occurrence | undefined;
    for (const statement of statements) {
      for (const occurrence of differentiated(statement)) {
        for (const variable of occurrence.variables) named.add(variable);
        const isAtNames = occurrence.args?.every(soleName) ?? true;
        if (isAtNames && occurrence.order > (main?.order ?? 0)) main = occurrence;
      }
    }
    // The arguments of the highest derivative are the variables.
    for (const argument of main?.args ?? []) named.add(soleName(argument) as string);
    if (named.has("'") && !main?.args && !independent) named.add("x").add("t");
    if (named.has("∇") && !independent) for (const name of COORDINATES) named.add(name);
    for (const name of named) this.coordinates.add(name);

    for (const name of dependent) this.unknowns.set(name, { order: 0, statements: 0 });
    for (const statement of statements.filter(({ relation = "=" }) => relation === "=")) {
      const counted = new Set<string>();
      for (const { name, order, variables } of differentiated(statement)) {
        if (variables.includes(name) || (named.has(name) && name !== main?.name && !this.isDirect(statement, name)))
          continue;
        const known = this.unknowns.get(name) ?? { order, statements: 0 };
        this.unknowns.set(name, {
          order: Math.max(order, known.order),
          statements: known.statements + (counted.has(name) ? 0 : 1),
        });
        this.highest = Math.max(this.highest, order);
        counted.add(name);
      }
      if (counted.size > 0) for (const { name } of this.allIn(statement)) this.inEquations.add(name);
    }
    this.coordinates = new Set([...named].filter((name) => !this.unknowns.has(name)));
    // The f of f'(u) is given.
    const isOfUnknown = (argument: Phrase) => this.unknowns.has(soleName(argument) ?? "");
    const given = statements.flatMap((statement) =>
      this.allIn(statement).filter(({ args, name }) => args?.some(isOfUnknown) && /^[^u-z]/.test(name)),
    );
    for (const { name } of given) if (!dependent.includes(name)) this.unknowns.delete(name);
  }

  /** Whether a derivative stands on `name` itself, as in x', and not only on a bracket that holds it. */
  private isDirect(statement: Statement, name: string): boolean {
    const isOnName = ({ factors }: Phrase[number]) =>
      factors.some((factor) => {
        const target =
          factor.atom.kind === "derivative" && factor.atom.operand ? factorsOf(factor.atom.operand)?.[0] : factor;
        const isWord = target?.atom.kind === "word" && target.atom.text.endsWith(name);
        return isWord && (target !== factor || occurrencesIn(phraseOf([factor]), this.coordinates)[0]?.order > 0);
      });
    return sidesOf(statement).some((side) => side.some(isOnName));
  }

  private allIn(statement: Statement): Occurrence[] {
    return sidesOf(statement).flatMap((side) => occurrencesIn(side, this.coordinates));
  }

  private unknownsIn(phrase: Phrase = []): Occurrence[] {
    return occurrencesIn(phrase, this.coordinates).filter(({ name }) => this.unknowns.has(name));
  }

  /** The highest order of an unknown in the statement; -1 if it holds none. */
  orderOf(statement: Statement): number {
    return sidesOf(statement)
      .flatMap((side) => this.unknownsIn(side))
      .reduce((most, { order }) => Math.max(most, order), -1);
  }

  isOfHighestOrder(statement: Statement): boolean {
    return this.orderOf(statement) === this.highest;
  }

  holdsDerivativeOfUnknown(statement: Statement): boolean {
    return this.orderOf(statement) > 0;
  }

  holdsCoordinate(statement: Statement): boolean {
    return this.allIn(statement).some(({ name }) => this.coordinates.has(name));
  }

  /** x = 0, |x| = 1 or x → ∞; and η = 0, if it follows what looks like a condition and η is in no equation. */
  isPlace(statement: Statement, previous: Statement | undefined): boolean {
    const { left, relation, role, written } = statement;
    const isVariable = (name: string) =>
      this.coordinates.has(name) ||
      ((COORDINATES.has(name) || OTHER_COORDINATES.has(name)) &&
        !this.inEquations.has(name) &&
        previous !== undefined &&
        this.isLower(previous));
    if (role === "limit") return isVariable(/^[|⟦`]*(\w+)[`|⟧\s]*(?:→|->)/.exec(written?.text ?? "")?.[1] ?? "");
    const atom = soleFactor(left)?.atom;
    const name = soleName(atom?.kind === "sign" ? atom.argument : left) ?? "";
    return relation === "=" && isVariable(name) && this.orderOf(statement) < 0;
  }

  /** Whether the statement holds unknowns, and each has a higher order elsewhere. */
  isLower(statement: Statement): boolean {
    const occurrences = sidesOf(statement).flatMap((side) => this.unknownsIn(side));
    return (
      occurrences.length > 0 && occurrences.every(({ name, order }) => order < (this.unknowns.get(name)?.order ?? 0))
    );
  }

  /** Whether each unknown that the statement differentiates is differentiated in another too. */
  isDispensable(statement: Statement): boolean {
    const occurrences = sidesOf(statement).flatMap((side) => this.unknownsIn(side));
    return occurrences.every(({ name, order }) => order === 0 || (this.unknowns.get(name)?.statements ?? 0) > 1);
  }

  /** y = 1 or y' = 0 beside a higher derivative of y. */
  isValueOfJet(statement: Statement): boolean {
    const isAlone = soleFactor(statement.left) !== undefined && this.unknownsIn(statement.right).length === 0;
    return statement.relation === "=" && isAlone && this.isLower(statement);
  }

  /** Whether every unknown is taken at a point, as in u_x(L, t) + h u(L, t) = 0, or at two that differ by a period. */
  isAtPoints({ left, right = [], relation }: Statement): boolean {
    const [onLeft, onRight] = [left, right].map((side) => this.unknownsIn(side));
    const [call, other] = [left, right].map((side) => {
      const [head, bracket, ...more] = factorsOf(side) ?? [];
      return head?.atom.kind === "word" && more.length === 0 ? adjacentBracket(bracket)?.items : undefined;
    });
    const onRightSide = new Set(occurrencesIn(right, this.coordinates).map(({ name }) => name));
    const isFixed = (argument: Phrase) =>
      occurrencesIn(argument, this.coordinates).every(
        ({ name }) => !this.coordinates.has(name) && !this.unknowns.has(name),
      );
    const isPoint = ({ args = [] }: Pick<Occurrence, "args">) =>
      args.some(
        (argument) =>
          isFixed(argument) &&
          (args.length > 1 || (argument.length === 1 && !onRightSide.has(soleName(argument) ?? ""))),
      );
    if (!relation) return false;
    if (onLeft.length === 0) {
      const isNumber = (argument: Phrase) => soleFactor(argument)?.atom.kind === "number";
      return onRight.length === 0 ? (call?.some(isNumber) ?? false) : isNumber(left) && onRight.every(isPoint);
    }
    const isPeriodic =
      call && other && call.length > 1 && onLeft[0].name === onRight[0]?.name && onLeft[0].order === onRight[0].order;
    if (isPeriodic && [...call, ...other].some((argument) => argument.length > 1)) return true;
    return [...onLeft, ...onRight].every((occurrence) => isPoint({ args: occurrence.args }));
  }
}
