import type { Format } from "../syntax/output/print.js";
import { analysisReport } from "./analyze.js";
import { automorphismsReport } from "./automorphisms.js";
import { charsetReport } from "./charset.js";
import { checkReport } from "./check.js";
import type { Report } from "./document.js";
import { identificationReport, isomorphismReport } from "./isomorphism.js";
import { Translator } from "./json.js";
import { renderLatex } from "./latex.js";
import { printable } from "./plain.js";
import { groebnerReport, solveReport } from "./polynomials.js";
import { comment, renderScript } from "./script.js";
import { symmetriesReport } from "./symmetries.js";
import { paint, renderTerminal, type TerminalStyle } from "./terminal.js";

const REPORTS = {
  symmetries: symmetriesReport,
  check: checkReport,
  charset: charsetReport,
  analyze: analysisReport,
  isomorphism: isomorphismReport,
  automorphisms: automorphismsReport,
  identify: identificationReport,
  groebner: groebnerReport,
  solve: solveReport,
} satisfies Record<keyof Translator, (result: never) => Report>;

export type JobName = keyof typeof REPORTS;

/** `result` is what the job of that name returned. */
export function reportOf(job: JobName, result: unknown): Report {
  return REPORTS[job](result as never);
}

export function render(report: Report, format: Format, style?: TerminalStyle): string {
  if (format === "text") return renderTerminal(report, style);
  return format === "latex" ? renderLatex(report) : renderScript(report, format);
}

/** The line that names an input of a batch. */
export function renderTitle(title: string, format: Format, style?: TerminalStyle): string {
  if (format === "text") return paint(`# ${printable(title)}`, "caution", style?.colour);
  return format === "latex" ? `% ${printable(title)}` : comment(printable(title), format);
}

export function inFormat(job: JobName, result: unknown, format: Format): unknown {
  if (format === "text") return result;
  // Unlike a structured clone, this copy shares no part with another, which would be translated twice.
  const copy: unknown = JSON.parse(JSON.stringify(result));
  new Translator(format)[job](copy as never);
  return copy;
}
