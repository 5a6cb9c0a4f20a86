// Polynomial equations for the entries of a matrix, and what can be concluded from them without branching.
import { determinant, laplaceDeterminant, rowReduce } from "../../../linalg/elimination.js";
import { type Matrix, mapMatrix } from "../../../linalg/matrix.js";
import {
  compareMonomials,
  divideMonomials,
  exponentIn,
  gcdOfMonomials,
  type Monomial,
  restrictMonomial,
  totalDegreeOf,
} from "../../../poly/monomial.js";
import {
  degreeOfPolynomial,
  mapCoefficients,
  monomialKey,
  type Sparse,
  SparseRing,
  type SparseTerm,
  variablesIn,
} from "../../../poly/sparse-ring.js";
import { checkDeadline } from "../../../runtime/job.js";
import { type Layer, onLayer } from "../flag.js";
import { type Enlarged, thenEnlarged } from "../scalars.js";

export interface System<T> extends Enlarged<T> {
  readonly equations: readonly Sparse<T>[];
  /** What is sought, in terms of the unknowns that are left. */
  readonly matrix: Matrix<Sparse<T>>;
  /** The diagonal blocks of `matrix`. Each must be invertible. */
  readonly blocks: readonly Layer[];
  /** The inverses of their determinants, once the equations say so. */
  readonly inverses?: readonly Sparse<T>[];
  /** At a solution G, the blocks of G D for these D span the tangent space of the solutions. */
  readonly motions: readonly Matrix<T>[];
}

export function ringOf<T>({ scalars }: Enlarged<T>): SparseRing<T> {
  return new SparseRing(scalars.field);
}

export function unknownsOf<T>({ equations, matrix, inverses = [] }: System<T>): number[] {
  return variablesIn([...equations, ...matrix.flat(), ...inverses]);
}

export function withEquations<T>(system: System<T>, more: readonly Sparse<T>[]): System<T> {
  return { ...system, equations: [...more, ...system.equations] };
}

function mapPolynomials<T>(system: System<T>, map: (f: Sparse<T>) => Sparse<T>): System<T> {
  return {
    ...system,
    equations: system.equations.map(map).filter((equation) => equation.length > 0),
    matrix: mapMatrix(system.matrix, map),
    inverses: system.inverses?.map(map),
  };
}

export function substitute<T>(system: System<T>, values: ReadonlyMap<number, Sparse<T>>): System<T> {
  const ring = ringOf(system);
  return mapPolynomials(system, (f) => ring.substitute(f, values));
}

export function enlargeSystem<T>(system: System<T>, larger: Enlarged<T>): System<T> {
  if (larger.scalars === system.scalars) return system;
  return {
    ...mapPolynomials(system, (f) => mapCoefficients(f, larger.embed)),
    ...thenEnlarged(system, larger),
    motions: system.motions.map((motion) => mapMatrix(motion, larger.embed)),
  };
}

/** Adds z det = 1 for each block, with new unknowns z. */
export function withInverses<T>(system: System<T>): System<T> {
  if (system.inverses) return system;
  const ring = ringOf(system);
  const first = (unknownsOf(system).at(-1) ?? -1) + 1;
  const inverses = system.blocks.map((_, i) => ring.variable(first + i));
  const equations = system.blocks.map((block, i) =>
    ring.sub(ring.mul(inverses[i], laplaceDeterminant(ring, onLayer(system.matrix, block))), ring.one),
  );
  return { ...withEquations(system, equations), inverses };
}

/** Eliminates every unknown that an equation gives outright. Undefined if there is plainly no solution. */
export function propagate<T>(start: System<T>): System<T> | undefined {
  let system = start;
  for (let isEchelon = false; ; ) {
    checkDeadline();
    if (hasSingularBlock(system)) return undefined;
    system = withoutNonzeroFactors(system);
    const linear = system.equations.filter((equation) => degreeOfPolynomial(equation) <= 1);
    const values = linear.length > 0 ? solveLinearEquations(system, linear) : explicitValue(system);
    if (!values) return undefined;
    const canBranch = () => !system.scalars.symbolic && system.equations.some((one) => variablesIn([one]).length === 1);
    if (values.size === 0 && (isEchelon || canBranch())) return system;
    isEchelon = values.size === 0;
    system = isEchelon ? { ...system, equations: echelon(system, system.equations) } : substitute(system, values);
  }
}

