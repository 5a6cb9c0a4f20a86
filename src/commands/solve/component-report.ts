// The components of a system in a report.
import {
  type Block,
  counted,
  expressions,
  fact,
  facts,
  list,
  option,
  paragraph,
  say,
  section,
} from "../../document/document.js";
import { nonzero } from "../../document/phrases.js";
import type { SolutionComponent, SolveResult } from "./types.js";

export function componentBlocks({ components, generic, count, parameters = [] }: SolveResult): Block[] {
  if (components) {
    return components.map((component, i) => {
      const title = `Component ${i + 1} of ${components.length}`;
      return { ...describe(title, component, parameters), suffix: `${i + 1}` };
    });
  }
  if (generic) {
    const advice = paragraph(say`${option("--components")} adds the solutions at the other values.`);
    return [describe("Solutions at general values of the parameters", generic, parameters), advice];
  }
  const isDescribed = count !== "infinite" && parameters.length === 0;
  return isDescribed ? [] : [paragraph(say`${option("--components")} describes the solutions, which may take long.`)];
}

function describe(title: string, component: SolutionComponent, parameters: readonly string[]) {
  const { free, dimension, values } = component;
  const unknowns = free.filter((name) => !parameters.includes(name));
  const lines = Object.entries(values).map(([name, value]) => `${name} = ${value}`);
  const roots = Object.entries(component.roots ?? {}).map(([name, [first, second]]) =>
    paragraph(say`so ${expressions([`${name} = ${first}`])} or ${expressions([`${name} = ${second}`])}`),
  );
  const unsolved = unsolvedEquations(component).map((equation) => `${equation} = 0`);
  return section(dimension === 0 ? title : `${title}, with ${counted(dimension, "free variable")}`, [
    (unknowns.length > 0 || component.nonzero.length > 0) &&
      facts([
        unknowns.length > 0 && fact("Free", expressions(unknowns)),
        component.nonzero.length > 0 && fact("Where", nonzero(component.nonzero)),
      ]),
    unsolved.length > 0 && list("equations", unsolved),
    ...roots,
    lines.length > 0 && list("values", lines),
  ]);
}

/** A name with a value occurs in no equation but its own. */
function unsolvedEquations({ equations, values }: SolutionComponent): string[] {
  return equations.filter((equation) => !equation.split(/[^\w]+/).some((word) => Object.hasOwn(values, word)));
}
