import { InputError } from "../../runtime/errors.js";
import { compareNames } from "../alphabet.js";
import { contains, type Expr } from "../expression.js";
import { ambiguity, COORDINATES, type Context, OTHER_COORDINATES, proposal, stemOf } from "./context.js";
import { DIVERGENCE, DOT, GRADIENT, isMarkOfDerivative, LAPLACIAN, PRIME } from "./draft.js";
import { slotsOf, type Usage } from "./name-usage.js";
import { completedUnknowns, differentiatedUnknowns } from "./unknowns.js";

export interface Variables {
  readonly independent: readonly string[];
  readonly dependent: readonly string[];
}

const CUSTOMARY_ORDER = "t tau x y z r s rho theta vartheta phi varphi xi eta zeta".split(" ");

/** Finds the unknowns and the independent variables that were not declared, from the sides of the equations. */
export function inferVariables(sides: readonly Expr[], seen: Usage, context: Context): Variables {
  const { declared } = context;
  const unknowns = declared.dependent ? [...context.unknowns] : differentiatedUnknowns(seen, context);
  const independent = declared.independent ?? new Coordinates(new Set(unknowns), sides, seen, context).infer();
  const dependent = declared.dependent ? unknowns : completedUnknowns(unknowns, independent, sides, seen, context);
  return { independent, dependent };
}

class Coordinates {
  constructor(
    private readonly unknowns: ReadonlySet<string>,
    private readonly sides: readonly Expr[],
    private readonly seen: Usage,
    private readonly context: Context,
  ) {}

  infer(): string[] {
    const { unknowns, seen } = this;
    const slots = [...unknowns].flatMap((name) => seen.names.get(name)?.calls.map(slotsOf).find(Boolean) ?? []);
    const named = [...seen.variables.keys()].filter((name) => !isMarkOfDerivative(name) && !unknowns.has(name));
    const variables = new Set([...slots.filter((name) => this.isFree(name)), ...named]);
    // An unknown that is written with its arguments has named them all.
    if (slots.length === 0) this.addImplied(variables);
    const rank = (name: string) => [...CUSTOMARY_ORDER, stemOf(name)].indexOf(stemOf(name));
    return [...variables].sort((a, b) => rank(a) - rank(b) || compareNames(a, b));
  }

  private isFree(name: string): boolean {
    return !this.unknowns.has(name) && !this.context.names.has(name);
  }

  private occurs(name: string): boolean {
    return this.isFree(name) && this.seen.names.get(name)?.isBare === true;
  }

  /** Adds the variables of dots and primes, and a t, x, y or z that a partial equation holds without a derivative. */
  private addImplied(variables: Set<string>): void {
    const marks = this.seen.variables;
    const spatial = [LAPLACIAN, GRADIENT, DIVERGENCE].find((mark) => marks.has(mark));
    if (spatial) {
      const example = `"independent: ${marks.has("t") || marks.has(DOT) ? "t, " : ""}x, y"`;
      const what = spatial === LAPLACIAN ? "the Laplacian" : "∇ is read on scalars, with vectors in components, and";
      throw proposal(`${what} needs the independent variables to be declared, as in ${example}`, marks.get(spatial));
    }
    if (marks.has(DOT)) variables.add("t");
    if (marks.has(PRIME) && variables.size === 0) variables.add(this.variableOfPrimes());
    else if (marks.has(PRIME) && marks.has(DOT) && variables.size === 1) variables.add("x");
    if (variables.size === 1 && !variables.has("t") && this.occurs("t")) {
      this.context.notes.add('t is read as a constant; a variable needs "independent:"');
    }
    for (const name of variables.size > 1 ? COORDINATES : []) {
      if (variables.has(name) || !this.occurs(name)) continue;
      this.context.notes.add(`${name} is read as an independent variable, though nothing is differentiated by it`);
      variables.add(name);
    }
  }

  /** Primes are derivatives by x, unless the text points to another variable. */
  private variableOfPrimes(): string {
    const { seen, context } = this;
    const isSystem = context.equationCount > 1;
    if (this.occurs("x") && this.occurs("t") && !isSystem) throw this.choice("x", "t");
    const usual = ["t", "x"].find((name) => this.occurs(name));
    if (usual) return usual;
    const slots = [...seen.names.values()].flatMap(({ calls }) => (calls[0] && slotsOf(calls[0])) ?? []);
    const shown = [...slots, ...(isSystem ? [] : ["z"])].find((name) => this.occurs(name));
    if (shown) {
      context.notes.add(`primes are read as derivatives by ${shown}`);
      return shown;
    }
    const unused = this.unusedVariable();
    for (const name of [...OTHER_COORDINATES].filter((other) => this.occurs(other))) {
      if (this.multipliesDerivative(name)) throw this.choice(name, unused);
      if (!isSystem) context.notes.add(`${name} is read as a constant; primes by it need "independent: ${name}"`);
    }
    return unused;
  }

  private unusedVariable(): string {
    const { names, differentiated, variables } = this.seen;
    const stems = new Set(differentiated.map(({ name }) => stemOf(name)));
    const unused = ["x", "t", "s", "tau", "z"].find(
      (name) => this.isFree(name) && !names.has(name) && !stems.has(name),
    );
    if (unused) return unused;
    throw new InputError(
      'the variable of the primes is not known: declare it under "independent:"',
      variables.get(PRIME),
    );
  }

  /** The r of u'' + 2u'/r looks like a radius, and that of y' = r y like a rate. */
  private multipliesDerivative(name: string): boolean {
    const isName = (part: Expr) => part.kind === "name" && part.name === name;
    const isDerivative = (part: Expr) => part.kind === "derivative";
    const holdsBoth = (part: Expr) => part.kind === "product" && contains(part, isName) && contains(part, isDerivative);
    return this.sides.some((side) => contains(side, holdsBoth));
  }

  private choice(one: string, other: string): InputError {
    const advice = `declare "independent: ${one}" or "independent: ${other}"`;
    return ambiguity("the variable of the primes", [advice], this.seen.variables.get(PRIME));
  }
}
