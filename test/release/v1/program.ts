// A program written against the first release. It is never edited: every later release must compile and run it.
import type * as Types from "liewu";
import * as liewu from "liewu";
import * as workers from "liewu/async";
import type * as Rings from "liewu/poly";
import { polynomialRing } from "liewu/poly";

const limits: Partial<Types.Limits> = { input: 1e6, nesting: 50, order: 20, terms: 1e5, dimension: 50, memory: 1000 };
const onProgress = ({ stage, details }: Types.Progress): string => `${stage}${Object.keys(details)}`;
const common: Types.JobOptions = { engine: "ts", seed: 2, timeout: 100, time: true, limits, onProgress };

function equations(): unknown[] {
  const heat: Types.ProblemInput = { independent: ["t", "x"], dependent: ["u"], equations: ["u_t = u_xx"] };
  const options: Types.SymmetriesOptions = { ...common, steps: true, structure: false, cases: false };
  const result: Types.Symmetries = liewu.symmetries(heat, options);
  const read: Types.ProblemAsRead = result.problem;
  const family: Types.Family | undefined = result.families?.[0];
  const first: Types.VectorField = result.generators?.[0] ?? {};
  const description: Types.GeneratorDescription | undefined = result.descriptions?.[0];
  const checked: Types.SymmetryCheck = liewu.check(read, first, common);
  const bounded = liewu.symmetries("y'' = 0", { degree: 1 });
  const algebra: Types.SymmetryAlgebra | undefined = bounded.algebra;
  const unsolved: Types.UnsolvedGenerators | undefined = bounded.unsolved;
  const cases: Types.SymmetryCase[] = liewu.symmetries("y'' = a*y^2", { cases: true }).cases ?? [];
  const ranked: Types.CharsetOptions = { ranking: "orderly", series: 2 };
  const decomposed: Types.Charset = liewu.charset("y'^2 = 4*y", ranked);
  const components: Types.Component[] = decomposed.components;
  return [
    [result.dimension, result.complete, family?.conditions, description?.kind, checked.symmetry],
    [algebra?.dimension, unsolved?.series.length, cases.map((one) => [one.equal, one.dimension])],
    components.map(({ chain }) => chain),
  ];
}

function algebras(): unknown[] {
  const heisenberg: Types.AlgebraObject = { dimension: 3, brackets: ["[e2,e3] = e1"] };
  const inputs: Types.AlgebraInput[] = [heisenberg, "sl(2,R)", liewu.symmetries("y'' = y^2")];
  const analysis: Types.Analysis = liewu.analyze(inputs[0], common);
  const bases: Types.AnalysisBases = analysis.bases;
  const read: Types.AlgebraAsRead = analysis.algebra;
  const named: Types.Identification = liewu.identify(inputs[2]);
  const summands: Types.IdentifiedSummand[] = named.summands;
  const overC: Types.IsomorphismOptions = { field: "C" };
  const answer: Types.Isomorphism = liewu.isomorphism(inputs[1], "so(3)", overC);
  const extension: Types.Extension | undefined = answer.extension;
  const cases: Types.IsomorphismCase[] = answer.cases ?? [];
  const group: Types.Automorphisms = liewu.automorphisms(read);
  const families: Types.AutomorphismFamily[] = group.families;
  return [
    [bases.centre, summands[0].name, answer.isomorphic, answer.certainty, typeof extension?.symbol, cases.length],
    [group.dimension, families.length > 0],
  ];
}

function polynomials(): unknown[] {
  const system: Types.SystemInput = { variables: ["x", "y"], polynomials: ["x^2 - y", "x*y - 1"] };
  const inLex: Types.GroebnerOptions = { order: "lex", certify: true, reorder: false };
  const basis: Types.GroebnerResult = liewu.groebner(system, inLex);
  const exactly: Types.SolveOptions = { digits: 5, certify: true, representation: true };
  const solved: Types.SolveResult = liewu.solve(system, exactly);
  const x: Types.RealCoordinate | undefined = solved.real?.[0].x;
  const representation: Types.UnivariateRepresentation | undefined = solved.representation;
  const options: Rings.RingOptions = { coefficients: "Q", order: "lex" };
  const ring: Rings.PolynomialRing = polynomialRing(["x", "y"], options);
  const half: Rings.Scalar = 0.5;
  const operand: Rings.Operand = "x - y";
  const input: Rings.TermInput = { exponents: [2, 0], coefficient: 1n };
  const f: Rings.Polynomial = ring.fromTerms([input]).subtract("y^2").multiply(half);
  const terms: Rings.Term[] = [...f.terms()];
  const ideal: Rings.GroebnerBasis = ring.groebner([f, "y^2 - 1"], { certify: true });
  return [
    [basis.basis, solved.count, x?.exact, typeof representation?.polynomial],
    [`${f.gcd(operand)}`, `${f.divide(operand)}`, terms.length, ideal.basis.map(String), f.degree("x")],
  ];
}

async function errors(): Promise<unknown[]> {
  const options: workers.AsyncOptions = { threads: 2, signal: new AbortController().signal };
  const unreadable: unknown = await workers.groebner("x + (", options).catch((error: unknown) => error);
  const tooHigh: unknown = await workers
    .symmetries("y''' = 0", { limits: { order: 2 } })
    .catch((error: unknown) => error);
  return [
    unreadable instanceof liewu.InputError && [unreadable.line, typeof unreadable.column],
    tooHigh instanceof workers.LimitError && [tooHigh.limit, typeof tooHigh.hint],
  ];
}

const names = (module: object) => Object.keys(module).sort();
const offered = { liewu: names(liewu), workers: names(workers) };
console.log(JSON.stringify({ offered, results: [equations(), algebras(), polynomials(), await errors()] }));
