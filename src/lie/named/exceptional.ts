// The exceptional algebras. Types D and E have a basis whose signs come from an orientation of the diagram (Frenkel
// and Kac); G2 and F4 are what a symmetry of the diagram of D4 and of E6 fixes.
import { combine, identity, type Matrix, multiply, scale, subtract } from "../../linalg/matrix.js";
import type { Subspace } from "../../linalg/subspace.js";
import { RATIONALS as Q, Rational } from "../../numbers/rational.js";
import { ensure } from "../../runtime/errors.js";
import { LieAlgebra } from "../algebra.js";

type Root = readonly number[];

interface Diagram {
  /** Each points towards the branch node, so that the symmetry keeps them. */
  readonly arrows: readonly (readonly number[])[];
  /** A permutation of the nodes. */
  readonly symmetry: readonly number[];
}

/** Three arms of these lengths on node 0. `turn` sends each arm to another. */
function star(arms: readonly number[], turn = [0, 1, 2]): Diagram {
  const starts = [1, 1 + arms[0], 1 + arms[0] + arms[1]];
  const nodes = arms.flatMap((length, arm) => Array.from({ length }, (_, step) => ({ arm, step })));
  return {
    arrows: nodes.map(({ step }, k) => [k + 1, step === 0 ? 0 : k]),
    symmetry: [0, ...nodes.map(({ arm, step }) => starts[turn[arm]] + step)],
  };
}

function diagramOf(type: string): Diagram {
  if (type === "G2") return star([1, 1, 1], [1, 2, 0]);
  return type === "F4" || type === "E6" ? star([1, 2, 2], [0, 2, 1]) : star([1, 2, Number(type[1]) - 4]);
}

/** A bilinear form whose symmetrization is the Cartan matrix. Its parity gives the signs of the brackets. */
function eulerForm({ arrows }: Diagram, a: Root, b: Root): number {
  return a.reduce((sum, k, i) => sum + k * b[i], 0) - arrows.reduce((sum, [i, j]) => sum + a[i] * b[j], 0);
}

/** The split algebra on the simple coroots followed by the root vectors, with its `roots`. */
function splitAlgebra(diagram: Diagram) {
  const simple: Root[] = diagram.symmetry.map((_, i, nodes) => nodes.map((_, j) => Number(i === j)));
  const product = (a: Root, b: Root) => eulerForm(diagram, a, b) + eulerForm(diagram, b, a);
  const added = (a: Root, b: Root) => a.map((k, i) => k + b[i]);
  const positive = new Map(simple.map((root) => [`${root}`, root]));
  for (const root of positive.values()) {
    for (const other of simple.filter((one) => product(root, one) === -1)) {
      positive.set(`${added(root, other)}`, added(root, other));
    }
  }
  const roots = [...positive.values()].flatMap((root) => [root, root.map((k) => 0 - k)]);
  const rank = simple.length;
  const units = identity(Q, rank + roots.length);
  const vectors = new Map(roots.map((root, k) => [`${root}`, units[rank + k]]));
  const algebra = LieAlgebra.of(Q, units.length, (i, j) => {
    const [a, b] = [roots[i - rank], roots[j - rank]];
    if (!a) return b && scale(Q, Rational.of(product(simple[i], b)), units[j]);
    if (product(a, b) === -2) return units.map((_, k) => Rational.of(-(a[k] ?? 0)));
    const sum = vectors.get(`${added(a, b)}`);
    return sum && scale(Q, Rational.of(eulerForm(diagram, a, b) % 2 === 0 ? 1 : -1), sum);
  });
  /** The automorphism that a map of the root lattice gives, with a sign for each root. */
  const lift = (map: (root: Root) => Root, isNegated = (_: Root) => false): Matrix<Rational> => [
    ...simple.map((root) =>
      combine(
        Q,
        map(root).map((k) => Rational.of(k)),
        units,
      ),
    ),
    ...roots.map((root) => scale(Q, Rational.of(isNegated(root) ? -1 : 1), vectors.get(`${map(root)}`) as Rational[])),
  ];
  return { algebra, lift };
}

function eigenspace(space: Subspace<Rational>, map: Matrix<Rational>, value = Q.one): Subspace<Rational> {
  return space.kernel((vector) => subtract(Q, combine(Q, vector, map), scale(Q, value, vector)));
}

/**
 * The real form of "G2", "F4", "E6", "E7" or "E8" whose maximal compact subalgebra has this dimension. With ω the
 * Cartan involution of the split form and θ the one wanted, it is the split form with i put on what ω θ negates.
 */
export function exceptionalAlgebra(type: string, compactDimension: number): LieAlgebra<Rational> {
  const diagram = diagramOf(type);
  const { algebra, lift } = splitAlgebra(diagram);
  const isFolded = type[0] !== "E";
  const symmetry = lift((root) => diagram.symmetry.map((node) => root[node]));
  const space = isFolded ? eigenspace(algebra.whole(), symmetry) : algebra.whole();
  const opposite = lift((root) => root.map((k) => 0 - k));
  const painted = diagram.symmetry.map((partner, node) => {
    const isOdd = (root: Root) => (root[node] + (isFolded && partner !== node ? root[partner] : 0)) % 2 !== 0;
    return lift((root) => root, isOdd);
  });
  const candidates = [opposite, algebra.whole().basis, symmetry, ...painted];
  const involution = candidates.find((theta) => eigenspace(space, theta).dimension === compactDimension);
  ensure(involution, "each real form has one of these Cartan involutions");

  const twist = multiply(Q, opposite, involution);
  const [kept, negated] = [Q.one, Q.one.neg()].map((value) => eigenspace(space, twist, value).basis);
  const split = algebra.subalgebra(space).changeBasis([...kept, ...negated].map((vector) => space.coordinates(vector)));
  return LieAlgebra.of(Q, space.dimension, (i, j) =>
    scale(Q, Rational.of(i < kept.length ? 1 : -1), split.constants[i][j]),
  );
}
