// The algebras that have a name with arguments, such as so(3,1) or sl(2,C).
import { RATIONALS, type Rational } from "../../numbers/rational.js";
import { InputError } from "../../runtime/errors.js";
import { LieAlgebra } from "../algebra.js";
import { complexForm, dimensionOfType, type RealForm, realForms, typesOfRank } from "../simple/real-forms.js";
import {
  affine,
  bargmann,
  complexified,
  type DivisionAlgebra,
  dilation,
  galilei,
  generalLinear,
  heisenberg,
  type MatrixBasis,
  matrixAlgebra,
  quaternionicOrthogonal,
  schroedinger,
  specialLinear,
  specialUnitary,
  symplectic,
  unitary,
} from "./classical.js";
import { exceptionalAlgebra } from "./exceptional.js";

/** The dimension is known before anything is built. */
export interface Recipe {
  readonly dimension: number;
  build(): LieAlgebra<Rational>;
}

/** The numbers in a name, with q = 0 if there is one only, and the letter R, C or H if there is any. */
export interface Arguments {
  readonly p: number;
  readonly q: number;
  readonly n: number;
  readonly scalars?: DivisionAlgebra;
}

export interface NamedFamily {
  /** In lower case, without accents. */
  readonly names: readonly string[];
  /** The forms of the arguments that are accepted: "n" or "p,q", with or without a letter. */
  readonly forms: readonly string[];
  /** What the bare name means. */
  readonly usual?: readonly number[];
  recipe(given: Arguments): Recipe;
}

const matrices = (dimension: number, basis: () => MatrixBasis): Recipe => ({
  dimension,
  build: () => matrixAlgebra(basis()),
});
const rotations = (n: number) => (n * (n - 1)) / 2;

/** Over C, the real algebra tensored with C. */
function over(scalars: DivisionAlgebra | undefined, real: Recipe): Recipe {
  return scalars === "C" ? { dimension: 2 * real.dimension, build: () => complexified(real.build()) } : real;
}

const matricesOver = (scalars: DivisionAlgebra | undefined, dimension: number, basis: () => MatrixBasis) =>
  over(scalars, matrices(dimension, basis));

function half(size: number, name: string): number {
  if (size % 2 === 0) return size / 2;
  throw new InputError(
    `in ${name} the number is the size of the matrices, so it cannot be ${size}`,
    undefined,
    "an even number",
  );
}

const abelian = (dimension: number): Recipe => ({ dimension, build: () => LieAlgebra.abelian(RATIONALS, dimension) });
const orthogonal = (p: number, q: number) => matrices(rotations(p + q), () => unitary(p, q, "R"));
const quaternionicLinear = (n: number) => matrices(4 * n * n - 1, () => specialLinear(n, "H"));
const motions = (p: number, q: number) => matrices(rotations(p + q + 1), () => affine(unitary(p, q, "R"), p + q));

const SIGNATURE = ["n", "p,q"];
const LINEAR = ["n", "n,R", "n,C"];

