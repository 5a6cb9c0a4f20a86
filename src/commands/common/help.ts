// The parts of the help that several commands share.
import type { Flag } from "../command.js";

export const EQUATION_NOTATION = `Equations go one a line or between semicolons, in plain notation, LaTeX, Maple, Mathematica or SymPy.
Names are inferred. To settle them, declare: "independent: t, x", "dependent: u", "parameters: n",
"functions: f(u)", "complex: psi".`;

export const ALGEBRA_NOTATION = `An algebra is its brackets, such as "[x,y] = z", with optional "dimension: 4" and "parameters: b"; or a name,
such as "sl(2,R)" or "A_{4,9}^{-2/3}"; or vector fields, matrices or a commutator table; or a differential
equation or the JSON of liewu symmetries, which stand for their symmetry algebra.`;

export const SYSTEM_NOTATION = `A system is a .ms file of msolve, a ring and ideal of Singular, or polynomials, one a line or between
semicolons, with optional "variables: x, y", "parameters: a" and "characteristic: 7". The first variable is the largest.`;

export const CERTIFY: Flag = { name: "certify", help: "prove a result that would otherwise be only probable" };
