// The pure path's form of the scheme in docs/methods/kernels.md. A monomial is split into a slot, the low bits of its
// last word, and a key, the rest. The terms with one key form a chunk.

/** Packed monomials in decreasing order, `width` words each, with their coefficients. */
export interface Terms<T> {
  readonly words: ArrayLike<number>;
  readonly values: readonly T[];
}

/** A polynomial cut into chunks. A quotient grows at its end while it is in use. */
export class Chunked<T> {
  readonly slots: number[] = [];
  readonly values: T[] = [];
  /** Chunk i holds the terms from `starts[i]` up to `starts[i + 1]`. */
  readonly starts = [0];
  /** `width` words for each chunk. */
  readonly keys: number[] = [];

  static of<T>({ words, values }: Terms<T>, width: number, slotCount: number): Chunked<T> {
    const chunked = new Chunked<T>();
    values.forEach((value, term) => {
      const end = (term + 1) * width;
      const slot = words[end - 1] - Math.floor(words[end - 1] / slotCount) * slotCount;
      chunked.append(slot, value);
      if (term + 1 < values.length && sharesKey(words, width, slotCount, term)) return;
      for (let word = end - width; word < end - 1; word++) chunked.keys.push(words[word]);
      chunked.keys.push(words[end - 1] - slot);
      chunked.starts.push(term + 1);
    });
    return chunked;
  }

  get chunkCount(): number {
    return this.starts.length - 1;
  }

  append(slot: number, value: T): void {
    this.slots.push(slot);
    this.values.push(value);
  }

  /** Makes a chunk of the terms appended since the last one. */
  closeChunk(key: readonly number[]): void {
    for (const word of key) this.keys.push(word);
    this.starts.push(this.slots.length);
  }
}

/** Whether a term and the next lie in the same chunk. */
function sharesKey(words: ArrayLike<number>, width: number, slotCount: number, term: number): boolean {
  const last = (term + 1) * width - 1;
  for (let word = term * width; word < last; word++) {
    if (words[word] !== words[word + width]) return false;
  }
  return Math.floor(words[last] / slotCount) === Math.floor(words[last + width] / slotCount);
}

export function countChunks({ words, values }: Terms<unknown>, width: number, slotCount: number): number {
  let chunks = Math.min(values.length, 1);
  for (let term = 0; term + 1 < values.length; term++) {
    if (!sharesKey(words, width, slotCount, term)) chunks++;
  }
  return chunks;
}

/** One chunk of `left` times the chunks of `right` in turn. */
export interface Row<T> {
  readonly left: Chunked<T>;
  readonly leftChunk: number;
  readonly right: Chunked<T>;
  rightChunk: number;
  /** The key of the product of the two chunks. */
  readonly key: number[];
}

export function compareKeys(a: readonly number[], b: readonly number[]): number {
  let word = 0;
  while (word < a.length - 1 && a[word] === b[word]) word++;
  return a[word] - b[word];
}

/** Johnson's heap, on chunks in place of terms: it yields the pairs of chunks by decreasing key. */
export class RowHeap<T> {
  private readonly rows: Row<T>[] = [];

  constructor(private readonly width: number) {}

  /** The row with the largest key. */
  top(): Row<T> | undefined {
    return this.rows.length > 0 ? this.rows[0] : undefined;
  }

  insert(left: Chunked<T>, leftChunk: number, right: Chunked<T>, rightChunk: number): void {
    if (rightChunk === right.chunkCount) return;
    const { rows } = this;
    const row = { left, leftChunk, right, rightChunk, key: new Array<number>(this.width).fill(0) };
    this.setKey(row);
    let place = rows.length;
    for (; place > 0 && compareKeys(rows[(place - 1) >> 1].key, row.key) < 0; place = (place - 1) >> 1) {
      rows[place] = rows[(place - 1) >> 1];
    }
    rows[place] = row;
  }

  /** Moves the top row to its next chunk, or drops it after its last. */
  advance(): void {
    const row = this.rows[0];
    if (++row.rightChunk < row.right.chunkCount) {
      this.setKey(row);
      this.sink(row);
      return;
    }
    const last = this.rows.pop() as Row<T>;
    if (last !== row) this.sink(last);
  }

  private setKey({ left, leftChunk, right, rightChunk, key }: Row<T>): void {
    const { width } = this;
    for (let word = 0; word < width; word++) {
      key[word] = left.keys[leftChunk * width + word] + right.keys[rightChunk * width + word];
    }
  }

  private sink(row: Row<T>): void {
    const { rows } = this;
    let place = 0;
    for (let child = 1; child < rows.length; child = 2 * place + 1) {
      if (child + 1 < rows.length && compareKeys(rows[child + 1].key, rows[child].key) > 0) child++;
      if (compareKeys(rows[child].key, row.key) <= 0) break;
      rows[place] = rows[child];
      place = child;
    }
    rows[place] = row;
  }
}
