/** A seeded stream of pseudo-random numbers: a Weyl sequence scrambled by multiplications and shifts. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = seed | 0;
  }

  /** An integer in [0, 2^32). */
  next(): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    let bits = this.state;
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return (bits ^ (bits >>> 16)) >>> 0;
  }

  /** An integer in [low, high], for a range narrower than 2^32. */
  between(low: number, high: number): number {
    return low + (this.next() % (high - low + 1));
  }
}
