// The radical, the nilradical and a Levi factor, by linear algebra alone.
import { solveLinear } from "../linalg/elimination.js";
import {
  addMultiple,
  combine,
  identity,
  isZeroVector,
  type Matrix,
  multiply,
  subtract,
  tabulate,
  traceForm,
  unflatten,
  type Vector,
} from "../linalg/matrix.js";
import { Subspace } from "../linalg/subspace.js";
import { pairs } from "../numbers/lists.js";
import { ensure } from "../runtime/errors.js";
import type { LieAlgebra } from "./algebra.js";
import { derivedAlgebra, derivedSeries, generatingIndices, isNilpotent, killingForm, orthogonal } from "./series.js";

/** The largest solvable ideal: by Cartan's criterion, what is orthogonal to [g, g] under the Killing form. */
export function radical<T>(algebra: LieAlgebra<T>): Subspace<T> {
  return orthogonal(killingForm(algebra), derivedAlgebra(algebra));
}

/**
 * The largest nilpotent ideal: the x of the radical with ad x nilpotent, which is where all weights of the radical
 * vanish. By Lie's theorem each tr(ad x (ad y)^k) is a combination of weights. So these forms cut the candidates
 * down, each time with a candidate y that is not yet nilpotent.
 */
export function nilradical<T>(algebra: LieAlgebra<T>, solvable = radical(algebra)): Subspace<T> {
  const { field } = algebra;
  if (isNilpotent(algebra, solvable)) return solvable;
  const known = algebra.product(solvable, algebra.whole());
  let candidates = solvable;
  for (;;) {
    const doubtful = known.complement(candidates);
    const adjoints = algebra.adEach(doubtful);
    const forms = adjoints.flatMap((adjoint) => weightForms(algebra, adjoint, adjoints));
    if (forms.length === 0) return candidates;
    const kept = Subspace.solutions(field, doubtful.length, forms);
    candidates = algebra.span([...known.basis, ...multiply(field, kept.basis, doubtful)]);
  }
}

/**
 * The forms x -> tr(x y^k) on `xs`, for the first two k at which they are not zero. With parameters the second often
 * has a sum of squares as its pivot, which assumes nothing.
 */
function weightForms<T>({ field, dimension }: LieAlgebra<T>, y: Matrix<T>, xs: readonly Matrix<T>[]): T[][] {
  const forms: T[][] = [];
  let power: Matrix<T> = identity(field, dimension);
  for (let k = 0; k < dimension && forms.length < 2 && !power.every((row) => isZeroVector(field, row)); k++) {
    const [form] = traceForm(field, [power], xs);
    if (!isZeroVector(field, form)) forms.push(form);
    power = multiply(field, power, y);
  }
  return forms;
}

/**
 * A semisimple subalgebra that complements the radical. Any complement is a subalgebra modulo the radical, and it
 * is corrected to one modulo each further term of the radical's derived series (Whitehead's second lemma).
 */
export function leviFactor<T>(algebra: LieAlgebra<T>, solvable = radical(algebra)): Subspace<T> {
  if (solvable.dimension === 0) return algebra.whole();
  const quotient = algebra.quotient(solvable);
  let section = solvable.complement();
  const series = quotient.dimension === 0 ? [] : derivedSeries(algebra, solvable);
  for (let level = 0; level + 1 < series.length; level++) {
    section = correctSection(algebra, quotient, section, series[level], series[level + 1]);
  }
  return algebra.span(section);
}

/** `section` is a homomorphism from `quotient` modulo `upper`. Adds elements of `upper` to make it one modulo `lower`. */
function correctSection<T>(
  algebra: LieAlgebra<T>,
  quotient: LieAlgebra<T>,
  section: Matrix<T>,
  upper: Subspace<T>,
  lower: Subspace<T>,
): Vector<T>[] {
  const { field } = algebra;
  const layer = lower.complement(upper);
  const layerPivots = upper.pivots.filter((pivot) => !lower.pivots.includes(pivot));
  const inLayer = (vector: Vector<T>) => {
    const reduced = lower.reduce(vector);
    return layerPivots.map((pivot) => reduced[pivot]);
  };
  // A linear map is a homomorphism once it respects the brackets with a set of generators.
  const generators = generatingIndices(quotient);
  const checked = pairs(section.length).filter(([i, j]) => generators.includes(i) || generators.includes(j));
  const table = algebra.brackets(section, section);
  const defects = checked.map(([i, j]) => {
    return inLayer(subtract(field, combine(field, quotient.constants[i][j], section), table[i][j]));
  });
  if (defects.every((defect) => isZeroVector(field, defect))) return [...section];

  // The corrections z_i satisfy [s_i, z_j] - [s_j, z_i] - sum of c_ij^k z_k = defect_ij.
  const action = algebra.brackets(section, layer).map((images) => images.map(inLayer));
  const width = layer.length;
  const equations = checked.flatMap(([i, j]) =>
    tabulate(width, section.length * width, (component, unknown) => {
      const [k, m] = [Math.floor(unknown / width), unknown % width];
      const own = m === component ? field.neg(quotient.constants[i][j][k]) : field.zero;
      if (k === j) return field.add(own, action[i][m][component]);
      return k === i ? field.sub(own, action[j][m][component]) : own;
    }),
  );
  const solution = solveLinear(field, equations, defects.flat(), section.length * width);
  ensure(solution, "a Levi factor exists");
  return multiply(field, unflatten(solution, width), layer).map((correction, i) => {
    addMultiple(field, correction, field.one, section[i]);
    return correction;
  });
}
