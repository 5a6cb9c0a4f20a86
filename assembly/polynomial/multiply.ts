import { allocateArray } from "../shared/arena";
import { Chunked, Layout, planesFor } from "./chunks";
import { RowHeap } from "./heap";
import { isZero, residue } from "./integer";
import { BySlotBits, bitLength, chooseDigitBits, chooseSlotBits } from "./layout";
import { SumTable } from "./sum-table";
import { Ring, Terms } from "./terms";

/** sign * a * b */
@unmanaged
class Product {
  readonly heightOfA: i32;
  readonly heightOfB: i32;

  constructor(
    readonly a: Terms,
    readonly b: Terms,
    readonly sign: i32,
  ) {
    this.heightOfA = a.height();
    this.heightOfB = b.height();
  }
}

/** A sum of products that is not yet worked out. */
@unmanaged
export class Products {
  count: i32 = 0;
  /** The pairs of chunks to multiply. With no slot bits, a chunk is a term. */
  readonly pairs: BySlotBits = new BySlotBits();
  /** The most products of terms that meet in one monomial. */
  summands: i32 = 0;
  /** Bounds on the height of a product of terms, and on that of the shorter factor. */
  height: i32 = 0;
  lesserHeight: i32 = 0;
  private readonly list: usize;

  constructor(capacity: i32) {
    this.list = allocateArray(capacity, sizeof<usize>());
  }

  at(index: i32): Product {
    return load<Product>(this.list + sizeof<usize>() * index);
  }

  add(a: Terms, b: Terms, sign: i32): Products {
    if (a.length === 0 || b.length === 0) return this;
    const product = new Product(a, b, sign);
    store<Product>(this.list + sizeof<usize>() * this.count++, product);
    this.summands += min(a.length, b.length);
    this.height = max(this.height, product.heightOfA + product.heightOfB);
    this.lesserHeight = max(this.lesserHeight, min(product.heightOfA, product.heightOfB));
    const chunksOfA = BySlotBits.chunksOf(a);
    const chunksOfB = BySlotBits.chunksOf(b);
    for (let bits = 0; bits < 64; bits++) this.pairs.add(bits, chunksOfA.at(bits) * chunksOfB.at(bits));
    return this;
  }
}

/** Works out a sum of products, from the largest monomial down. */
@unmanaged
export class Summation {
  private readonly heap: RowHeap;
  private readonly table: SumTable;
  /** Room for one sum, of `limbs` limbs, before it is reduced modulo a prime. */
  private readonly unreduced: usize;
  private readonly limbs: i32;
  private readonly batch: Terms;

  constructor(
    private readonly ring: Ring,
    products: Products,
  ) {
    const layout = chooseLayout(ring, products);
    const limbs = (products.height + bitLength(products.summands)) / 64 + 1;
    this.heap = heapOf(products, layout);
    this.table = new SumTable(layout);
    this.limbs = limbs;
    this.unreduced = allocateArray(limbs, 8);
    this.batch = new Terms(ring.width, ring.modulus === 0 ? limbs : 1, 16);
  }

  /** The next terms, in place of the last: at least `count` of them unless no more are left. */
  next(count: i32): Terms {
    const table = this.table;
    const batch = this.batch;
    const modulus = this.ring.modulus;
    batch.length = 0;
    while (batch.length < count && table.fill(this.heap)) {
      for (let slot = table.nextSlot(); slot >= 0; slot = table.nextSlot()) {
        batch.reserve();
        const coefficient = batch.coefficient(batch.length);
        table.take(slot, modulus === 0 ? coefficient : this.unreduced, this.limbs);
        if (modulus !== 0) store<i64>(coefficient, residue(this.unreduced, this.limbs, modulus));
        if (!isZero(coefficient, batch.limbs)) table.writeMonomial(slot, batch.monomial(batch.length++));
      }
    }
    return batch;
  }
}

function chooseLayout(ring: Ring, products: Products): Layout {
  const digitBits = chooseDigitBits(products.summands, products.lesserHeight);
  let sumPlanes = 1;
  for (let index = 0; index < products.count; index++) {
    const product = products.at(index);
    sumPlanes = max(sumPlanes, planesFor(product.heightOfA, digitBits) + planesFor(product.heightOfB, digitBits) - 1);
  }
  return new Layout(ring.width, chooseSlotBits(ring, products.pairs, products.pairs, sumPlanes), digitBits, sumPlanes);
}

/** Each product gives a row for each chunk of its shorter factor. */
function heapOf(products: Products, layout: Layout): RowHeap {
  const heap = new RowHeap(layout.width);
  for (let index = 0; index < products.count; index++) {
    const product = products.at(index);
    const a = Chunked.of(product.a, product.sign, planesFor(product.heightOfA, layout.digitBits), layout);
    const b = Chunked.of(product.b, 1, planesFor(product.heightOfB, layout.digitBits), layout);
    const left = a.length <= b.length ? a : b;
    for (let chunk = 0; chunk < left.chunkCount; chunk++) heap.insert(left, chunk, left === a ? b : a, 0);
  }
  return heap;
}
