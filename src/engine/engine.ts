import type { UnivariateRing } from "../numbers/univariate/ring.js";
import type { EngineName } from "../runtime/job.js";
import { currentEngineName } from "./choice.js";
import type { Engine, ImageKernels } from "./kernel-types.js";
import { PureEngine } from "./ts/engine.js";
import { PureImageKernels } from "./ts/images.js";
import { JSBI_INTEGERS, NATIVE_INTEGERS } from "./ts/integers.js";
import { WasmEngine } from "./wasm/engine.js";

const PURE = new PureEngine(NATIVE_INTEGERS);

const ENGINES: Record<EngineName, Engine> = {
  wasm: new WasmEngine(PURE),
  ts: PURE,
  jsbi: new PureEngine(JSBI_INTEGERS),
};

/** The kernels of the current job. */
export function currentEngine(): Engine {
  return ENGINES[currentEngineName()];
}

/** The kernels of the sparse gcd over any finite field. They are the same in every engine. */
export function imageKernelsOver<T>(ring: UnivariateRing<T>): ImageKernels<T> {
  return new PureImageKernels(ring);
}
