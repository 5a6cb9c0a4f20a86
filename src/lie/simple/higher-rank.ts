// Isomorphisms between rational simple algebras of any rank. Sending Chevalley generators to Chevalley generators gives
// one over C. If the Satake diagrams are matched too, the generators can be scaled so as to make it real.
import { inverseOfBasis } from "../../linalg/elimination.js";
import { representation } from "../../linalg/isotropic.js";
import { identity, type Matrix, mapMatrix, multiply, ratio, scale } from "../../linalg/matrix.js";
import { adjoinRoots, squareRoots } from "../../numbers/algebraic/extension.js";
import { type Algebraic, NumberField } from "../../numbers/algebraic/number-field.js";
import { type ComplexField, complexOver } from "../../numbers/complex.js";
import { power } from "../../numbers/field.js";
import { RATIONALS, type Rational } from "../../numbers/rational.js";
import type { LieAlgebra } from "../algebra.js";
import type { ExplicitIsomorphism } from "./rank-one.js";
import { type ComplexNumber, type Root, type RootData, reordered, rootData, wordBasis } from "./roots.js";
import { pureCartanBasis } from "./torus.js";

type Words = ReturnType<typeof wordBasis>;

/** For algebras in small bases that are isomorphic as asked. Undefined if no convenient Cartan subalgebras are found. */
export function chevalleyIsomorphism(
  a: LieAlgebra<Rational>,
  b: LieAlgebra<Rational>,
  over: "R" | "C",
): Omit<ExplicitIsomorphism, "embed"> | undefined {
  const first = pureCartanBasis(a);
  const second = first && pureCartanBasis(b);
  if (!first || !second) return undefined;
  const radicands = [...first, ...second].map(({ radicand }) => radicand);
  const { field: real, roots } = squareRoots(
    NumberField.Q,
    radicands.map((value) => NumberField.Q.fromRational(value.abs())),
    "R",
  );
  const field = complexOver(real);
  const units = roots.map((root, k) => (radicands[k].sign() > 0 ? field.fromReal(root) : { re: real.zero, im: root }));
  const source = rootData(a, first, units.slice(0, first.length), real, field);
  const unordered = rootData(b, second, units.slice(first.length), real, field);
  const target = source && unordered && matchDiagrams(source, unordered, over);
  if (!source || !target) return undefined;

  const [from, to] = [wordBasis(source), wordBasis(target)];
  if (over === "R") return realIsomorphism(real, source.conjugates, from, to);
  const matrix = linearMap(
    field,
    from,
    to.map(({ vector }) => vector),
  );
  if (matrix.flat().every(({ im }) => real.isZero(im))) {
    return { field: real, matrix: mapMatrix(matrix, ({ re }) => re) };
  }
  const [{ field: larger, embed, root: i }] = adjoinRoots(real, [real.one, real.zero, real.one]);
  return { field: larger, matrix: mapMatrix(matrix, ({ re, im }) => larger.add(embed(re), larger.mul(i, embed(im)))) };
}

/** `target` with its simple roots in an order that gives it the diagram of `source`, beginning with `order`. */
function matchDiagrams(
  source: RootData,
  target: RootData,
  over: "R" | "C",
  order: number[] = [],
): RootData | undefined {
  const partial = reordered(target, order);
  const agrees = (part: Matrix<number>, whole: Matrix<number>) =>
    part.every((row, i) => row.every((entry, j) => entry === whole[i][j]));
  if (!agrees(partial.cartanMatrix, source.cartanMatrix)) return undefined;
  if (over === "R" && !agrees(partial.conjugates, source.conjugates)) return undefined;
  if (order.length === source.raising.length) return partial;
  for (const next of target.raising.keys()) {
    const found = !order.includes(next) && matchDiagrams(source, target, over, [...order, next]);
    if (found) return found;
  }
  return undefined;
}

function linearMap(field: ComplexField<Algebraic>, from: Words, images: Matrix<ComplexNumber>): ComplexNumber[][] {
  const back = inverseOfBasis(
    field,
    from.map(({ vector }) => vector),
  );
  return multiply(field, back, images);
}

/**
 * The map e_i -> t_i e'_i is real exactly if u_i conj(t_i) = t^β for the conjugate β of each simple root, where u_i
 * compares the two conjugations. For a compact root, β = -α, that is a norm equation. The others are linear.
 */
function realIsomorphism(base: NumberField, conjugates: readonly Root[], source: Words, target: Words) {
  const rank = conjugates.length;
  const overBase = complexOver(base);
  const twists = conjugates.map((conjugate, i) => {
    const at = source.findIndex(({ root }) => `${root}` === `${conjugate}`);
    const [own, other] = [source, target].map((words) =>
      ratio(overBase, words[rank + i].vector.map(overBase.conjugate), words[at].vector),
    );
    return overBase.div(other, own);
  });
  const isCompact = conjugates.map((conjugate, i) => conjugate[i] === -1);
  const norms = twists.map(({ re }, i) => (isCompact[i] ? base.div(base.one, re) : base.one));
  const { real, embed, solutions: factors } = solveNorms(base, norms);
  const field = complexOver(real);
  const lift = ({ re, im }: ComplexNumber) => ({ re: embed(re), im: embed(im) });
  const character = (root: Root) =>
    root.reduce((product, k, i) => {
      return (k < 0 ? field.div : field.mul)(product, power(field, factors[i], Math.abs(k)));
    }, field.one);

  conjugates.forEach((conjugate, i) => {
    const partner = conjugate.findIndex((k, j) => k === 1 && !isCompact[j]);
    if (isCompact[i] || partner < i) return;
    // So far t_i and t_partner are 1.
    const defect = field.div(lift(twists[i]), character(conjugate));
    const sum = field.add(field.one, defect);
    if (partner > i) factors[partner] = defect;
    else factors[i] = field.isZero(sum) ? { re: real.zero, im: real.one } : sum;
  });
  const from = source.map(({ root, vector }) => ({ root, vector: vector.map(lift) }));
  const images = target.map(({ root, vector }) => scale(field, character(root), vector.map(lift)));
  return { field: real, matrix: mapMatrix(linearMap(field, from, images), ({ re }) => re) };
}

/** Complex numbers with these positive squared moduli: from two rational squares if that is found, else real roots. */
function solveNorms(base: NumberField, norms: readonly Algebraic[]) {
  const asTwoSquares = norms.map((norm) => {
    const rational = base.toRational(norm);
    return rational && representation(identity(RATIONALS, 2), rational)?.map(base.fromRational);
  });
  const radicands = norms.map((norm, i) => (asTwoSquares[i] ? base.one : norm));
  const { field: real, embed, roots } = squareRoots(base, radicands, "R");
  const solutions = roots.map((root, i): ComplexNumber => {
    const [re, im] = asTwoSquares[i] ?? [root, real.zero];
    return { re, im };
  });
  return { real, embed, solutions };
}
