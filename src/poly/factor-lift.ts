// From a factor of a univariate image to a factor of a multivariate polynomial. Modulo a prime, the variables come
// back one at a time: bivariate Hensel lifting at a geometric sequence of points, then sparse interpolation on the
// monomials already known (after Zippel, and Chen and Monagan).
import { heightBits } from "../numbers/integer.js";
import { mulMod, powMod, residue } from "../numbers/modular.js";
import { randomPrime } from "../numbers/primes.js";
import { absorbImage } from "../numbers/residues.js";
import { SmallPrimeRing } from "../numbers/univariate/finite.js";
import type { IntegerUnivariate } from "../numbers/univariate/integer.js";
import { degreeOf, leadingOf, type Univariate } from "../numbers/univariate/ring.js";
import { spend } from "../runtime/job.js";
import type { Random } from "../runtime/random.js";
import { contentIn } from "./gcd.js";
import { exponentIn, type Monomial, multiplyMonomials, UNIT_MONOMIAL } from "./monomial.js";
import { Poly } from "./poly.js";

/** A value for every variable but the main one. */
export type Point = ReadonlyMap<number, number>;

/** Entry k lists the terms of the coefficient of main^k, modulo a prime. */
type SparseImage = { monomials: Monomial[]; coefficients: number[] }[];

/** Entry j is the coefficient of y^j, a polynomial in the main variable. */
type Bivariate = Univariate<number>[];

/** Coefficients this many bits below the modulus are worth a trial division. */
const SETTLED_MARGIN = 6;

/**
 * The divisor of f whose image at `point` is `image`, up to a constant. f is primitive in `main`, and its image is
 * square-free and of full degree. Undefined if there is no such divisor, or if a random choice was unlucky.
 */
export function liftFactor(f: Poly, main: number, point: Point, image: IntegerUnivariate, random: Random) {
  // What is lifted is the divisor times the leading coefficient of its cofactor. Gelfond's inequality bounds it.
  const degreeSum = f.variables().reduce((sum, variable) => sum + f.degree(variable), 0);
  const enoughBits = heightBits(f.coefficients) + 2 * degreeSum + Math.log2(f.length) + SETTLED_MARGIN + 2;
  let values: bigint[] | undefined;
  let modulus = 1n;
  for (let bits = 0; bits < enoughBits; ) {
    const p = randomPrime(random);
    const lifted = residue(modulus, p) !== 0 && liftModulo(new SmallPrimeRing(p), f, main, point, image, random);
    if (!lifted) return undefined;
    const residues = lifted.flatMap((row) => row.coefficients);
    values ??= residues.map(() => 0n);
    if (values.length !== residues.length) return undefined;
    absorbImage(values, modulus, residues, p);
    modulus *= BigInt(p);
    bits += Math.log2(p);
    if (heightBits(values) + SETTLED_MARGIN > bits) continue;
    const multiple = assemble(lifted, main, values);
    const divisor = multiple.divide(contentIn(multiple, main)).primitive();
    const cofactor = f.tryDivide(divisor);
    if (cofactor && divisor.degree(main) === degreeOf(image)) return { divisor, cofactor };
  }
  return undefined;
}

function assemble(shape: SparseImage, main: number, coefficients: readonly bigint[]): Poly {
  const monomials = shape.flatMap((row, power) => row.monomials.map((monomial) => times(monomial, main, power)));
  return Poly.fromTerms(monomials.map((monomial, i) => [monomial, coefficients[i]]));
}

function times(monomial: Monomial, variable: number, power: number): Monomial {
  return power === 0 ? monomial : multiplyMonomials(monomial, [variable, power]);
}

function liftModulo(
  ring: SmallPrimeRing,
  f: Poly,
  main: number,
  point: Point,
  image: IntegerUnivariate,
  random: Random,
): SparseImage | undefined {
  const start = ring.fromIntegers(image);
  if (start.length < image.length) return undefined;
  let known: SparseImage | undefined = start.map((value) => ({ monomials: [UNIT_MONOMIAL], coefficients: [value] }));
  const fixed = new Map(point);
  const ratios = new Map<number, number>();
  for (const [variable, centre] of point) {
    fixed.delete(variable);
    const images = bivariateImages(ring, f, main, variable, fixed, ratios);
    known = known && restoreVariable(ring, known, images, ratios, variable, centre);
    ratios.set(variable, random.between(2, ring.p - 1));
  }
  return known;
}

/** The value of a monomial in which the variables without a value count as 1. */
function valueAt(monomial: Monomial, values: Point, p: number): number {
  let product = 1;
  for (let i = 0; i < monomial.length; i += 2) {
    const value = values.get(monomial[i]);
    if (value !== undefined) product = mulMod(product, powMod(value, monomial[i + 1], p), p);
  }
  return product;
}

