// Zippel's sparse interpolation of a gcd, or of a cofactor, from its images in one main variable.
import type { ImageSequence } from "../engine/kernel-types.js";
import { type Field, power } from "../numbers/field.js";
import { spend } from "../runtime/job.js";
import type { Random } from "../runtime/random.js";
import {
  exponentIn,
  lcmOfMonomials,
  type Monomial,
  multiplyMonomials,
  UNIT_MONOMIAL,
  variablesOf,
} from "./monomial.js";
import { Poly, type Term } from "./poly.js";
import type { SampleField } from "./sample-field.js";
import { PowerTable, termValues } from "./term-values.js";

/**
 * The polynomial sought, the target, is G * lead / lc(G) for the gcd G of a and b; without a `lead` it is a * lc(G) / G.
 * Here lc is the leading coefficient in the main variable. Monic images of G determine either one.
 */
export interface InterpolationProblem {
  readonly a: Poly;
  readonly b: Poly;
  /** A multiple of lc(G). */
  readonly lead: Poly | undefined;
  readonly main: number;
  /** The degree of G in the main variable. */
  readonly degree: number;
  /** Bounds on the target's degrees in the other variables. */
  readonly bounds: Monomial;
}

/** An operand's terms by decreasing power of the main variable, with their values at the anchor. */
interface Operand<T> extends ImageSequence<T> {
  readonly monomials: readonly Monomial[];
}

/** A term of the target, in the variables found so far. */
interface KnownTerm<T> {
  /** Without the main variable. */
  readonly monomial: Monomial;
  /** Its value at the anchor. */
  readonly value: T;
  /** The factor by which that value changes from one point of the geometric sequence to the next. */
  readonly node: T;
}

/** A product of residues costs far less than an operation on a term, the unit of `spend`. */
const MODULAR_STEPS_PER_UNIT = 32;

/** Points of a new variable that are asked of the kernel at once. Its degree bound is seldom higher, or loose. */
const MOST_SWEEPS = 16;

/** For each power of the main variable, a list. */
type ByPower<Item> = readonly (readonly Item[])[];

/**
 * One attempt in one field. All points are taken relative to a random anchor: a variable that is not yet interpolated
 * stays there. A method returns undefined where it notices bad luck; what it does not notice, trial division will.
 */
export class Interpolation<T> {
  private readonly field: Field<T>;
  private readonly variables: readonly number[];
  private readonly anchor: readonly T[];
  /** a, b and, if there is one, the lead. */
  private operands: readonly Operand<T>[];

  constructor(
    private readonly sample: SampleField<T>,
    private readonly random: Random,
    private readonly problem: InterpolationProblem,
  ) {
    const { a, b, lead } = problem;
    this.field = sample.ring.field;
    this.variables = variablesOf(lcmOfMonomials(a.degrees(), b.degrees()));
    this.anchor = this.variables.map((variable) =>
      variable === problem.main ? this.field.one : sample.random(random),
    );
    this.operands = (lead ? [a, b, lead] : [a, b]).map((poly) => this.operandOf(poly));
  }

  /** The target, one variable at a time. */
  target(): Poly | undefined {
    const { field } = this;
    const atAnchor = this.images(this.operands, 1, 1);
    let known: ByPower<KnownTerm<T>> | undefined = atAnchor?.map(([value]) =>
      field.isZero(value) ? [] : [{ monomial: UNIT_MONOMIAL, value, node: field.one }],
    );
    const { bounds } = this.problem;
    for (let i = 0; known && i < bounds.length; i += 2) known = this.extend(known, bounds[i], bounds[i + 1]);
    return known && this.polyOf(known);
  }

