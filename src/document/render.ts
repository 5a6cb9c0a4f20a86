import type { Format } from "../syntax/output/print.js";
import { withAbbreviations } from "./abbreviations.js";
import type { Report } from "./document.js";
import { renderLatex } from "./latex.js";
import { printable } from "./plain.js";
import { comment, renderScript } from "./script.js";
import { paint, renderTerminal, type TerminalStyle } from "./terminal.js";

export function render(report: Report, format: Format, style?: TerminalStyle): string {
  if (format === "text") return renderTerminal(withAbbreviations(report), style);
  return format === "latex" ? renderLatex(withAbbreviations(report)) : renderScript(report, format);
}

/** The line that names an input of a batch. */
export function renderTitle(title: string, format: Format, style?: TerminalStyle): string {
  if (format === "text") return paint(`# ${printable(title)}`, "caution", style?.colour);
  return format === "latex" ? `% ${printable(title)}` : comment(printable(title), format);
}
