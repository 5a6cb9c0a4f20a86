// Larger number fields: a root adjoined to a field, and the compositum of two fields.
import { ensure } from "../../runtime/errors.js";
import { checkDeadline } from "../../runtime/job.js";
import { contentOf, gcd } from "../gcd.js";
import { floorRoot, withoutFactor } from "../integer.js";
import { primesAbove } from "../primes.js";
import { Rational } from "../rational.js";
import { ZX } from "../univariate/integer.js";
import { realRoots } from "../univariate/real-roots.js";
import { degreeOf, type Univariate } from "../univariate/ring.js";
import { factorOver, separatingShift } from "./factor.js";
import { type Algebraic, NumberField, QX } from "./number-field.js";

/** A number field that holds an older one. */
export interface FieldExtension {
  /** The older field itself, if nothing more was needed. */
  readonly field: NumberField;
  /** The image of an element of the older field. */
  readonly embed: (a: Algebraic) => Algebraic;
}

/** An extension with a root of a polynomial over the older field. */
export interface Adjunction extends FieldExtension {
  readonly root: Algebraic;
}

/**
 * One complex root of each irreducible factor of a nonzero f, the smallest fields first. A field that is new has no
 * real embedding.
 */
export function adjoinRoots(base: NumberField, f: Univariate<Algebraic>): Adjunction[] {
  return factorOver(base, f).map(([factor]) => adjoinIrreducible(base, factor));
}

/** Every real root of a nonzero f over a real field, each in a real field, the smallest fields first. */
export function adjoinRealRoots(base: NumberField, f: Univariate<Algebraic>): Adjunction[] {
  return adjoinRoots(base, f).flatMap((adjunction) => realEmbeddings(base, adjunction));
}

/** The field that two fields generate. It is real, and agrees with both, if both are real. */
export function compositum(first: NumberField, second: NumberField) {
  const same = (a: Algebraic) => a;
  if (first === second || second.degree === 1) return { field: first, embedFirst: same, embedSecond: same };
  if (first.degree === 1) return { field: second, embedFirst: same, embedSecond: same };
  const f = first.polynomials.fromIntegers(second.minimalPolynomial);
  const found =
    first.root && second.root
      ? adjoinRealRoots(first, f).find(({ field, root }) => isGeneratorOf(second, field, root))
      : adjoinRoots(first, f)[0];
  ensure(found, "two real fields lie in a real field");
  const { field, embed, root } = found;
  return { field, embedFirst: embed, embedSecond: (a: Algebraic) => field.substitute(a, root) };
}

/** Whether `conjugate`, a root in `field` of the minimal polynomial of a real field, is the generator of that field. */
function isGeneratorOf({ root }: NumberField, field: NumberField, conjugate: Algebraic): boolean {
  ensure(root, "the field is real");
  const [above, below] = root.interval.map((end) => field.sign(field.sub(conjugate, field.fromRational(end))));
  return above >= 0 && below <= 0;
}

/** The ways to make an extension real that agree with the real field `base`. */
export function realEmbeddings(base: NumberField, adjunction: Adjunction): Adjunction[] {
  if (adjunction.field === base) return [adjunction];
  const { minimalPolynomial } = adjunction.field;
  const fields = realRoots(minimalPolynomial).map((root) => new NumberField(minimalPolynomial, root));
  const isEven = minimalPolynomial.every((coefficient, i) => i % 2 === 0 || coefficient === 0n);
  const mirror = ({ nums, den }: Algebraic) => ({ nums: nums.map((num, i) => (i % 2 === 0 ? num : -num)), den });
  return fields.flatMap((field, i) => {
    if (!isGeneratorOf(base, field, adjunction.embed(base.generator))) return [];
    if (!isEven || 2 * i >= fields.length) return [{ ...adjunction, field }];
    // Write -sqrt(2) as -w with a positive w, so that both roots share one field.
    const embed = (a: Algebraic) => mirror(adjunction.embed(a));
    return [{ field: fields[fields.length - 1 - i], embed, root: mirror(adjunction.root) }];
  });
}

/** A root of a monic irreducible f. */
export function adjoinIrreducible(base: NumberField, f: Univariate<Algebraic>): Adjunction {
  if (degreeOf(f) === 1) return { field: base, embed: (a) => a, root: base.neg(f[0]) };
  const { polynomial, centre, scale } = simplified(base, f);
  const { shift, shifted, norm } = separatingShift(base, polynomial);
  const field = new NumberField(norm);
  const oldGenerator = base.degree === 1 ? field.zero : generatorInExtension(base, shifted, field);
  const embed = (a: Algebraic) => field.substitute(a, oldGenerator);
  const scaledRoot = field.sub(field.generator, embed(shift));
  return { field, embed, root: field.add(embed(centre), field.mul(scaledRoot, field.fromRational(scale))) };
}

