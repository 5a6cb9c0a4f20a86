// Hensel's lifting of a factorization modulo p to one modulo a power of p.
import { inverseModulo, modulo } from "../residues.js";
import { SmallPrimeRing } from "./finite.js";
import { type IntegerUnivariate, ZX } from "./integer.js";
import { degreeOf, leadingOf, type Univariate } from "./ring.js";

/** The monic factors of f modulo p^exponent that reduce to `factors`, which are monic and coprime modulo p. */
export function liftFactors(
  f: IntegerUnivariate,
  factors: readonly Univariate<number>[],
  p: number,
  exponent: number,
): IntegerUnivariate[] {
  const modulus = BigInt(p) ** BigInt(exponent);
  const ring = new SmallPrimeRing(p);
  const liftTree = (product: IntegerUnivariate, leaves: readonly Univariate<number>[]): IntegerUnivariate[] => {
    if (leaves.length === 1) return [product];
    const halves = [leaves.slice(0, leaves.length >> 1), leaves.slice(leaves.length >> 1)];
    const [g, h] = halves.map((half) => ring.product(half));
    const { s, t } = ring.extendedGcd(g, h);
    const start = { g: g.map(BigInt), h: h.map(BigInt), s: s.map(BigInt), t: t.map(BigInt) };
    const lifted = liftSplit(product, start, BigInt(p), exponent, false);
    return [...liftTree(lifted.g, halves[0]), ...liftTree(lifted.h, halves[1])];
  };
  return liftTree(reduced(ZX.scale(f, inverseModulo(leadingOf(f), modulus)), modulus), factors);
}

/** f = g h and s g + t h = 1, to some precision, with g and h monic. */
interface Split {
  readonly g: IntegerUnivariate;
  readonly h: IntegerUnivariate;
  readonly s: IntegerUnivariate;
  readonly t: IntegerUnivariate;
}

/** Newton's iteration: each step doubles the precision. The last step need not lift s and t. */
function liftSplit(f: IntegerUnivariate, start: Split, p: bigint, exponent: number, withCofactors: boolean): Split {
  if (exponent === 1) return start;
  const half = Math.ceil(exponent / 2);
  const old = liftSplit(f, start, p, half, true);
  const known = p ** BigInt(half);
  const gain = p ** BigInt(exponent - half);
  /** The correction to a value modulo `known`: multiplier * error modulo the divisor, moved up to its digits. */
  const correction = (error: IntegerUnivariate, multiplier: IntegerUnivariate, divisor: IntegerUnivariate) =>
    ZX.scale(remainderModulo(ZX.mul(error, multiplier), divisor, gain), known);
  const nextDigits = (multipleOfKnown: IntegerUnivariate) => reduced(ZX.quotient(multipleOfKnown, [known]), gain);

  const error = nextDigits(ZX.sub(f, ZX.mul(old.g, old.h)));
  const g = ZX.add(old.g, correction(error, old.t, old.g));
  const h = ZX.add(old.h, correction(error, old.s, old.h));
  if (!withCofactors) return { ...old, g, h };
  const defect = nextDigits(ZX.sub(ZX.one, ZX.add(ZX.mul(old.s, g), ZX.mul(old.t, h))));
  return {
    g,
    h,
    s: ZX.add(old.s, correction(defect, old.s, old.h)),
    t: ZX.add(old.t, correction(defect, old.t, old.g)),
  };
}

function reduced(f: IntegerUnivariate, modulus: bigint): IntegerUnivariate {
  return ZX.trim(f.map((coefficient) => modulo(coefficient, modulus)));
}

/** The remainder by a monic divisor. A coefficient is reduced only when it becomes the leading one. */
function remainderModulo(f: IntegerUnivariate, divisor: IntegerUnivariate, modulus: bigint): IntegerUnivariate {
  const tail = divisor.slice(0, -1);
  const rest = [...f];
  for (let shift = degreeOf(f) - tail.length; shift >= 0; shift--) {
    ZX.addMultiple(rest, -((rest.pop() as bigint) % modulus), tail, shift);
  }
  return reduced(rest, modulus);
}
