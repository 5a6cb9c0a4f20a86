import { InputError } from "../../job/errors.js";
import { compareNames } from "../alphabet.js";
import { contains, type Expr } from "../expression.js";
import { ambiguity, COORDINATES, type Context, isCoefficientLetter, OTHER_COORDINATES, stemOf } from "./context.js";
import { DOT, isMarkOfDerivative, LAPLACIAN, PRIME } from "./draft.js";
import { type Sighting, type Sightings, slotsOf } from "./sightings.js";

export interface Variables {
  readonly independent: readonly string[];
  readonly dependent: readonly string[];
}

const CUSTOMARY_ORDER = "t tau x y z r s rho theta vartheta phi varphi xi eta zeta".split(" ");

/** Finds the unknowns and the independent variables that were not declared. `equations` are pairs of sides. */
export function inferVariables(seen: Sightings, equations: readonly (readonly Expr[])[], context: Context): Variables {
  const { declared } = context;
  const unknowns = declared.dependent ? [...context.unknowns] : differentiatedUnknowns(seen, equations.length, context);
  const hasUnknown = unknowns.length > 0;
  if (!hasUnknown) unknowns.push(...unknownsUnderDerivatives(seen, context));
  const independent = declared.independent ?? inferIndependent(seen, new Set(unknowns), equations, context);
  if (declared.dependent) return { independent, dependent: unknowns };
  const all = [...unknowns, ...undifferentiatedUnknowns(seen, new Set(unknowns), independent, equations, context)];
  if (all.length > equations.length && all.length > 1) {
    context.notes.add(
      `there are more unknowns than equations; if one of ${all.join(", ")} is a given function, declare it under "functions:"`,
    );
  }
  return { independent, dependent: inCustomaryOrder(all) };
}

function differentiatedUnknowns(seen: Sightings, equationCount: number, context: Context): string[] {
  const open = seen.differentiated.filter(({ name }) => !context.names.has(name) || context.unknowns.has(name));
  const isOpen = new Set(open.map(({ name }) => name));
  // An unknown is applied to variables, so f'(u) and f'(y/x) are not unknowns.
  const isAppliedToVariables = ({ calls }: Sighting) =>
    calls.some((call) => slotsOf(call)?.every((slot) => !isOpen.has(slot)));
  const isAtPoint = ({ calls }: Sighting) =>
    calls.every(
      ({ args }) => !args.some((argument) => contains(argument, (part) => "name" in part && isOpen.has(part.name))),
    );
  let unknowns = open.filter((sighting) => sighting.calls.length === 0 || isAppliedToVariables(sighting));
  if (unknowns.length === 0) unknowns = open.filter(isAtPoint);
  const arity = ({ calls }: Sighting) => calls[0]?.args.length ?? Infinity;
  const most = unknowns.reduce((largest, sighting) => Math.max(largest, arity(sighting)), 0);
  const signsOfGiven = [
    (sighting: Sighting) => arity(sighting) < most && !sighting.isBare,
    (sighting: Sighting) => arity(sighting) < Infinity && isCoefficientLetter(sighting.name),
    (sighting: Sighting) => arity(sighting) < Infinity && /^[fghpqFGHPQV]$/.test(stemOf(sighting.name)),
  ];
  for (const isGiven of signsOfGiven) {
    const kept = unknowns.filter((sighting) => !isGiven(sighting) || context.unknowns.has(sighting.name));
    if (
      kept.length >= equationCount ||
      (isGiven === signsOfGiven[0] &&
        most === Infinity &&
        unknowns.every((sighting) => kept.includes(sighting) || isCoefficientLetter(sighting.name)))
    ) {
      unknowns = kept.length > 0 ? kept : unknowns;
    }
  }
  return [...new Set([...unknowns.map(({ name }) => name), ...context.unknowns])];
}

