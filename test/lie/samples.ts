import { readAlgebraInput } from "../../src/commands/common/algebras/input.js";
import { algebraObject } from "../../src/commands/common/algebras/output.js";
import { LieAlgebra } from "../../src/lie/algebra.js";
import { rank } from "../../src/linalg/elimination.js";
import { tabulate } from "../../src/linalg/matrix.js";
import { NumberField } from "../../src/numbers/algebraic/number-field.js";
import { Random } from "../../src/runtime/random.js";

const { Q } = NumberField;

export const algebraOf = (input) => readAlgebraInput(input).numeric;

export const objectOf = (algebra) => algebraObject(algebra, [], (value) => `${Q.toRational(value)}`);

/** The algebra in a random dense basis with entries up to `bound`. */
export function scrambled(algebra, seed = 1, bound = 2) {
  const random = new Random(seed);
  const { field, dimension: n } = algebra;
  for (;;) {
    const basis = tabulate(n, n, () => field.fromInteger(BigInt(random.between(-bound, bound))));
    if (rank(field, basis) === n) return algebra.changeBasis(basis);
  }
}

/** A rational algebra tensored with the field of a root of `polynomial`, as an algebra over Q. */
export function tensored(algebra, polynomial) {
  const field = new NumberField(polynomial);
  const n = algebra.dimension;
  return LieAlgebra.of(Q, n * field.degree, (i, j) => {
    const exponent = Math.floor(i / n) + Math.floor(j / n);
    const product = field.coefficients(field.element([...new Array(exponent).fill(0n), 1n]));
    return product.flatMap((weight) => algebra.constants[i % n][j % n].map((c) => Q.mul(c, Q.fromRational(weight))));
  });
}
