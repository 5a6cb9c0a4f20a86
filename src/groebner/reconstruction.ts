// From images modulo many primes to polynomials over Z, one polynomial at a time.
import { f4Kernels } from "../engine/f4/kernels.js";
import { type Combiner, productTree } from "../engine/f4/ts/combine.js";
import { NATIVE_INTEGERS } from "../engine/ts/integers.js";
import { spend } from "../job/job.js";
import { longGcd, reconstructDenominator } from "../numbers/euclid.js";
import { inverseMod, mulMod, residue } from "../numbers/modular.js";

/** The coefficients of a monic basis modulo a prime, end to end. */
export interface Residues {
  readonly prime: number;
  readonly values: Int32Array;
}

export function primesOf(images: readonly Residues[]): number[] {
  return images.map(({ prime }) => prime);
}

/** A value is believed when it is this many bits shorter than the modulus. */
const MARGIN = 32;

/** So many coefficients are asked for their denominators before all are combined. */
const PROBES = 4;

/** Reconstruction at one set of primes. */
class Remainders {
  private readonly modulus: bigint;
  /** For each prime, the inverse of the product of the others. */
  private readonly inverses: number[];
  private readonly bound: bigint;
  private readonly negativeBound: bigint;

  constructor(
    private readonly images: readonly Residues[],
    private readonly combine: Combiner,
  ) {
    const modulus = productTree(NATIVE_INTEGERS, primesOf(images)).product;
    this.modulus = modulus;
    this.inverses = images.map(({ prime }) => {
      spend(1 + images.length / 16);
      return inverseMod(Number((modulus % BigInt(prime) ** 2n) / BigInt(prime)), prime);
    });
    this.bound = modulus >> BigInt(MARGIN);
    this.negativeBound = -this.bound;
  }

  /**
   * The primitive multiple of the polynomial at `start`, if the primes suffice. Neighbours in a basis share most of
   * their denominators, and a good `hint` saves nearly half of the primes.
   */
  polynomial(start: number, length: number, hint: bigint): bigint[] | undefined {
    if (length === 1) return [1n];
    const count = Math.min(PROBES, length - 1);
    const places = [0, ...Array.from({ length: count }, (_, i) => length - 1 - Math.floor((i * (length - 1)) / count))];
    const samples = this.images.map(({ values }) => new Int32Array(places.map((place) => values[start + place])));
    const probes =
      this.clearDenominators(samples, hint) ?? (hint === 1n ? undefined : this.clearDenominators(samples, 1n));
    if (!probes) return undefined;
    const denominator = probes[0] / probes.reduce(longGcd);
    const all = this.images.map(({ values }) => values.subarray(start, start + length));
    return this.clearDenominators(all, denominator);
  }

  /** The values, of which the first is 1, times the least multiple of `denominator` that makes them all small. */
  private clearDenominators(residues: readonly Int32Array[], denominator: bigint): bigint[] | undefined {
    const { modulus, images, inverses } = this;
    spend(residues[0].length * (2 + images.length / 4));
    const factors = images.map(({ prime }, i) => mulMod(residue(denominator, prime), inverses[i], prime));
    const values = this.combine(residues, factors);
    let extra = 1n;
    const scaled = (value: bigint) => (extra === 1n ? value : leastResidue(value * extra, modulus));
    for (const value of values) {
      const candidate = scaled(value);
      if (this.isSmall(candidate)) continue;
      const missing = reconstructDenominator(candidate, modulus, MARGIN + 2);
      if (missing === undefined) return undefined;
      extra *= missing;
      if (denominator * extra >= this.bound) return undefined;
    }
    const cleared = extra === 1n ? values : values.map(scaled);
    return cleared[0] === denominator * extra && cleared.every((value) => this.isSmall(value)) ? cleared : undefined;
  }

  private isSmall(value: bigint): boolean {
    return value < this.bound && value > this.negativeBound;
  }
}

function leastResidue(value: bigint, modulus: bigint): bigint {
  const remainder = value % modulus;
  const doubled = remainder << 1n;
  return doubled > modulus ? remainder - modulus : -doubled > modulus ? remainder + modulus : remainder;
}

/** "conflict": more primes gave the same polynomial again, and the witness still denies it. */
type Outcome = "done" | "more primes" | "conflict";

/** The polynomials of a basis, each kept as soon as the primes suffice for it and the witness confirms it. */
export class Reconstruction {
  readonly polynomials: bigint[][] = [];
  private start = 0;
  private refuted: bigint[] = [];

  /** The witness is the result of a computation of its own, at a prime that takes no part in the reconstruction. */
  constructor(
    private readonly lengths: readonly number[],
    private readonly witness: Residues,
  ) {}

  advance(images: readonly Residues[]): Outcome {
    return f4Kernels().withCombiner(primesOf(images), (combine) => this.liftMore(new Remainders(images, combine)));
  }

  private liftMore(remainders: Remainders): Outcome {
    for (const length of this.lengths.slice(this.polynomials.length)) {
      const candidate = remainders.polynomial(this.start, length, this.polynomials.at(-1)?.[0] ?? 1n);
      if (!candidate) return "more primes";
      if (!this.isConfirmed(candidate)) {
        const isRepeated = candidate.every((value, term) => value === this.refuted[term]);
        this.refuted = candidate;
        return isRepeated ? "conflict" : "more primes";
      }
      this.polynomials.push(candidate);
      this.start += length;
    }
    return "done";
  }

  private isConfirmed(candidate: readonly bigint[]): boolean {
    const { prime, values } = this.witness;
    const modulus = BigInt(prime);
    const lead = residue(candidate[0], prime);
    const agrees = (value: bigint, term: number) => {
      const difference = mulMod(lead, values[this.start + term], prime) - Number(value % modulus);
      return difference === 0 || difference === prime;
    };
    return lead !== 0 && candidate.every(agrees);
  }
}
