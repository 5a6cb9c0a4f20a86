// The random choices of a run.

let randomState: u64 = 0;

export function setSeed(seed: f64): void {
  randomState = reinterpret<u64>(seed);
}

/** A Weyl sequence, scrambled. */
export function randomBits(): u64 {
  randomState += 0x1e3779b97f4a7c15;
  let bits = (randomState ^ (randomState >> 30)) * 0x3f58476d1ce4e5b9;
  bits = (bits ^ (bits >> 27)) * 0x14d049bb133111eb;
  return bits;
}

export function randomWord(): u32 {
  return u32(randomBits() >> 32);
}
