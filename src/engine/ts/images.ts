import { degreeOf, type Univariate, type UnivariateRing } from "../../numbers/univariate/ring.js";
import { spend, unmetered } from "../../runtime/job.js";
import type { GcdImagesRequest, ImageKernels, ImageSequence } from "../kernel-types.js";

/** The inner loops of the sparse gcd over any field. Their caller accounts for the work. */
export class PureImageKernels<T> implements ImageKernels<T> {
  constructor(private readonly ring: UnivariateRing<T>) {}

  gcdDegree(f: Univariate<T>, g: Univariate<T>): number {
    return unmetered(() => degreeOf(this.ring.gcd(f, g)));
  }

  gcdImages({ a, b, lead, degree, sweeps, count }: GcdImagesRequest<T>): T[][] | undefined {
    const { ring } = this;
    const [nextA, nextB, nextLead] = [
      this.imagesOf(a, count),
      this.imagesOf(b, count),
      lead && this.imagesOf(lead, count),
    ];
    const byPower = Array.from({ length: (lead ? degree : a.powers[0] - degree) + 1 }, (): T[] => []);
    return unmetered(() => {
      for (let point = 0; point < sweeps * count; point++) {
        const image = nextA();
        if (degreeOf(image) !== a.powers[0]) return undefined;
        const gcd = ring.gcd(image, nextB());
        if (degreeOf(gcd) !== degree) return undefined;
        const result = nextLead ? ring.mul(nextLead(), gcd) : ring.quotient(image, gcd);
        for (const [power, row] of byPower.entries()) row.push(result[power] ?? ring.field.zero);
      }
      return byPower;
    });
  }

  /** A function that returns the images one after another. */
  private imagesOf({ powers, values, shifts, ratios }: ImageSequence<T>, count: number): () => Univariate<T> {
    const { field } = this.ring;
    let start = values;
    let current: T[] = [];
    let point = 0;
    return () => {
      if (point++ % count === 0) {
        start = start.map((value, term) => field.mul(value, shifts[term]));
        current = [...start];
      }
      spend(current.length);
      const image = this.ring.zeros(powers[0] + 1);
      for (let term = 0; term < current.length; term++) {
        image[powers[term]] = field.add(image[powers[term]], current[term]);
        current[term] = field.mul(current[term], ratios[term]);
      }
      return this.ring.trim(image);
    };
  }

  /**
   * The series of the values[j] / z^(j + 1) is the sum of the c[i] / (z - nodes[i]). So with M the product of the
   * z - nodes[i], and N the polynomial part of M times that series, c[i] is the residue N / M' at nodes[i].
   */
  solveVandermonde(nodes: readonly T[], values: readonly T[]): T[] | undefined {
    const { ring } = this;
    const { field } = ring;
    return unmetered(() => {
      const master = nodes.reduce((product, node) => ring.mul([field.neg(node), field.one], product), ring.one);
      const numerator = ring.zeros(nodes.length);
      for (let j = 0; j < nodes.length; j++) ring.addMultiple(numerator, values[j], master.slice(j + 1));
      const derivative = ring.derivative(master);
      const slopes = nodes.map((node) => ring.evaluate(derivative, node));
      if (slopes.some(field.isZero)) return undefined;
      return nodes.map((node, i) => field.div(ring.evaluate(numerator, node), slopes[i]));
    });
  }
}
