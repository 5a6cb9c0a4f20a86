import type { Fraction } from "../poly/fraction.js";
import type { Tower } from "./tower.js";

/** A map to values that hold elements of a tower. It forgets those whose symbols have been withdrawn. */
export class ElementCache<Key, Value> {
  private readonly map = new Map<Key, Value>();
  private withdrawals: number;

  constructor(
    private readonly tower: Tower,
    private readonly elementsOf: (value: Value) => readonly (Fraction | undefined)[],
  ) {
    this.withdrawals = tower.withdrawals;
  }

  get entries(): Map<Key, Value> {
    const { tower, map } = this;
    if (this.withdrawals === tower.withdrawals) return map;
    this.withdrawals = tower.withdrawals;
    const isStale = (element?: Fraction) => element?.involves((symbol) => tower.symbols[symbol].withdrawn);
    for (const [key, value] of map) if (this.elementsOf(value).some(isStale)) map.delete(key);
    return map;
  }

  /** The value of the key, computed if it is not known. */
  at(key: Key, compute: () => Value): Value {
    const { entries } = this;
    if (entries.has(key)) return entries.get(key) as Value;
    const value = compute();
    this.entries.set(key, value);
    return value;
  }
}
