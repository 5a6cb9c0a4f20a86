// A rational univariate representation modulo one prime, from linearly recurrent sequences (Rouillier; Bostan, Salvy
// and Schost).
import { recurrenceOf, SmallPrimeRing } from "../../numbers/univariate/finite.js";
import { degreeOf, type Univariate } from "../../numbers/univariate/ring.js";
import type { Random } from "../../runtime/random.js";
import type { QuotientImage } from "./quotient-image.js";

/**
 * A solution for each root t of the square-free `polynomial` f: variable i has the value `numerators[i]`(t) / f'(t)
 * there, and the sum of `form[i]` times variable i has the value t.
 */
export interface Representation<T> {
  readonly form: readonly number[];
  readonly polynomial: Univariate<T>;
  readonly numerators: readonly Univariate<T>[];
}

/** The form that is one variable. */
export function variableForm(variables: number, variable: number): number[] {
  return new Array<number>(variables).fill(0).with(variable, 1);
}

function randomFunctional({ degree, prime }: QuotientImage, random: Random): Int32Array {
  return new Int32Array(degree).map(() => random.between(0, prime - 1));
}

/**
 * What the values L(t^k) and L(x_i t^k) of a functional L tell, with t the form. The result describes the solutions if
 * it has as many roots as there are solutions, and either L is the trace or all solutions are simple. With the trace,
 * it has a root for each value that the form takes. Undefined if the recurrence has a multiple root. If there are more
 * roots than `expected`, the result says only that.
 */
export function representationImage(
  quotient: QuotientImage,
  form: readonly number[],
  functional: Int32Array,
  expected = quotient.degree,
): Representation<number> | undefined {
  const ring = new SmallPrimeRing(quotient.prime);
  const { powers, moments } = sequencesOf(quotient, form, functional, Math.min(expected + 1, quotient.degree));
  const polynomial = recurrenceOf(ring, powers);
  const derivative = ring.derivative(polynomial);
  if (polynomial.length === 1 || ring.gcd(polynomial, derivative).length > 1) return undefined;
  const degree = degreeOf(polynomial);
  /** The polynomial times the sum of sequence[k] / t^(k + 1). */
  const numeratorOf = (sequence: readonly number[]) =>
    ring.mul(polynomial, sequence.slice(0, degree).reverse()).slice(degree);
  const inverse = ring.inverseMod(numeratorOf([...powers]), polynomial);
  if (!inverse) return undefined;
  const scale = ring.mulMod(derivative, inverse, polynomial);
  const numerators = form.map((_, i) =>
    ring.mulMod(numeratorOf(moments.map((values) => values[i])), scale, polynomial),
  );
  return { form, polynomial, numerators };
}

function sequencesOf(quotient: QuotientImage, form: readonly number[], start: Int32Array, mostRoots: number) {
  const { degree, prime } = quotient;
  const weights = form.map((weight) => ((weight % prime) + prime) % prime);
  const matrix = Array.from({ length: degree }, (_, monomial) => quotient.formTimes(weights, monomial));
  const variables = form.map((_, variable) => quotient.variableTimes(variable, 0));
  const powers = new Int32Array(2 * mostRoots);
  const moments: Int32Array[] = [];
  let functional = start;
  for (let k = 0; k < powers.length; k++) {
    powers[k] = functional[0];
    if (k < mostRoots) moments.push(quotient.apply(functional, variables));
    functional = quotient.apply(functional, matrix);
  }
  return { powers, moments };
}

/** The representation, if the form shows that all solutions are simple by taking as many values as the degree. */
export function simpleRepresentation(quotient: QuotientImage, form: readonly number[], random: Random) {
  const image = representationImage(quotient, form, randomFunctional(quotient, random));
  return image && degreeOf(image.polynomial) === quotient.degree ? image : undefined;
}

/** A representation with a form of small integers: a single variable where one separates the solutions. */
export function findRepresentation(quotient: QuotientImage, random: Random): Representation<number> {
  const { variables, prime } = quotient;
  const byLastVariable = simpleRepresentation(quotient, variableForm(variables, variables - 1), random);
  if (byLastVariable) return byLastVariable;
  const trace = quotient.trace();
  const countOf = (image?: Representation<number>) => (image ? degreeOf(image.polynomial) : 0);
  const count = countOf(representationImage(quotient, randomForm(variables, prime >> 1, random), trace));
  for (const forms = candidateForms(variables, random); ; ) {
    const image = representationImage(quotient, forms.next().value, trace, count);
    if (image && countOf(image) >= count) return image;
  }
}

function randomForm(variables: number, bound: number, random: Random): number[] {
  return Array.from({ length: variables }, () => random.between(-bound, bound));
}

/** Forms by increasing size. Powers of one base separate a grid, for which random weights would have to be large. */
function* candidateForms(variables: number, random: Random): Generator<number[], never> {
  for (let variable = variables - 1; variable >= 0; variable--) yield variableForm(variables, variable);
  for (let bound = 1, base = 1; ; bound = Math.min(2 * bound, 2 ** 29)) {
    if (base ** (variables - 1) <= bound) {
      yield Array.from({ length: variables }, (_, i) => base ** i);
      base++;
    }
    yield randomForm(variables, bound, random);
  }
}