  /** The target, given one with the same monomials: another prime's. One more image than needed tests that premise. */
  targetLike(model: Poly): Poly | undefined {
    const { field, sample } = this;
    const { main, lead, degree, a } = this.problem;
    const steps = this.variables.map((variable) => (variable === main ? field.one : sample.random(this.random)));
    const nodesOf = (monomials: readonly Monomial[]) => this.monomialValues(monomials, steps);
    const support = Array.from({ length: (lead ? degree : a.degree(main) - degree) + 1 }, (_, exponent) => {
      return model.coefficient(main, exponent).monomials;
    });
    const sequences = this.operands.map((operand) => ({ ...operand, ratios: nodesOf(operand.monomials) }));
    const images = this.images(sequences, 1, longest(support) + 1);
    if (!images) return undefined;
    const known: KnownTerm<T>[][] = [];
    for (const [exponent, monomials] of support.entries()) {
      const nodes = nodesOf(monomials);
      const values = this.solve(nodes, images[exponent]);
      if (!values) return undefined;
      const predicted = values.map((value, i) => field.mul(value, power(field, nodes[i], nodes.length)));
      if (!field.isZero(predicted.reduce(field.sub, images[exponent][nodes.length]))) return undefined;
      known.push(monomials.map((monomial, i) => ({ monomial, value: values[i], node: nodes[i] })));
    }
    return this.polyOf(known);
  }

  /**
   * Brings in one more variable. Each known term stands for a polynomial in it, which Newton's method interpolates until
   * a point tells nothing new. Zippel's premise is that a term that is absent at the anchor is absent everywhere.
   */
  private extend(known: ByPower<KnownTerm<T>>, variable: number, bound: number): ByPower<KnownTerm<T>> | undefined {
    const exponents = this.operands.map(({ monomials }) => monomials.map((monomial) => exponentIn(monomial, variable)));
    const interpolants = this.interpolants(known, exponents, bound);
    if (!interpolants) return undefined;
    const step = this.sample.random(this.random);
    this.operands = this.operands.map((operand, i) => ({
      ...operand,
      ratios: this.scaled(operand.ratios, exponents[i], step),
    }));
    let index = 0;
    return known.map((terms) => terms.flatMap((term) => this.expand(term, variable, interpolants[index++], step)));
  }

  /** The polynomials of all known terms, in their order, in a variable that has these exponents in the operands. */
  private interpolants(known: ByPower<KnownTerm<T>>, exponents: readonly number[][], bound: number): T[][] | undefined {
    const { field } = this;
    const { ring } = this.sample;
    const interpolants = known.flat().map(({ value }) => [value]);
    // The points are the powers of `shift`, and `vanishing` is the product of the z - point over those so far.
    const shift = this.sample.random(this.random);
    let point = field.one;
    let vanishing = ring.sub(ring.x, ring.one);
    for (let done = 0; done < bound; done += MOST_SWEEPS) {
      const sequences = this.operands.map((operand, i) => ({
        ...operand,
        values: done === 0 ? operand.values : this.scaled(operand.values, exponents[i], point),
        shifts: this.scaled(operand.shifts, exponents[i], shift),
      }));
      const sweeps = this.valuesOfTerms(known, sequences, Math.min(MOST_SWEEPS, bound - done));
      if (!sweeps) return undefined;
      for (const values of sweeps) {
        point = field.mul(point, shift);
        const weight = ring.evaluate(vanishing, point);
        if (field.isZero(weight)) return undefined;
        const newtonBasis = ring.scale(vanishing, field.div(field.one, weight));
        if (!this.correct(interpolants, values, point, newtonBasis)) return interpolants;
        vanishing = ring.mul([field.neg(point), field.one], vanishing);
      }
    }
    return interpolants;
  }

  /** Makes each interpolant take its value at `point`, where `basis` is 1. Tells whether any had to change. */
  private correct(interpolants: readonly T[][], values: readonly T[], point: T, basis: readonly T[]): boolean {
    const { ring } = this.sample;
    let changed = false;
    interpolants.forEach((interpolant, i) => {
      const error = this.field.sub(values[i], ring.evaluate(interpolant, point));
      if (this.field.isZero(error)) return;
      while (interpolant.length < basis.length) interpolant.push(this.field.zero);
      ring.addMultiple(interpolant, error, basis);
      changed = true;
    });
    return changed;
  }

