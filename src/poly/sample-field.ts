// The finite fields in which the gcd takes its images.
import { currentEngine, imageKernelsOver } from "../engine/engine.js";
import type { ImageKernels } from "../engine/kernel-types.js";
import { residuesModulo } from "../numbers/residues.js";
import { distinctDegreeParts, SmallPrimeRing } from "../numbers/univariate/finite.js";
import { degreeOf, type Univariate, UnivariateRing } from "../numbers/univariate/ring.js";
import type { Random } from "../runtime/random.js";

export interface SampleField<T> {
  /** The polynomials in one variable over the field. */
  readonly ring: UnivariateRing<T>;
  readonly kernels: ImageKernels<T>;
  /** A nonzero element. */
  random(random: Random): T;
  /** The least non-negative integer that an element of the prime field stands for. */
  toInteger(value: T): bigint;
}

/** For an odd prime below 2^31: the one kind of field that the engine has kernels for. */
export function smallPrimeField(p: number): SampleField<number> {
  const ring = new SmallPrimeRing(p);
  const kernels = currentEngine().imageKernels(ring);
  return { ring, kernels, random: (random) => random.between(1, p - 1), toInteger: BigInt };
}

/** For a prime above 2^31. */
export function largePrimeField(p: bigint): SampleField<bigint> {
  const ring = new UnivariateRing(residuesModulo(p));
  const wide = (random: Random) => (BigInt(random.next()) << 32n) + BigInt(random.next());
  return {
    ring,
    kernels: imageKernelsOver(ring),
    random: (random) => 1n + (wide(random) % (p - 1n)),
    toInteger: (value) => value,
  };
}

/** An extension of a small prime field with at least 2^bits elements, where there are points enough to be lucky. */
export function extensionField(p: number, bits: number, random: Random): SampleField<Univariate<number>> {
  const base = new SmallPrimeRing(p);
  const degree = Math.ceil(bits / Math.log2(p));
  const randomDigits = (source: Random) => Array.from({ length: degree }, () => source.between(0, p - 1));
  let modulus: Univariate<number>;
  do modulus = [...randomDigits(random), 1];
  while (!isIrreducible(base, modulus));
  const ring = new UnivariateRing<Univariate<number>>({
    zero: [],
    one: base.one,
    fromInteger: (n) => base.fromIntegers([n]),
    add: (a, b) => base.add(a, b),
    sub: (a, b) => base.sub(a, b),
    mul: (a, b) => base.mulMod(a, b, modulus),
    div: (a, b) => base.mulMod(a, base.inverseMod(b, modulus) as Univariate<number>, modulus),
    neg: (a) => base.neg(a),
    isZero: (a) => a.length === 0,
  });
  const randomElement = (source: Random): Univariate<number> => {
    const element = base.trim(randomDigits(source));
    return element.length > 0 ? element : randomElement(source);
  };
  return {
    ring,
    kernels: imageKernelsOver(ring),
    random: randomElement,
    toInteger: (value) => BigInt(value[0] ?? 0),
  };
}

function isIrreducible(ring: SmallPrimeRing, f: Univariate<number>): boolean {
  if (degreeOf(ring.gcd(f, ring.derivative(f))) > 0) return false;
  const [[, leastDegree]] = distinctDegreeParts(ring, BigInt(ring.p), f);
  return leastDegree === degreeOf(f);
}
