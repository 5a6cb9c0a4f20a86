import type { Flat } from "../flat.js";
import type { ArithmeticKernels, Engine, ImageKernels, Product } from "../kernel-types.js";
import { WASM_ARITHMETIC } from "./arithmetic.js";
import { WasmImageKernels } from "./images.js";

/**
 * The kernels multiply digit by digit and give every coefficient the length of the longest.
 */
const COEFFICIENT_BREAK_EVEN = 768;

/** The engine `wasm`. What its kernels are no good at, it leaves to the pure path. */
export class WasmEngine implements Engine {
  constructor(private readonly pure: ArithmeticKernels) {}

  sumOfProducts(products: readonly Product[], modulus: bigint): Flat {
    return this.kernelsFor(products, modulus).sumOfProducts(products, modulus);
  }

  divide(dividend: Flat, divisor: Flat, modulus: bigint): Flat | undefined {
    return this.kernelsFor([[dividend, divisor]], modulus).divide(dividend, divisor, modulus);
  }

  pseudoRemainder(dividend: Flat, divisor: Flat, variable: number, modulus: bigint): Flat {
    return this.kernelsFor([[dividend, divisor]], modulus).pseudoRemainder(dividend, divisor, variable, modulus);
  }

  imageKernels({ p }: { readonly p: number }): ImageKernels<number> {
    return new WasmImageKernels(p);
  }

  private kernelsFor(pairs: readonly Product[], modulus: bigint): ArithmeticKernels {
    const isLong = ([a, b]: Product) => a.coefficients.bits() + b.coefficients.bits() > 2 * COEFFICIENT_BREAK_EVEN;
    return modulus >= 2n ** 31n || pairs.some(isLong) ? this.pure : WASM_ARITHMETIC;
  }
}
