import type { Report, Scope } from "../../document/document.js";
import { fact, headline, list, paragraph, present, section } from "../../document/document.js";
import { assumed, timing } from "../../document/phrases.js";
import type { Translator } from "../../document/translator.js";
import { problemAsRead, regionAndNotes, scopeOf, translateProblem } from "../common/equations/report.js";
import type { Linearization } from "./types.js";

function newScope({ independent = [], dependent = [] }: Linearization): Scope {
  return Object.fromEntries(dependent.map((unknown) => [unknown, independent]));
}

export function linearizeReport(result: Linearization): Report {
  const { problem, transformation, equations } = result;
  const definitions = Object.entries(transformation ?? {}).map(([variable, value]) => `${variable} = ${value}`);
  return {
    reading: problemAsRead(problem),
    answer: present([
      headline([fact("Linearizable by a point transformation", result.linearizable ? "yes" : "no")]),
      paragraph([result.reason]),
      transformation && section("New variables", [list("transformation", definitions)]),
      equations && section("Linear form", [list("linear", equations, newScope(result))]),
      ...assumed(result.assumptions),
      ...regionAndNotes(result, scopeOf(problem)),
      ...timing(result.seconds),
    ]),
  };
}

export function translateLinearize(translator: Translator, result: Linearization): void {
  translator.fields(result, ["equations"], newScope(result));
  translator.fields(result, ["region"], scopeOf(result.problem));
  translator.fields(result, ["transformation", "assumptions"]);
  translateProblem(translator, result.problem);
}
