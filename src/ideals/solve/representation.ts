// The rational univariate representation over Q, from its images modulo many primes.
import type { IntegerSystem } from "../../engine/f4/flat.js";
import { inverseMod, mulMod, residue } from "../../numbers/modular.js";
import { ZX } from "../../numbers/univariate/integer.js";
import { degreeOf } from "../../numbers/univariate/ring.js";
import { reportProgress, seededRandom } from "../../runtime/job.js";
import { type Plan, spread, type TaskKind } from "../../runtime/plan.js";
import { reduceModulo, withCoefficients } from "../convert.js";
import { Reconstruction, type Residues } from "../rational/reconstruction.js";
import { QuotientImage } from "./quotient-image.js";
import {
  findRepresentation,
  type Representation,
  representationImage,
  simpleRepresentation,
} from "./representation-image.js";

function quotientModulo(basis: IntegerSystem, prime: number): QuotientImage {
  const monic = withCoefficients(reduceModulo(basis, prime), (coefficients) => {
    const inverse = inverseMod(coefficients[0], prime);
    return coefficients.map((coefficient) => mulMod(coefficient, inverse, prime));
  });
  return new QuotientImage(monic, prime);
}

/** The polynomial from its leading 1 down, and then the numerators, each from the constant up. */
function residuesOf({ polynomial, numerators }: Representation<number>, prime: number): Residues {
  const count = degreeOf(polynomial);
  const values = new Int32Array(1 + count * (1 + numerators.length));
  values.set(polynomial.toReversed());
  for (const [i, numerator] of numerators.entries()) values.set(numerator, 1 + count * (1 + i));
  return { prime, values };
}

interface ImageTask {
  readonly basis: IntegerSystem;
  readonly form: readonly number[];
  /** The number of distinct solutions. */
  readonly count: number;
  readonly primes: readonly number[];
}

const IMAGES: TaskKind<ImageTask, Residues[]> = {
  name: "representation primes",
  run: ({ basis, form, count, primes }) =>
    primes.flatMap((prime) => {
      const quotient = quotientModulo(basis, prime);
      const image =
        count === quotient.degree
          ? simpleRepresentation(quotient, form, seededRandom(prime))
          : representationImage(quotient, form, quotient.trace(), count);
      return image ? [residuesOf(image, prime)] : [];
    }),
};

/** The kinds of task that `liftRepresentation` hands out. */
export const REPRESENTATION_TASKS: readonly TaskKind<unknown, unknown>[] = [IMAGES];

/** Each batch adds about this share of the primes so far. */
const GROWTH = 0.15;

/** Below this degree, an image is over before another thread has received the basis. */
const WORTH_SHARING = 100;
const MOST_TASKS = 16;

/**
 * The representation for a reduced basis with finitely many solutions, and at least one; undefined if the first prime
 * turned out unlucky. The result agrees with an image that took no part in it, and is not checked beyond that.
 */
export function* liftRepresentation(
  basis: IntegerSystem,
  anyPrime: () => number,
): Plan<Representation<bigint> | undefined> {
  const nextPrime = (): number => {
    const prime = anyPrime();
    return basis.polynomials.every(({ coefficients }) => residue(coefficients[0], prime) !== 0) ? prime : nextPrime();
  };
  const quotient = quotientModulo(basis, nextPrime());
  const first = findRepresentation(quotient, seededRandom(quotient.prime));
  const { form } = first;
  const count = degreeOf(first.polynomial);
  const witness = residuesOf(first, quotient.prime);
  const reconstruction = new Reconstruction([witness.values.length], witness);
  const images: Residues[] = [];
  while (images.length === 0 || !reconstruction.advance(images)) {
    const wanted = 2 + Math.ceil(GROWTH * images.length);
    const tasks = quotient.degree < WORTH_SHARING ? 1 : Math.min(MOST_TASKS, 2 * (wanted >> 1));
    const inputs = Array.from({ length: tasks }, () => {
      const primes = Array.from({ length: Math.round(wanted / tasks) }, nextPrime);
      return { basis, form, count, primes };
    });
    const found = (yield* spread(IMAGES, inputs)).flat();
    // Solutions can only merge modulo a prime, so the image with more of them is the better one.
    if (found.some(({ values }) => values.length > witness.values.length)) return undefined;
    images.push(...found.filter(({ values }) => values.length === witness.values.length));
    reportProgress("solving", { solutions: count, primes: images.length });
  }
  const values = (yield* reconstruction.finish())?.[0];
  if (!values) return undefined;
  const numerators = form.map((_, i) => ZX.trim(values.slice(1 + count * (1 + i), 1 + count * (2 + i))));
  return { form, polynomial: values.slice(0, count + 1).reverse(), numerators };
}
