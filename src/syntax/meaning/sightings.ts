import type { Place } from "../../runtime/errors.js";
import { spend } from "../../runtime/job.js";
import { childrenOf, type Expr } from "../expression.js";

export type Call = Expr & { readonly kind: "function" };

/** Everything that the drafts show about one name. */
export interface Sighting {
  readonly name: string;
  readonly at: Place | undefined;
  readonly calls: Call[];
  /** Whether it occurs without arguments. */
  isBare: boolean;
  /** Whether a derivative acts on it directly, as in u_x; and whether on something that holds it, as in (h*u)_x. */
  isDifferentiated: boolean;
  isUnderDerivative: boolean;
  /** Whether it is the base of a power with a symbolic exponent; and whether it occurs other than as a base. */
  isExponentiated: boolean;
  isOutsidePowers: boolean;
}

export interface Sightings {
  /** In the order of their first appearance. */
  readonly names: ReadonlyMap<string, Sighting>;
  /** What derivatives are taken by, the marks for primes and dots included, each with its first place. */
  readonly variables: ReadonlyMap<string, Place | undefined>;
  /** The differentiated names, in the order of their first derivative. */
  readonly differentiated: readonly Sighting[];
  /** The place of an absolute value, and of a conjugate. */
  readonly functions: ReadonlyMap<string, Place | undefined>;
}

export function sightingsIn(drafts: readonly Expr[]): Sightings {
  const names = new Map<string, Sighting>();
  const variables = new Map<string, Place | undefined>();
  const functions = new Map<string, Place | undefined>();
  const differentiated = new Set<Sighting>();
  const sightingOf = ({ name, at }: Expr & { name: string }): Sighting => {
    const flags = {
      isBare: false,
      isDifferentiated: false,
      isUnderDerivative: false,
      isExponentiated: false,
      isOutsidePowers: false,
    };
    if (!names.has(name)) names.set(name, { name, at, calls: [], ...flags });
    return names.get(name) as Sighting;
  };
  const visit = (expr: Expr, parent: Expr | undefined, isUnderDerivative: boolean) => {
    spend(1);
    if (expr.kind === "name" || expr.kind === "function") {
      const sighting = sightingOf(expr);
      if (expr.kind === "name") sighting.isBare = true;
      else sighting.calls.push(expr);
      if (parent?.kind === "derivative" || (expr.kind === "function" && expr.orders.some((order) => order > 0))) {
        sighting.isDifferentiated = true;
        differentiated.add(sighting);
      }
      sighting.isUnderDerivative ||= isUnderDerivative;
      if (parent?.kind !== "power" || parent.base !== expr || expr.kind === "function") sighting.isOutsidePowers = true;
      else if (parent.exponent.kind !== "number") sighting.isExponentiated = true;
    }
    if (expr.kind === "elementary" && !functions.has(expr.name)) functions.set(expr.name, expr.at);
    if (expr.kind === "derivative") {
      for (const variable of expr.variables) if (!variables.has(variable)) variables.set(variable, expr.at);
    }
    for (const child of childrenOf(expr)) visit(child, expr, isUnderDerivative || expr.kind === "derivative");
  };
  for (const draft of drafts) visit(draft, undefined, false);
  return { names, variables, functions, differentiated: [...differentiated] };
}

/** The arguments, if they are distinct names. */
export function slotsOf({ args }: Call): string[] | undefined {
  const slots = args.flatMap((argument) => (argument.kind === "name" ? [argument.name] : []));
  return new Set(slots).size === args.length ? slots : undefined;
}
