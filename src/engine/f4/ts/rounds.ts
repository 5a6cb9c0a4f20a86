import { ensure } from "../../../runtime/errors.js";
import { Random } from "../../../runtime/random.js";
import type { ModularSystem } from "../flat.js";
import { type Matrix, matrixOfBasis, matrixOfPairs } from "../matrix.js";
import { elementsOf, GrowingBasis } from "../pairs.js";
import type { F4Rounds, F4Task, MatrixShape } from "../rounds.js";
import { type Row, type TraceMatrix, TraceWriter } from "../trace.js";
import { Elimination } from "./echelon.js";
import { WideElimination } from "./wide-echelon.js";

const RELEASED = new Int32Array(0);

/** F4 on typed arrays. */
export class PureRounds implements F4Rounds {
  private readonly basis = new GrowingBasis();
  /** By the number of the polynomial. */
  private readonly coefficients: Int32Array[];
  private readonly random: Random;
  private matrix: Matrix | undefined;

  constructor(private readonly task: F4Task) {
    const { input } = task;
    this.coefficients = input.polynomials.map(({ coefficients }) => coefficients);
    this.random = new Random(task.seed);
    for (const element of elementsOf(input, [...input.polynomials.keys()])) {
      this.basis.addInput(element, task.isBasis ? element.id : undefined);
    }
  }

  nextMatrix(): MatrixShape | undefined {
    const pairs = this.basis.selectPairs();
    if (pairs.length === 0) return undefined;
    this.matrix = matrixOfPairs(this.task.input.order, this.basis, pairs);
    const { targets, reducers, width, entries } = this.matrix;
    return {
      degree: pairs[0].degree,
      pairs: this.basis.pairs.length,
      targets: targets.length,
      reducers,
      width,
      entries,
    };
  }

  reduce(evidence: number): TraceMatrix | undefined {
    const { matrix, coefficients } = this;
    ensure(matrix, "a matrix is built before it is reduced");
    const trace = this.task.learn ? new TraceWriter() : undefined;
    const firstNew = coefficients.length;
    // The largest lead comes first, so that no lead is added after one that divides it.
    const rows = this.elimination(matrix, trace).newPivots(evidence, this.random).reverse();
    const ids = rows.map((row) => row.polynomial);
    for (const element of elementsOf(this.systemOf(matrix, rows), ids)) {
      if (this.task.isBasis) this.basis.add(element);
      else this.basis.addWithPairs(element);
    }
    const kept = new Set(ids);
    for (let id = firstNew; id < coefficients.length; id++) {
      if (!kept.has(id)) coefficients[id] = RELEASED;
    }
    return trace?.finish(matrix.width);
  }

  finish() {
    const matrix = matrixOfBasis(this.task.input.order, this.basis);
    const trace = this.task.learn ? new TraceWriter() : undefined;
    const rows = this.elimination(matrix, trace).reduceTails(matrix.targets);
    return {
      basis: this.systemOf(matrix, rows),
      outputs: rows.map((row) => row.polynomial),
      polynomials: this.coefficients.length,
      matrix: trace?.finish(matrix.width),
    };
  }

  private elimination(matrix: Matrix, trace: TraceWriter | undefined) {
    const { prime } = this.task;
    return typeof prime === "bigint"
      ? new WideElimination(matrix, this.coefficients, prime)
      : new Elimination(matrix, this.coefficients, prime, trace);
  }

  /** The rows as polynomials, over a table of the monomials that they use. */
  private systemOf(matrix: Matrix, rows: readonly Row[]): ModularSystem {
    const { order } = this.task.input;
    const { variables } = order;
    const places = new Int32Array(matrix.width);
    for (const { columns } of rows) {
      for (let term = 0; term < columns.length; term++) places[columns[term]] = 1;
    }
    const exponents = new Int32Array(variables * places.reduce((count, used) => count + used, 0));
    for (let column = 0, count = 0; column < matrix.width; column++) {
      if (places[column] === 0) continue;
      for (let i = 0; i < variables; i++) exponents[count * variables + i] = matrix.exponents[column * variables + i];
      places[column] = count++;
    }
    const polynomials = rows.map(({ polynomial, columns }) => ({
      monomials: columns.map((column) => places[column]),
      coefficients: this.coefficients[polynomial],
    }));
    return { order, exponents, polynomials };
  }
}
