// The substitution of a univariate representation into the equations.
import { heightBits } from "../../numbers/integer.js";
import { SmallPrimeRing } from "../../numbers/univariate/finite.js";
import { primitivePart, tryDivide, ZX } from "../../numbers/univariate/integer.js";
import type { Univariate, UnivariateRing } from "../../numbers/univariate/ring.js";
import { divideMonomials, exponentIn, type Monomial, restrictMonomial, totalDegreeOf } from "../../poly/monomial.js";
import type { Poly } from "../../poly/poly.js";
import type { Representation } from "./representation-image.js";

/** Arithmetic in which it can be told whether a polynomial vanishes at all roots of the representation. */
interface AtRoots<T> {
  readonly ring: UnivariateRing<T>;
  mul(f: Univariate<T>, g: Univariate<T>): Univariate<T>;
  vanishes(f: Univariate<T>): boolean;
}

/** Proves or refutes that the roots of the representation give distinct solutions of the equations. */
export function solvesExactly(representation: Representation<bigint>, equations: readonly Poly[]): boolean {
  // Remainders would need fractions and would not be shorter, so only the final value is divided.
  const divisor = primitivePart(representation.polynomial);
  if (ZX.gcd(divisor, ZX.derivative(divisor)).length > 1) return false;
  const vanishes = (f: Univariate<bigint>) => tryDivide(f, divisor) !== undefined;
  return solves(representation, equations, { ring: ZX, mul: (f, g) => ZX.mul(f, g), vanishes });
}

/** About how many bits the products of `solvesExactly` have. */
export function substitutionSize({ form, polynomial }: Representation<bigint>, equations: readonly Poly[]): number {
  const plain = plainVariable(form);
  const size = polynomial.length * heightBits(polynomial);
  const monomials = equations.flatMap((equation) => equation.monomials);
  const degrees = monomials.map((monomial) => totalDegreeOf(monomial) - exponentIn(monomial, plain));
  const largest = degrees.reduce((most, degree) => Math.max(most, degree), 0);
  return size * degrees.reduce((sum, degree) => sum + degree ** 2, (equations.length * largest ** 3) / 3);
}

/** The variable that is the form itself, and so needs no denominator; -1 if there is none. */
function plainVariable(form: readonly number[]): number {
  return form.filter((weight) => weight !== 0).length === 1 ? form.indexOf(1) : -1;
}

/** The test of `solvesExactly` modulo a prime, where false proves a fault and true is only evidence. */
export function solvesModulo(representation: Representation<bigint>, equations: readonly Poly[], p: number): boolean {
  const ring = new SmallPrimeRing(p);
  const modulus = ring.fromIntegers(representation.polynomial);
  const vanishes = (f: Univariate<number>) => ring.remainder(f, modulus).length === 0;
  return solves(representation, equations, { ring, mul: (f, g) => ring.mulMod(f, g, modulus), vanishes });
}

function solves<T>(representation: Representation<bigint>, equations: readonly Poly[], atRoots: AtRoots<T>): boolean {
  const { ring, mul, vanishes } = atRoots;
  const { form } = representation;
  const numerators = representation.numerators.map((numerator) => ring.fromIntegers(numerator));
  const denominator = ring.derivative(ring.fromIntegers(representation.polynomial));
  const times = (f: Univariate<T>, factor: bigint) => ring.scale(f, ring.field.fromInteger(factor));
  const formValue = numerators.reduce((sum, numerator, i) => ring.add(sum, times(numerator, BigInt(form[i]))), []);
  if (!vanishes(ring.sub(formValue, ring.mul(ring.x, denominator)))) return false;

  const plain = plainVariable(form);
  const numeratorOf = monomialValues(numerators, ring.one, mul);
  return equations.every((equation) => {
    const byDegree: Univariate<T>[] = [];
    for (const [monomial, coefficient] of equation.terms()) {
      const rest = restrictMonomial(monomial, (variable) => variable !== plain);
      const value = ring.trim(ring.zeros(exponentIn(monomial, plain)).concat(times(numeratorOf(rest), coefficient)));
      byDegree[totalDegreeOf(rest)] = ring.add(byDegree[totalDegreeOf(rest)] ?? [], value);
    }
    return vanishes([...byDegree].reduce((sum, part) => ring.add(mul(sum, denominator), part ?? []), []));
  });
}

/** The values of monomials, each found by one product from smaller ones. */
function monomialValues<V>(variables: readonly V[], one: V, mul: (a: V, b: V) => V): (monomial: Monomial) => V {
  const known = new Map<string, V>();
  const evaluate = (monomial: Monomial): V => {
    if (totalDegreeOf(monomial) <= 1) return monomial.length === 0 ? one : variables[monomial[0]];
    const part = monomial.length > 2 ? monomial.slice(0, 2) : [monomial[0], monomial[1] >> 1];
    const value =
      known.get(monomial.join()) ?? mul(evaluate(part), evaluate(divideMonomials(monomial, part) as Monomial));
    known.set(monomial.join(), value);
    return value;
  };
  return evaluate;
}
