import { InputError, type Place } from "../../job/errors.js";
import { isPrime } from "../../numbers/primes.js";

export function checkCharacteristic(characteristic: bigint, at: Place | undefined): void {
  if (characteristic === 0n || isPrime(characteristic)) return;
  throw new InputError(`the characteristic ${characteristic} is not a prime`, at, "0 or a prime");
}