function hasSingularBlock<T>(system: System<T>): boolean {
  const ring = ringOf(system);
  return system.blocks.some((block) => {
    const entries = onLayer(system.matrix, block);
    if (variablesIn(entries.flat()).length > 0) return entries.some((row) => row.every((entry) => entry.length === 0));
    const constants = mapMatrix(entries, (entry) => ring.toConstant(entry));
    return ring.field.isZero(determinant(ring.field, constants));
  });
}

/** An unknown that divides a block of size one is not zero, so it may be cancelled. */
function withoutNonzeroFactors<T>(system: System<T>): System<T> {
  const units = system.blocks.flatMap(({ start, size }) => {
    const entry = system.matrix[start][start];
    return size === 1 && entry.length === 1 ? [entry] : [];
  });
  const nonzero = variablesIn(units);
  const equations = system.equations.filter((equation) => equation.length > 0);
  if (nonzero.length === 0) return { ...system, equations };
  const cancel = (equation: Sparse<T>): Sparse<T> => {
    const first = restrictMonomial(equation[0][0], (variable) => nonzero.includes(variable));
    const common = equation.reduce((shared, [monomial]) => gcdOfMonomials(shared, monomial), first);
    if (common.length === 0) return equation;
    return equation.map(([monomial, coefficient]) => [divideMonomials(monomial, common) as Monomial, coefficient]);
  };
  return { ...system, equations: equations.map(cancel) };
}

/** The later unknowns in terms of the earlier ones, or undefined if the equations contradict each other. */
function solveLinearEquations<T>(system: System<T>, linear: readonly Sparse<T>[]) {
  const ring = ringOf(system);
  const values = new Map<number, Sparse<T>>();
  for (const [[leading], ...rest] of echelon(system, linear)) {
    if (leading.length === 0) return undefined;
    values.set(leading[0], ring.sub([], rest));
  }
  return values;
}

/** Substituting an expression with more terms tends to cost the Gröbner basis more than the unknown did. */
const SHORT_EQUATION = 3;

/** The value of an unknown that occurs in a short equation only once, and alone in its term. */
function explicitValue<T>(system: System<T>): Map<number, Sparse<T>> {
  const ring = ringOf(system);
  for (const equation of system.equations.filter(({ length }) => length <= SHORT_EQUATION)) {
    for (const term of equation) {
      const [monomial, coefficient] = term;
      const rest = equation.filter((other) => other !== term);
      if (totalDegreeOf(monomial) !== 1 || rest.some(([other]) => exponentIn(other, monomial[0]) > 0)) continue;
      return new Map([[monomial[0], ring.scale(rest, ring.field.div(ring.field.neg(ring.field.one), coefficient))]]);
    }
  }
  return new Map();
}

/** Above this many coefficients, nonlinear equations are left to the sparse elimination of the Gröbner engine. */
const LARGEST_ECHELON = 40_000;

/** The reduced echelon form of the equations as vectors of coefficients, each with its largest term first. */
function echelon<T>({ scalars: { field } }: System<T>, equations: readonly Sparse<T>[]): readonly Sparse<T>[] {
  const distinct = new Map(equations.flat().map(([monomial]) => [monomialKey(monomial), monomial]));
  const monomials = [...distinct.values()].sort(
    (a, b) => totalDegreeOf(b) - totalDegreeOf(a) || compareMonomials(b, a),
  );
  if (monomials.length * equations.length > LARGEST_ECHELON && totalDegreeOf(monomials[0]) > 1) return equations;
  const columns = new Map(monomials.map((monomial, column) => [monomialKey(monomial), column]));
  const rows = equations.map((equation) => {
    const row = monomials.map(() => field.zero);
    for (const [monomial, coefficient] of equation) row[columns.get(monomialKey(monomial)) as number] = coefficient;
    return row;
  });
  return rowReduce(field, rows).rows.map((row) =>
    row.flatMap((entry, column): SparseTerm<T>[] => (field.isZero(entry) ? [] : [[monomials[column], entry]])),
  );
}
