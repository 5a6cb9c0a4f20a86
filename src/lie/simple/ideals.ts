// The simple ideals of a semisimple algebra, with their types and real forms. No root is ever computed: everything
// is read from dimensions, traces and the signature of the Killing form.

import { rank } from "../../linalg/elimination.js";
import {
  combine,
  combineMatrices,
  mapMatrix,
  multiply,
  randomVector,
  traceForm,
  type Vector,
} from "../../linalg/matrix.js";
import { diagonalize, formValue, restrictForm, type Signature, signature } from "../../linalg/quadratic-form.js";
import type { Subspace } from "../../linalg/subspace.js";
import type { Algebraic } from "../../numbers/algebraic/number-field.js";
import { numberFieldOf } from "../../numbers/algebraic/number-field.js";
import { compareText } from "../../numbers/lists.js";
import { Rational } from "../../numbers/rational.js";
import { degreeOf } from "../../numbers/univariate/ring.js";
import { ensure, LimitError } from "../../runtime/errors.js";
import { seededRandom } from "../../runtime/job.js";
import type { LieAlgebra } from "../algebra.js";
import { killingForm } from "../series.js";
import { blocksOf, type RealSummand, splitOverReals } from "../summands.js";
import { type ComplexType, complexForm, dimensionOfType, type Named, realForms, typesOfRank } from "./real-forms.js";

/** Two real simple algebras are isomorphic exactly if they have the same `name`. */
export interface SimpleIdeal extends RealSummand, Named {
  /** Of the complexification, or if `isComplex` of each of its two halves. */
  readonly type: ComplexType;
  readonly killing: Signature;
}

/** The simple ideals over R of a semisimple algebra over a real number field, by dimension and then by name. */
export function simpleIdeals(algebra: LieAlgebra<Algebraic>): SimpleIdeal[] {
  const form = killingForm(algebra);
  const ideals = blocksOf(algebra).flatMap((block) => {
    const type = complexType(algebra.subalgebra(block.space), degreeOf(block.polynomial));
    return splitOverReals(block).map((summand): SimpleIdeal => {
      const { field, embed, space, isComplex } = summand;
      const killing = signature(field, restrictForm(field, mapMatrix(form, embed), space.basis), field.sign);
      const { name, aliases } = isComplex ? complexForm(type) : realForm(type, killing);
      return { ...summand, type, killing, name, aliases };
    });
  });
  return ideals.sort((a, b) => a.space.dimension - b.space.dimension || compareText(a.name, b.name));
}

export function killingSignature(algebra: LieAlgebra<Algebraic>): Signature {
  const field = numberFieldOf(algebra);
  return signature(field, killingForm(algebra), field.sign);
}

/** Below dimension 153, where so(12,6) meets so*(18), the signature tells the real forms of one type apart. */
function realForm(type: ComplexType, [, negative]: Signature): Named {
  const forms = realForms(type).filter((form) => form.compactDimension === negative);
  ensure(forms.length > 0, "a simple algebra is in Cartan's list");
  if (forms.length === 1) return forms[0];
  const names = forms.map((form) => form.name).join(" and ");
  throw new LimitError(`${names} have the same Killing signature`, "method", "compare their real ranks");
}

/** The type of an algebra that over C is a sum of `copies` simple ideals of one type. */
export function complexType(algebra: LieAlgebra<Algebraic>, copies: number): ComplexType {
  const dimension = algebra.dimension / copies;
  const ofRank = (rank: number) => typesOfRank(rank).filter((type) => dimensionOfType(type) === dimension);
  const ofDimension = Array.from({ length: Math.floor(Math.sqrt(dimension)) }, (_, i) => ofRank(i + 1)).flat();
  if (ofDimension.length === 1) return ofDimension[0];

  const cartan = cartanSubalgebra(algebra);
  const candidates = ofRank(cartan.dimension / copies);
  if (candidates.length === 1) return candidates[0];
  const measured = numberFieldOf(algebra).toRational(sumOfFourthPowers(algebra, cartan));
  const found = candidates.find((type) => measured?.equals(expectedFourthPowers(type).mul(Rational.of(copies))));
  ensure(found, "the root lengths are those of a known type");
  return found;
}

/**
 * A Cartan subalgebra of a semisimple algebra, as a centralizer of centralizers. The Killing form is nondegenerate on
 * the centralizer of x exactly if x is semisimple. Basis vectors are tried first, to keep the numbers small.
 */
function cartanSubalgebra<T>(algebra: LieAlgebra<T>): Subspace<T> {
  const { field } = algebra;
  const form = killingForm(algebra);
  const random = seededRandom();
  let reductive = algebra.whole();
  const centralize = (x: Vector<T>) => {
    if (field.isZero(formValue(field, form, x))) return;
    const adjoint = algebra.ad(x);
    const smaller = reductive.kernel((y) => combine(field, y, adjoint));
    if (rank(field, restrictForm(field, form, smaller.basis)) === smaller.dimension) reductive = smaller;
  };
  for (const unit of reductive.basis) {
    if (reductive.contains(unit)) centralize(unit);
  }
  for (let bound = 1; algebra.product(reductive, reductive).dimension > 0; bound++) {
    centralize(reductive.vector(randomVector(field, reductive.basis.length, random, -bound, bound)));
  }
  return reductive;
}

/** The sum of (α, α)^2 over the roots: the Casimir operator of the Cartan subalgebra is (α, α) on the space of α. */
function sumOfFourthPowers<T>(algebra: LieAlgebra<T>, cartan: Subspace<T>): T {
  const { field } = algebra;
  const { basis, squares } = diagonalize(field, restrictForm(field, killingForm(algebra), cartan.basis));
  const squared = algebra.adEach(multiply(field, basis, cartan.basis)).map((h) => multiply(field, h, h));
  const weights = squares.map((square) => field.div(field.one, square));
  const casimir = combineMatrices(field, weights, squared);
  return traceForm(field, [casimir], [casimir])[0][0];
}

/** For B, C and E6, the types that share rank and dimension. A long root has (α, α) = 1 / (dual Coxeter number). */
function expectedFourthPowers({ series, rank: n }: ComplexType): Rational {
  const [few, many] = [2 * n, 2 * n * (n - 1)];
  const [long, short, dualCoxeter] =
    series === "B" ? [many, few, 2 * n - 1] : series === "C" ? [few, many, n + 1] : [72, 0, 12];
  return Rational.of(4 * long + short, 4 * dualCoxeter ** 2);
}