export const FAMILIES: readonly NamedFamily[] = [
  { names: ["r", "abelian"], forms: ["n"], usual: [1], recipe: ({ n }) => abelian(n) },
  { names: ["c"], forms: ["n"], usual: [1], recipe: ({ n }) => abelian(2 * n) },
  {
    names: ["gl"],
    forms: [...LINEAR, "n,H"],
    recipe: ({ n, scalars = "R" }) => matrices({ R: 1, C: 2, H: 4 }[scalars] * n * n, () => generalLinear(n, scalars)),
  },
  {
    names: ["sl"],
    forms: [...LINEAR, "n,H"],
    recipe: ({ n, scalars }) =>
      scalars === "H" ? quaternionicLinear(n) : matricesOver(scalars, n * n - 1, () => specialLinear(n)),
  },
  { names: ["su*"], forms: ["n"], recipe: ({ n }) => quaternionicLinear(half(n, "su*(2n)")) },
  { names: ["u"], forms: SIGNATURE, recipe: ({ p, q, n }) => matrices(n * n, () => unitary(p, q, "C")) },
  { names: ["su"], forms: SIGNATURE, recipe: ({ p, q, n }) => matrices(n * n - 1, () => specialUnitary(p, q)) },
  {
    names: ["so", "o"],
    forms: [...LINEAR, "p,q", "p,q,R"],
    recipe: ({ p, q, scalars }) => over(scalars, orthogonal(p, q)),
  },
  {
    names: ["so*"],
    forms: ["n"],
    recipe: ({ n }) => matrices(rotations(2 * half(n, "so*(2n)")), () => quaternionicOrthogonal(n / 2)),
  },
  {
    names: ["sp"],
    forms: [...LINEAR, "p,q"],
    recipe: ({ p, q, n, scalars }) => {
      if (!scalars) return matrices(n * (2 * n + 1), () => unitary(p, q, "H"));
      return matricesOver(scalars, half(n, `sp(2n,${scalars})`) * (n + 1), () => symplectic(n / 2));
    },
  },
  { names: ["e", "se", "iso", "euclidean"], forms: SIGNATURE, recipe: ({ p, q }) => motions(p, q) },
  { names: ["poincare"], forms: ["p,q"], usual: [3, 1], recipe: ({ p, q }) => motions(p, q) },
  { names: ["lorentz"], forms: [], usual: [3, 1], recipe: ({ p, q }) => orthogonal(p, q) },
  { names: ["desitter"], forms: [], usual: [4, 1], recipe: ({ p, q }) => orthogonal(p, q) },
  { names: ["antidesitter"], forms: [], usual: [3, 2], recipe: ({ p, q }) => orthogonal(p, q) },
  { names: ["conf", "conformal"], forms: SIGNATURE, recipe: ({ p, q }) => orthogonal(p + 1, q + 1) },
  {
    names: ["sim", "weyl"],
    forms: SIGNATURE,
    usual: [3, 1],
    recipe: ({ p, q, n }) => matrices(rotations(n + 1) + 1, () => affine([...unitary(p, q, "R"), ...dilation(n)], n)),
  },
  {
    names: ["aff"],
    forms: LINEAR,
    recipe: ({ n, scalars }) => matricesOver(scalars, n * n + n, () => affine(generalLinear(n), n)),
  },
  {
    names: ["saff"],
    forms: LINEAR,
    recipe: ({ n, scalars }) => matricesOver(scalars, n * n + n - 1, () => affine(specialLinear(n), n)),
  },
  {
    names: ["h", "heis", "heisenberg"],
    forms: LINEAR,
    usual: [3],
    recipe: ({ n, scalars }) => {
      if (n % 2 === 1 && n > 1) return matricesOver(scalars, n, () => heisenberg((n - 1) / 2));
      throw new InputError(
        `a Heisenberg algebra is named by its dimension, which cannot be ${n}`,
        undefined,
        "h3, h5, h7, ...",
      );
    },
  },
  {
    names: ["galilei", "galilean", "gal"],
    forms: ["n"],
    usual: [3],
    recipe: ({ n }) => matrices(rotations(n + 2), () => galilei(n)),
  },
  {
    names: ["bargmann"],
    forms: ["n"],
    usual: [3],
    recipe: ({ n }) => matrices(rotations(n + 2) + 1, () => bargmann(n)),
  },
  {
    names: ["sch", "schrodinger", "schroedinger"],
    forms: ["n"],
    recipe: ({ n }) => matrices(rotations(n + 2) + 3, () => schroedinger(n)),
  },
];

/** Such as g2(2), f4(-52), e6(C) or "compact G2", in lower case and without spaces or braces. */
export function exceptionalRecipe(name: string): Recipe | undefined {
  const [, letter, rank] = /^(?:compact|split)?([efg])(\d)(?:\(.*\))?$/.exec(name) ?? [];
  const type = typesOfRank(Number(rank ?? 0)).find(({ series }) => series === letter.toUpperCase());
  if (!type) return undefined;
  const forms = realForms(type);
  const isComplex = name === complexForm(type).name.toLowerCase();
  const isMeant = (form: RealForm) =>
    [form.name, ...form.aliases].some((one) => one.toLowerCase().replace(" ", "") === name);
  const form = isComplex ? forms.at(-1) : forms.find(isMeant);
  if (!form) {
    const expected = [...forms, complexForm(type)].map((one) => one.name).join(", ");
    throw new InputError(`${name} does not say which real form of ${type.series}${rank} is meant`, undefined, expected);
  }
  const build = () => exceptionalAlgebra(`${type.series}${rank}`, form.compactDimension);
  return over(isComplex ? "C" : "R", { dimension: dimensionOfType(type), build });
}
