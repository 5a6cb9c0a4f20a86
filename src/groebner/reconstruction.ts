// From images modulo many primes to polynomials over Z, one polynomial at a time.
import { f4Kernels } from "../engine/f4/kernels.js";
import { type Combiner, productTree, SMALL_BY_BITS } from "../engine/f4/ts/combine.js";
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

/** Reconstruction at one set of primes. */
class Remainders {
  private readonly modulus: bigint;
  /** For each prime, the inverse of the product of the others. */
  private readonly inverses: number[];

  constructor(
    private readonly images: readonly Residues[],
    private readonly combine: Combiner,
  ) {
    this.modulus = productTree(NATIVE_INTEGERS, primesOf(images)).product;
    this.inverses = images.map(({ prime }) => {
      spend(1 + images.length / 16);
      const divisor = BigInt(prime);
      return inverseMod(Number((this.modulus % (divisor * divisor)) / divisor), prime);
    });
  }

  /**
   * The primitive multiple of the polynomial at `start`, if the primes suffice. Neighbours in a basis share most of
   * their denominators, and a good `hint` saves nearly half of the primes.
   */
  polynomial(start: number, length: number, hint: bigint): bigint[] | undefined {
    if (length === 1) return [1n];
    const last = this.images.map(({ values }) => values.subarray(start + length - 1, start + length));
    const probe = this.clearDenominators(last, hint) ?? (hint === 1n ? undefined : this.clearDenominators(last, 1n));
    if (!probe) return undefined;
    // From the exact denominator of one coefficient, only factors that are needed come in.
    const all = this.images.map(({ values }) => values.subarray(start, start + length));
    return this.clearDenominators(all, probe.denominator / longGcd(probe.denominator, probe.numerators[0]))?.numerators;
  }

  /** The least multiple of `known` that makes all the values small, and those products. */
  private clearDenominators(residues: readonly Int32Array[], known: bigint) {
    const { modulus, images } = this;
    let factors = this.inverses;
    let denominator = 1n;
    for (let missing: bigint | undefined = known; missing !== undefined; ) {
      const factor: bigint = missing;
      denominator *= factor;
      if (denominator << BigInt(SMALL_BY_BITS) >= modulus) return undefined;
      spend(residues[0].length * (1 + images.length / 8));
      factors = images.map(({ prime }, i) => mulMod(residue(factor, prime), factors[i], prime));
      const numerators = this.combine(residues, factors);
      if (typeof numerators !== "bigint") return { denominator, numerators };
      // The wider margin keeps a value that is not quite small from passing as a fraction with the denominator 1.
      missing = reconstructDenominator(numerators, modulus, SMALL_BY_BITS + 4);
    }
    return undefined;
  }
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
