// Names for algebras beyond the table: a Levi factor acting on its radical. A familiar name is given only where the
// structure found forces it.
import { seededRandom } from "../job/job.js";
import { leftKernel, rank } from "../linalg/elimination.js";
import {
  characteristicPolynomial,
  combineMatrices,
  flatten,
  type Matrix,
  mapMatrix,
  multiply,
  subtract,
} from "../linalg/matrix.js";
import { isSymmetric, signature } from "../linalg/quadratic-form.js";
import type { Subspace } from "../linalg/subspace.js";
import type { Algebraic } from "../numbers/number-field.js";
import { degreeOf } from "../numbers/univariate.js";
import type { LieAlgebra } from "./algebra.js";
import { intertwiners, invariantForms } from "./derivations.js";
import { leviFactor, nilradical, radical } from "./radical.js";
import type { Named } from "./real-forms.js";
import { centre, derivedAlgebra } from "./series.js";
import { killingSignature, simpleIdeals } from "./simple.js";
import { numberFieldOf } from "./summands.js";

type Algebra = LieAlgebra<Algebraic>;
type Space = Subspace<Algebraic>;

export interface Description extends Named {
  /** Whether the name, or one of the aliases, fixes the algebra up to isomorphism. */
  readonly determined: boolean;
  /** The structure in a sentence. */
  readonly description: string;
}

/** `nameOfSolvable` may know a radical or a nilradical, from the table. */
export function describe(algebra: Algebra, nameOfSolvable?: (solvable: Algebra) => string | undefined): Description {
  const solvable = radical(algebra);
  const levi = leviFactor(algebra, solvable);
  const ideals = levi.dimension === 0 ? [] : simpleIdeals(algebra.subalgebra(levi));
  const leviName = ideals.map((ideal) => ideal.name).join(" + ");
  if (solvable.dimension === 0 && ideals.length > 0) {
    const types = ideals
      .map(({ type, isComplex }) => `${type.series}${type.rank}${isComplex ? " (complex)" : ""}`)
      .join(" + ");
    const description = `${ideals.length === 1 ? "simple" : "semisimple"}, of type ${types}`;
    return { name: leviName, aliases: ideals.length === 1 ? ideals[0].aliases : [], determined: true, description };
  }

  const nilpotent = nilradical(algebra, solvable);
  const nameOf = (space: Space) => {
    const part = algebra.subalgebra(space);
    return elementaryName(part) ?? (part === algebra ? undefined : nameOfSolvable?.(part));
  };
  const [known, nilpotentName] = [nameOf(solvable), nilpotent.equals(solvable) ? undefined : nameOf(nilpotent)];
  const kind = nilpotent.equals(solvable) ? "nilpotent" : "solvable";
  const radicalName = known ?? `${kind} of dimension ${solvable.dimension}`;
  const inside =
    kind === "nilpotent" ? "" : `, with nilradical ${nilpotentName ?? `of dimension ${nilpotent.dimension}`}`;
  if (levi.dimension === 0) {
    const aliases = isHeisenberg(algebra) ? ["Heisenberg"] : [];
    return { name: radicalName, aliases, determined: known !== undefined, description: `${radicalName}${inside}` };
  }

  const aliases =
    affineNames(algebra, nilpotent) ?? schroedingerNames(algebra, nilpotent, levi) ?? galileiNames(algebra) ?? [];
  const modules = moduleDimensions(algebra, levi, solvable);
  const action =
    modules.length === 1 ? "irreducibly" : `over C by irreducible modules of dimensions ${modules.join(", ")}`;
  return {
    name: `${grouped(leviName)} ⋉ ${grouped(radicalName)}`,
    aliases,
    determined: aliases.length > 0,
    description: `the Levi factor ${leviName} acts on the radical (${radicalName}${inside}) ${action}`,
  };
}

function grouped(name: string): string {
  return name.includes(" ") ? `(${name})` : name;
}

function elementaryName(algebra: Algebra): string | undefined {
  if (algebra.isAbelian()) return algebra.dimension === 1 ? "R" : `R^${algebra.dimension}`;
  return isHeisenberg(algebra) ? `h${algebra.dimension}` : undefined;
}

function isHeisenberg(algebra: Algebra): boolean {
  const derived = derivedAlgebra(algebra);
  return derived.dimension === 1 && centre(algebra).equals(derived);
}

/** The matrices by which `actors` act on an invariant space, on its basis. */
function actionOn(algebra: Algebra, actors: Matrix<Algebraic>, space: Space): Algebraic[][][] {
  return mapMatrix(algebra.brackets(actors, space.basis), (image) => space.coordinates(image));
}

/**
 * The dimensions of the irreducible constituents over C. They are the eigenspaces of a regular element of the
 * commutant: one that commutes with no more than it has eigenvalues.
 */
