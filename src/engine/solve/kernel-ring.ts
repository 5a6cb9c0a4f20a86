import { SmallPrimeRing } from "../../numbers/univariate/finite.js";
import type { Univariate } from "../../numbers/univariate/ring.js";
import { endToEnd } from "../f4/flat.js";
import { type Kernel, scoped } from "./module.js";

type Polynomial = Univariate<number>;

/** Below the first length, copying costs more than a kernel saves. The second is the longest sum that one can take. */
const SHORTEST = 8;
const LONGEST = 2 ** 15 - 1;

function suitsKernel(f: Polynomial, g: Polynomial): boolean {
  const shorter = Math.min(f.length, g.length);
  return shorter >= SHORTEST && shorter <= LONGEST;
}

/** F_p[x], with its long loops in a kernel that has been given the prime. */
export class KernelRing extends SmallPrimeRing {
  constructor(
    private readonly kernel: Kernel,
    prime: number,
  ) {
    super(prime);
  }

  override mul(f: Polynomial, g: Polynomial): Polynomial {
    return suitsKernel(f, g) ? this.highProduct(f, g, 0) : super.mul(f, g);
  }

  override highProduct(f: Polynomial, g: Polynomial, first: number): Polynomial {
    if (!suitsKernel(f, g)) return super.highProduct(f, g, first);
    const { kernel } = this;
    return scoped(kernel, () => {
      const product = kernel.exports.multiplyPolynomials(
        kernel.writeIntegers(f),
        f.length,
        kernel.writeIntegers(g),
        g.length,
        first,
      );
      return this.trim(this.read(product, f.length + g.length - 1 - first));
    });
  }

  override divRem(f: Polynomial, divisor: Polynomial): [Polynomial, Polynomial] {
    if (f.length < divisor.length || !suitsKernel(f, divisor)) return super.divRem(f, divisor);
    const { kernel } = this;
    const degree = divisor.length - 1;
    return scoped(kernel, () => {
      const address = kernel.writeIntegers(f);
      kernel.exports.divide(address, f.length, kernel.writeIntegers(divisor), degree);
      return [this.read(address + 4 * degree, f.length - degree), this.trim(this.read(address, degree))];
    });
  }

  override gcd(f: Polynomial, g: Polynomial): Polynomial {
    return suitsKernel(f, g) ? this.monic(this.euclid(f, g, false).gcd) : super.gcd(f, g);
  }

  override inverseMod(f: Polynomial, modulus: Polynomial): Polynomial | undefined {
    if (!suitsKernel(f, modulus)) return super.inverseMod(f, modulus);
    const { gcd, cofactor } = this.euclid(f, modulus, true);
    return gcd.length === 1 ? this.scale(cofactor, this.field.div(1, gcd[0])) : undefined;
  }

  override recurrenceOf(sequences: readonly Int32Array[]): Polynomial {
    const { kernel } = this;
    return scoped(kernel, () => {
      const found = kernel.exports.recurrence(kernel.write(endToEnd(sequences)), sequences.length, sequences[0].length);
      const [order] = this.read(found, 1);
      return this.read(found + 4, order + 1).reverse();
    });
  }

  private euclid(f: Polynomial, g: Polynomial, withCofactor: boolean) {
    const { kernel } = this;
    return scoped(kernel, () => {
      const found = kernel.exports.euclid(
        kernel.writeIntegers(f),
        f.length,
        kernel.writeIntegers(g),
        g.length,
        withCofactor,
      );
      const [gcd, gcdLength, cofactor, cofactorLength] = this.read(found, 4);
      return { gcd: this.read(gcd, gcdLength), cofactor: this.read(cofactor, cofactorLength) };
    });
  }

  /** `Array.from` takes several times as long. */
  private read(address: number, length: number): number[] {
    const view = this.kernel.view(Int32Array, address, length);
    const values: number[] = [];
    for (let i = 0; i < length; i++) values.push(view[i]);
    return values;
  }
}