/** f in `main` and `variable`, with the `fixed` values, and the first, second, ... powers of the `ratios`. */
function* bivariateImages(
  ring: SmallPrimeRing,
  f: Poly,
  main: number,
  variable: number,
  fixed: Point,
  ratios: Point,
): Generator<number[][], never> {
  const { p, field } = ring;
  const [width, height] = [f.degree(main) + 1, f.degree(variable) + 1];
  const terms = f.monomials.map((monomial, i) => ({
    column: exponentIn(monomial, main),
    row: exponentIn(monomial, variable),
    value: mulMod(residue(f.coefficients[i], p), valueAt(monomial, fixed, p), p),
    ratio: valueAt(monomial, ratios, p),
  }));
  for (;;) {
    spend(f.length);
    const table = Array.from({ length: height }, () => ring.zeros(width));
    for (const term of terms) {
      term.value = mulMod(term.value, term.ratio, p);
      table[term.row][term.column] = field.add(table[term.row][term.column], term.value);
    }
    yield table;
  }
}

/** From the factor at `variable` = `centre` to the factor with that variable free. */
function restoreVariable(
  ring: SmallPrimeRing,
  known: SparseImage,
  images: Generator<number[][], never>,
  ratios: Point,
  variable: number,
  centre: number,
): SparseImage | undefined {
  const { p, field } = ring;
  const nodes = known.map((row) => row.monomials.map((monomial) => valueAt(monomial, ratios, p)));
  if (nodes.some((row) => new Set(row).size < row.length)) return undefined;
  const samples: Bivariate[] = [];
  let values = known.map((row) => row.coefficients);
  while (nodes.some((row) => row.length > samples.length)) {
    values = values.map((row, k) => row.map((value, i) => mulMod(value, nodes[k][i], p)));
    const factor = values.map((row) => row.reduce(field.add, 0));
    const sample = leadingOf(factor) !== 0 && liftBivariate(ring, images.next().value, factor, centre);
    if (!sample) return undefined;
    samples.push(sample);
  }
  return known.map(({ monomials }, k) => {
    const row: SparseImage[number] = { monomials: [], coefficients: [] };
    const sequences = samples[0].map((_, power) => samples.map((sample) => sample[power][k]));
    solveVandermonde(ring, nodes[k], sequences).forEach((coefficients, i) => {
      coefficients.forEach((coefficient, power) => {
        if (coefficient === 0) return;
        row.monomials.push(times(monomials[i], variable, power));
        row.coefficients.push(coefficient);
      });
    });
    return row;
  });
}

/** Entry (i, j) is the c_i with `sequences[j][s]` = the sum of c_i * nodes[i]^(s + 1). */
function solveVandermonde(ring: SmallPrimeRing, nodes: readonly number[], sequences: readonly number[][]): number[][] {
  const { field, p } = ring;
  const linear = nodes.map((node) => [field.neg(node), 1]);
  const master = linear.reduce((product: Univariate<number>, factor) => ring.mul(factor, product), ring.one);
  return nodes.map((node, i) => {
    const others = ring.quotient(master, linear[i]);
    const scale = field.div(1, mulMod(node, ring.evaluate(others, node), p));
    const pair = (sequence: number[]) => others.reduce((sum, c, s) => field.add(sum, mulMod(c, sequence[s], p)), 0);
    return sequences.map((sequence) => mulMod(pair(sequence), scale, p));
  });
}

/** Replaces y by y + `offset` in a table whose rows have one length, in place. */
function shiftRows(ring: SmallPrimeRing, rows: number[][], offset: number): void {
  for (let from = 0; from < rows.length - 1; from++) {
    for (let j = rows.length - 2; j >= from; j--) ring.addMultiple(rows[j], offset, rows[j + 1]);
  }
}

/** The divisor of `table` that is `factor` at y = `centre`, scaled to have the leading coefficient of `table`. */
function liftBivariate(ring: SmallPrimeRing, table: number[][], factor: Univariate<number>, centre: number) {
  shiftRows(ring, table, centre);
  const lead = table.map(leadingOf);
  const series = table.map((row) => ring.trim(row));
  const g = [ring.monic(factor)];
  const h = [ring.quotient(series[0], g[0])];
  const inverse = ring.inverseMod(h[0], g[0]);
  if (!inverse || lead[0] === 0) return undefined;
  // One term more than a true divisor has, which exposes a false one at once.
  for (let k = 1; k <= series.length; k++) {
    let error = series[k] ?? [];
    for (let i = 1; i < k; i++) error = ring.sub(error, ring.mul(g[i], h[k - i]));
    g.push(ring.mulMod(error, inverse, g[0]));
    h.push(ring.quotient(ring.sub(error, ring.mul(g[k], h[0])), g[0]));
  }
  const scaled = g.map((_, k) => {
    const row = ring.zeros(degreeOf(factor) + 1);
    for (let i = 0; i <= k; i++) ring.addMultiple(row, lead[k - i] ?? 0, g[i]);
    return row;
  });
  if (scaled.pop()?.some((value) => value !== 0)) return undefined;
  shiftRows(ring, scaled, ring.field.neg(centre));
  return scaled;
}