/** For (u^2)_t = (u^3)_xx, where no name is differentiated directly. */
function unknownsUnderDerivatives(seen: Sightings, context: Context): string[] {
  const open = [...seen.names.values()].filter(({ name, isUnderDerivative }) => {
    const isVariable = seen.variables.has(name) || name === "t" || (name === "x" && seen.variables.has(PRIME));
    return (
      isUnderDerivative &&
      !context.names.has(name) &&
      !isVariable &&
      !isCoefficientLetter(name) &&
      name !== "pi" &&
      name !== "e"
    );
  });
  const customary = open.filter(({ name }) => /^[uvwyz]$/.test(stemOf(name)));
  const found = customary.length > 0 ? customary : open.filter(({ calls }) => calls.every(slotsOf));
  if (found.length <= context.equationCount) return found.map(({ name }) => name);
  throw ambiguity(
    `which of ${found.map(({ name }) => name).join(", ")} is unknown`,
    ['declare it under "dependent:"'],
    found[0].at,
  );
}

function inferIndependent(
  seen: Sightings,
  unknowns: ReadonlySet<string>,
  equations: readonly (readonly Expr[])[],
  context: Context,
): string[] {
  const slots = [...unknowns].flatMap((name) => (seen.names.get(name)?.calls ?? []).map(slotsOf).find(Boolean) ?? []);
  const named = [...seen.variables.keys()].filter((name) => !isMarkOfDerivative(name) && !unknowns.has(name));
  const isFree = (name: string) => !unknowns.has(name) && !context.names.has(name);
  const occurs = (name: string) => isFree(name) && seen.names.get(name)?.isBare === true;
  const variables = new Set([...slots.filter(isFree), ...named]);
  if (seen.variables.has(LAPLACIAN) && slots.length === 0) {
    const message = 'the Laplacian needs the independent variables to be declared, as in "independent: t, x, y"';
    throw new InputError(message, seen.variables.get(LAPLACIAN));
  }
  if (seen.variables.has(DOT) && slots.length === 0) variables.add("t");
  const needsPrimeVariable =
    seen.variables.has(PRIME) &&
    (variables.size === 0 || (seen.variables.has(DOT) && variables.size === 1 && slots.length === 0));
  if (needsPrimeVariable) variables.add(variables.size > 0 ? "x" : variableOfPrimes(seen, isFree, equations, context));
  if (slots.length === 0) {
    for (const name of [...COORDINATES].filter((letter) => occurs(letter) && !variables.has(letter))) {
      const isVariable = variables.size > 1;
      context.notes.add(
        isVariable
          ? `${name} is read as an independent variable, though nothing is differentiated by it`
          : `${name} is read as a constant; if it is a variable, declare it under "independent:" or "dependent:"`,
      );
      if (isVariable) variables.add(name);
    }
  }
  const rank = (name: string) =>
    CUSTOMARY_ORDER.includes(stemOf(name)) ? CUSTOMARY_ORDER.indexOf(stemOf(name)) : CUSTOMARY_ORDER.length;
  return [...variables].sort((a, b) => rank(a) - rank(b) || compareNames(a, b));
}

