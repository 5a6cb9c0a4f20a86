// The question that a search works on: two flagged algebras over one field.

import type { Matrix } from "../../linalg/matrix.js";
import type { Flag, Layer } from "./flag.js";
import { cutFlag, flagOver } from "./flag.js";
import type { Enlarged } from "./scalars.js";
import { thenEnlarged } from "./scalars.js";

/** Two flags with the same blocks. What is sought is an isomorphism that carries one to the other. */
export interface Pair<T> extends Enlarged<T> {
  readonly source: Flag<T>;
  readonly target: Flag<T>;
  /** Basis vectors, each a layer of its own, among which the matrix is known to be the identity. */
  readonly pinned?: Layer;
}

export function enlargePair<T>(pair: Pair<T>, larger: Enlarged<T>): Pair<T> {
  if (larger.scalars === pair.scalars) return pair;
  const [source, target] = [pair.source, pair.target].map((flag) => flagOver(flag, larger.scalars.field, larger.embed));
  return { ...pair, ...thenEnlarged(pair, larger), source, target };
}

export function cutPair<T>(pair: Pair<T>, block: Layer, inSource: Matrix<T>, inTarget: Matrix<T>): Pair<T> {
  const source = cutFlag(pair.source, [{ block, vectors: inSource }]);
  return { ...pair, source, target: cutFlag(pair.target, [{ block, vectors: inTarget }]) };
}