function moduleDimensions(algebra: Algebra, levi: Space, module: Space): number[] {
  const field = numberFieldOf(algebra);
  const action = actionOn(algebra, levi.basis, module);
  const commutant = intertwiners(field, action, action);
  const random = seededRandom();
  for (let reach = 2; ; reach++) {
    const weights = commutant.map(() => field.fromInteger(BigInt(random.between(-reach, reach))));
    const element = combineMatrices(field, weights, commutant);
    const parts = field.polynomials.squareFreeDecomposition(characteristicPolynomial(field, element));
    const dimensions = parts.flatMap(([part, multiplicity]) => new Array<number>(degreeOf(part)).fill(multiplicity));
    const commutators = commutant.map((other) => {
      return subtract(field, flatten(multiply(field, element, other)), flatten(multiply(field, other, element)));
    });
    if (leftKernel(field, commutators).length === dimensions.length) return dimensions;
  }
}

/**
 * The algebras of affine maps. The nilradical V is abelian and g / V acts on it faithfully, as all of gl(V) or sl(V),
 * or as all that keeps a quadratic form, perhaps up to scale. Such an extension splits.
 */
function affineNames(algebra: Algebra, translations: Space): string[] | undefined {
  const field = numberFieldOf(algebra);
  const n = translations.dimension;
  const linear = actionOn(algebra, translations.complement(), translations);
  if (!algebra.subalgebra(translations).isAbelian() || rank(field, linear.map(flatten)) < linear.length)
    return undefined;
  if (linear.length === n * n) return [`aff(${n},R)`];
  const semisimple = actionOn(algebra, leviFactor(algebra).basis, translations);
  if (semisimple.length === n * n - 1) return [`saff(${n},R)`];
  if (semisimple.length !== (n * (n - 1)) / 2 || linear.length > semisimple.length + 1) return undefined;

  const forms = invariantForms(field, semisimple);
  if (forms.length !== 1 || !isSymmetric(field, forms[0])) return undefined;
  const [positive, negative, zero] = signature(field, forms[0], field.sign);
  if (zero > 0) return undefined;
  const q = Math.min(positive, negative);
  const indices = q === 0 ? `(${n})` : `(${n - q},${q})`;
  if (linear.length > semisimple.length) return [`sim${indices}`, ...(indices === "(3,1)" ? ["Weyl"] : [])];
  if (q === 1) return [n === 4 ? "Poincaré" : `Poincaré${indices}`, `e${indices}`, `iso${indices}`];
  return [`e${indices}`, `iso${indices}`, ...(q === 0 ? [`Euclidean${indices}`] : [])];
}

/**
 * Here sl(2,R) fixes nothing in N / Z, for a Heisenberg nilradical N of dimension 2n + 1 with central Z. A compact
 * algebra of dimension n (n - 1) / 2 can commute with it only if N / Z is n planes, and is then so(n).
 */
function schroedingerNames(algebra: Algebra, nilpotent: Space, levi: Space): string[] | undefined {
  const field = numberFieldOf(algebra);
  const n = (nilpotent.dimension - 1) / 2;
  if (!isHeisenberg(algebra.subalgebra(nilpotent)) || centre(algebra).dimension !== 1) return undefined;
  const killing = killingSignature(algebra);
  if (`${killing}` !== `${[2, 1 + (n * (n - 1)) / 2, 2 * n + 1]}`) return undefined;
  const split = simpleIdeals(algebra.subalgebra(levi)).find((ideal) => ideal.name === "sl(2,R)");
  if (split?.field !== field) return undefined;
  const moved = algebra.product(levi.embed(split.space), nilpotent);
  return moved.dimension >= 2 * n ? [`Schrödinger(${n})`, `sch(${n})`] : undefined;
}

/**
 * A compact Levi factor of dimension n (n - 1) / 2 acts faithfully on P = [R, R] of dimension n, and so is so(n). The
 * nilpotent radical R is an abelian module of dimension 2n, and one fixed element that maps it onto P.
 */
function galileiNames(algebra: Algebra): string[] | undefined {
  const field = numberFieldOf(algebra);
  const mass = centre(algebra);
  if (mass.dimension > 1 || !derivedAlgebra(algebra).includes(mass)) return undefined;
  const massless = algebra.quotient(mass);
  const solvable = radical(massless);
  const n = (solvable.dimension - 1) / 2;
  const rotations = (n * (n - 1)) / 2;
  const killing = killingSignature(massless);
  if (n < 3 || `${killing}` !== `${[0, rotations, 2 * n + 1]}`) return undefined;
  const levi = leviFactor(massless, solvable);
  const [moved, momenta] = [massless.product(levi, solvable), massless.product(solvable, solvable)];
  if (levi.dimension !== rotations || moved.dimension !== 2 * n || momenta.dimension !== n) return undefined;
  if (massless.product(moved, moved).dimension > 0 || massless.product(solvable, momenta).dimension > 0)
    return undefined;
  if (rank(field, actionOn(massless, levi.basis, momenta).map(flatten)) < rotations) return undefined;
  const name = mass.dimension === 0 ? "Galilei" : "Bargmann";
  return [n === 3 ? name : `${name}(${n})`];
}