/**
 * The generator w of `base` in the field of a root t of f. With N the norm of f, w N'(t) is the polynomial part of
 * N(t) times the series of the traces of w t^k in 1/t.
 */
function generatorInExtension(base: NumberField, f: Univariate<Algebraic>, field: NumberField): Algebraic {
  const traces = base.polynomials.powerSums(f, field.degree).map((sum) => base.trace(base.mul(sum, base.generator)));
  const numerator = QX.mul(QX.fromIntegers(field.minimalPolynomial), traces.reverse()).slice(field.degree);
  return field.div(field.fromCoefficients(numerator), field.element(ZX.derivative(field.minimalPolynomial)));
}

/** A monic polynomial with small coefficients whose roots y give those of f as centre + scale * y. */
function simplified(base: NumberField, f: Univariate<Algebraic>) {
  const n = degreeOf(f);
  const mean = base.div(f[n - 1], base.fromInteger(BigInt(-n)));
  const candidates = (n === 2 ? [mean] : [base.zero, mean]).flatMap((centre) => {
    const centred = base.polynomials.compose(f, [centre, base.one]);
    // The denominators of an irrational coefficient say little about its size. Those of the norm do.
    const isRational = centred.every((coefficient) => base.toRational(coefficient));
    const measured = isRational ? centred : base.normOf(centred).map(base.fromRational);
    return [integralScale(measured), Rational.ONE].map((scale) => ({
      polynomial: centred.map((coefficient, i) => base.mul(coefficient, base.fromRational(scale.pow(i - n)))),
      centre,
      scale,
    }));
  });
  if (n === 2) return candidates[0];
  const length = ({ polynomial }: (typeof candidates)[number]) =>
    polynomial.reduce((sum, { nums, den }) => sum + `${nums}`.length + (den === 1n ? 0 : 2 * `${den}`.length + 1), 0);
  return candidates.reduce((best, other) => (length(other) < length(best) ? other : best));
}

/** Trial division looks for powers of the primes below this. */
const SMALL_PRIME_BOUND = 1000;

/** A large rational s such that the roots of a monic f, divided by s, have a polynomial without denominators. */
function integralScale(f: Univariate<Algebraic>): Rational {
  const weighted = f
    .slice(0, -1)
    .flatMap(({ nums, den }, i) => (nums.length === 0 ? [] : [{ nums, den, weight: degreeOf(f) - i }]));
  let den = 1n;
  for (const term of weighted.toReversed()) {
    const missing = term.den / gcd(term.den, den ** BigInt(term.weight));
    const root = floorRoot(missing, term.weight);
    den *= root ** BigInt(term.weight) === missing ? root : missing;
  }
  const contents = weighted.map((term) => ({
    value: (contentOf(term.nums) * den ** BigInt(term.weight)) / term.den,
    weight: term.weight,
  }));
  return Rational.of(weightedCommonDivisor(contents), den);
}

/** A large d such that d^weight divides each value, as far as small primes and one perfect power show. */
function weightedCommonDivisor(terms: { value: bigint; weight: number }[]): bigint {
  let common = contentOf(terms.map(({ value }) => value));
  let divisor = 1n;
  const removeAll = (factor: bigint) => {
    while (terms.every(({ value, weight }) => value % (divisor * factor) ** BigInt(weight) === 0n)) {
      checkDeadline();
      divisor *= factor;
    }
    common = withoutFactor(common, factor);
  };
  for (const prime of primesAbove(1)) {
    if (prime > SMALL_PRIME_BOUND || common === 1n) break;
    if (common % BigInt(prime) === 0n) removeAll(BigInt(prime));
  }
  const root = floorRoot(common, Math.min(...terms.map(({ weight }) => weight)));
  if (root > 1n) removeAll(root);
  return divisor;
}

/** Square roots of all the values in one field. Over R they are the positive ones. */
export function squareRoots(
  base: NumberField,
  values: readonly Algebraic[],
  over: "R" | "C",
): FieldExtension & { roots: Algebraic[] } {
  const adjoin = over === "R" ? adjoinRealRoots : adjoinRoots;
  let field = base;
  let embed = (value: Algebraic) => value;
  let roots: Algebraic[] = [];
  for (const value of values) {
    const found = adjoin(field, [field.neg(embed(value)), field.zero, field.one]);
    ensure(found.length > 0, "over R only a positive number has its root taken");
    const next = found.find((one) => one.field.root && one.field.sign(one.root) > 0) ?? found[0];
    const earlier = embed;
    field = next.field;
    roots = [...roots.map((root) => next.embed(root)), next.root];
    embed = (number) => next.embed(earlier(number));
  }
  return { field, embed, roots };
}

/** For a monic quadratic over a real field. */
export function hasComplexRoots(field: NumberField, [constant, linear]: Univariate<Algebraic>): boolean {
  return field.sign(field.sub(field.mul(linear, linear), field.mul(field.fromInteger(4n), constant))) < 0;
}