  /** The terms of a known term's polynomial in the new variable. */
  private expand(term: KnownTerm<T>, variable: number, interpolant: readonly T[], step: T): KnownTerm<T>[] {
    const terms: KnownTerm<T>[] = [];
    let { node } = term;
    interpolant.forEach((value, exponent) => {
      const monomial = exponent === 0 ? term.monomial : multiplyMonomials(term.monomial, [variable, exponent]);
      if (!this.field.isZero(value)) terms.push({ monomial, value, node });
      node = this.field.mul(node, step);
    });
    return terms;
  }

  /** For each sweep, the values of all known terms at its first point. */
  private valuesOfTerms(
    known: ByPower<KnownTerm<T>>,
    sequences: readonly ImageSequence<T>[],
    sweeps: number,
  ): T[][] | undefined {
    const count = Math.max(1, longest(known));
    const images = this.images(sequences, sweeps, count);
    if (!images) return undefined;
    const bySweep = Array.from({ length: sweeps }, (): T[] => []);
    for (const [exponent, terms] of known.entries()) {
      const nodes = terms.map(({ node }) => node);
      for (const [sweep, values] of bySweep.entries()) {
        const solution = this.solve(nodes, images[exponent].slice(sweep * count, sweep * count + nodes.length));
        if (!solution) return undefined;
        for (const value of solution) values.push(value);
      }
    }
    return bySweep;
  }

  private images([a, b, lead]: readonly ImageSequence<T>[], sweeps: number, count: number): T[][] | undefined {
    const steps = a.values.length + b.values.length + a.powers[0] + b.powers[0];
    spend(Math.ceil((sweeps * count * steps) / MODULAR_STEPS_PER_UNIT));
    return this.sample.kernels.gcdImages({ a, b, lead, degree: this.problem.degree, sweeps, count });
  }

  private solve(nodes: readonly T[], values: readonly T[]): T[] | undefined {
    if (nodes.length <= 1) return values.slice(0, nodes.length);
    spend(Math.ceil(nodes.length ** 2 / MODULAR_STEPS_PER_UNIT));
    return this.sample.kernels.solveVandermonde(nodes, values);
  }

  /** Each value times `base` to its exponent. */
  private scaled(values: readonly T[], exponents: readonly number[], base: T): T[] {
    const { field } = this;
    spend(Math.ceil(values.length / MODULAR_STEPS_PER_UNIT));
    const powers = new PowerTable(field, base);
    const products = values.slice();
    for (let i = 0; i < products.length; i++) {
      if (exponents[i] > 0) products[i] = field.mul(products[i], powers.at(exponents[i]));
    }
    return products;
  }

  private operandOf(poly: Poly): Operand<T> {
    const values = termValues(this.field, poly, this.variables, this.anchor);
    const powers = poly.monomials.map((monomial) => exponentIn(monomial, this.problem.main));
    const order = powers.map((_, term) => term).sort((i, j) => powers[j] - powers[i]);
    const ones = order.map(() => this.field.one);
    return {
      monomials: order.map((term) => poly.monomials[term]),
      powers: order.map((term) => powers[term]),
      values: order.map((term) => values[term]),
      shifts: ones,
      ratios: ones,
    };
  }

  private monomialValues(monomials: readonly Monomial[], point: readonly T[]): T[] {
    const coefficients = monomials.map(() => 1n);
    return termValues(this.field, { monomials, coefficients }, this.variables, point);
  }

  /** The polynomial with these terms, its coefficients as non-negative integers. */
  private polyOf(known: ByPower<KnownTerm<T>>): Poly {
    const { field, sample } = this;
    const inverseAnchor = this.anchor.map((coordinate) => field.div(field.one, coordinate));
    const terms = known.flatMap((group, exponent) => {
      const factors = this.monomialValues(
        group.map(({ monomial }) => monomial),
        inverseAnchor,
      );
      const mainPower = exponent === 0 ? UNIT_MONOMIAL : [this.problem.main, exponent];
      return group.map(({ monomial, value }, i): Term => {
        return [multiplyMonomials(monomial, mainPower), sample.toInteger(field.mul(value, factors[i]))];
      });
    });
    return Poly.fromTerms(terms);
  }
}

function longest(lists: ByPower<unknown>): number {
  return lists.reduce((most, list) => Math.max(most, list.length), 0);
}
