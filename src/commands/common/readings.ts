// How each kind of input is read, shown without the job: in the page's preview, and after a timeout.

import type { Block } from "../../document/document.js";
import { list } from "../../document/document.js";
import { printFraction, printPoly } from "../../syntax/output/polynomial.js";
import { hasLagrangianLabel, readLagrangian } from "../../syntax/problems/lagrangian.js";
import { readProblem } from "../../syntax/problems/read.js";
import { readSystem } from "../../syntax/systems/read.js";
import type { PageForm } from "../command.js";
import { readAlgebraInput } from "./algebras/input.js";
import { algebraAsRead } from "./algebras/report.js";
import { lagrangianAsRead, problemAsRead } from "./equations/report.js";
import { ringAsRead } from "./polynomials/report.js";

export const READINGS: Record<PageForm["view"], (text: string) => Block[]> = {
  equations: (text) =>
    hasLagrangianLabel(text)
      ? lagrangianAsRead(readLagrangian(text).asRead)
      : problemAsRead(readProblem(text, { algebraic: true }).asRead),
  algebras(text) {
    const { asRead, generators } = readAlgebraInput(text);
    return algebraAsRead(asRead, generators);
  },
  polynomials(text) {
    const system = readSystem(text, { takesConditions: true });
    const { variables, parameters, characteristic, polynomials, nonzero = [], radicals = [] } = system;
    const names = [...variables, ...parameters, ...radicals.map(({ name }) => name)];
    const inequations = nonzero.map((one) => `${printPoly(one, names)} != 0`);
    const printed = [...polynomials.map((one) => printFraction(one, names)), ...inequations];
    return [list("polynomials", printed), ringAsRead({ variables, parameters, characteristic: `${characteristic}` })];
  },
};