/** Primes are derivatives by x, unless the text points to another variable. */
function variableOfPrimes(
  seen: Sightings,
  isFree: (name: string) => boolean,
  equations: readonly (readonly Expr[])[],
  context: Context,
): string {
  const at = seen.variables.get(PRIME);
  const occurs = (name: string) => isFree(name) && seen.names.get(name)?.isBare === true;
  const choose = (a: string, b: string) =>
    ambiguity("the variable of the primes", [`declare "independent: ${a}" or "independent: ${b}"`], at);
  const isSystem = equations.length > 1;
  if (occurs("x") && occurs("t") && !isSystem) throw choose("x", "t");
  if (occurs("t")) return "t";
  if (occurs("x")) return "x";
  const isUsed = (name: string) =>
    !isFree(name) || seen.names.has(name) || seen.differentiated.some((other) => stemOf(other.name) === name);
  const fallback = ["x", "t", "s", "tau", "z"].find((name) => !isUsed(name));
  if (fallback === undefined)
    throw new InputError('the variable of the primes is not known: declare it under "independent:"', at);
  const argument = [...seen.names.values()]
    .flatMap(({ calls }) => calls.slice(0, 1).flatMap((call) => slotsOf(call) ?? []))
    .find(isFree);
  const named = argument ?? (occurs("z") && !isSystem ? "z" : undefined);
  if (named !== undefined) {
    context.notes.add(`primes are read as derivatives by ${named}`);
    return named;
  }
  for (const name of [...OTHER_COORDINATES].filter(occurs)) {
    const holds = (expr: Expr) => contains(expr, (part) => part.kind === "name" && part.name === name);
    const isBesideDerivative = (expr: Expr) =>
      expr.kind === "product" &&
      holds(expr) &&
      expr.factors.some((factor) => contains(factor, ({ kind }) => kind === "derivative"));
    if (equations.some((sides) => sides.some((side) => contains(side, isBesideDerivative))))
      throw choose(name, fallback);
    if (!isSystem)
      context.notes.add(
        `${name} is read as a constant; if primes are derivatives by it, declare "independent: ${name}"`,
      );
  }
  return fallback;
}

/** The unknowns of a system that no derivative acts on directly, such as v in u_t = v; v = u_xx. */
function undifferentiatedUnknowns(
  seen: Sightings,
  unknowns: ReadonlySet<string>,
  independent: readonly string[],
  equations: readonly (readonly Expr[])[],
  context: Context,
): string[] {
  const taken = new Set([...unknowns, ...independent, ...context.names, "pi"]);
  const open = [...seen.names.values()].filter(
    ({ name, calls }) =>
      !taken.has(name) && calls.every((call) => slotsOf(call)?.every((slot) => independent.includes(slot))),
  );
  const stems = new Set([...unknowns].map(stemOf));
  const isCustomary = ({ name }: Sighting) =>
    /^[uvwxyz]$/.test(stemOf(name)) || (stems.has(stemOf(name)) && !/0$/.test(name));
  const missing = equations.length - unknowns.size;
  if (missing <= 0) {
    for (const { name, calls } of open) {
      if (calls.length === 0 && (/^[uvw]$/.test(name) || (stems.has(stemOf(name)) && /[1-9]$/.test(name))))
        context.notes.add(`${name} is read as a constant; if it is an unknown, declare it under "dependent:"`);
    }
    return [];
  }
  const sides = new Set(
    equations.flat().flatMap((side) => (side.kind === "name" || side.kind === "function" ? [side.name] : [])),
  );
  const isPlausible = (sighting: Sighting) =>
    !isCoefficientLetter(sighting.name) &&
    (sighting.isUnderDerivative || (sighting.calls.length === 0 && sides.has(sighting.name)));
  const customary = open.filter(isCustomary);
  const found =
    customary.length >= missing ? customary : open.filter((sighting) => isCustomary(sighting) || isPlausible(sighting));
  const names = found.map(({ name }) => name);
  if (found.length > missing) {
    throw ambiguity(
      `whether ${names.join(", ")} are unknowns or constants`,
      [`list the unknowns, as in "dependent: ${[...unknowns, names[0]].join(", ")}"`],
      found[0].at,
    );
  }
  for (const name of names)
    context.notes.add(`${name} is read as an unknown; if it is a constant, declare "parameters: ${name}"`);
  return names;
}

/** The order of appearance, with u, v, w and x, y, z and numbered names sorted among themselves. */
function inCustomaryOrder(names: readonly string[]): string[] {
  const familyOf = (name: string) => (/^[u-z]$/.test(name) ? "letters" : stemOf(name));
  const families = new Map<string, string[]>();
  for (const name of [...names].sort(compareNames).reverse()) {
    const family = families.get(familyOf(name)) ?? [];
    families.set(familyOf(name), family);
    family.push(name);
  }
  return names.map((name) => families.get(familyOf(name))?.pop() as string);
}
