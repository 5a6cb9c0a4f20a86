// A problem in the fragment of a link, which no server sees: #v=1&job=groebner&input=x%5E2-1&order=lex

import { InputError } from "../runtime/errors.js";
import { PAGE_TASKS } from "./tasks.js";
import { type Problem, taskOf } from "./views.js";

const VERSION = "1";

export function toFragment({ job, inputs, options }: Problem): string {
  const fields = new URLSearchParams({ v: VERSION, job });
  for (const input of inputs) fields.append("input", input);
  for (const { name } of taskOf(job).controls) if (options[name]) fields.set(name, options[name]);
  return `#${fields}`;
}

/** Undefined for a fragment that is not a problem at all. */
export function fromFragment(fragment: string): Problem | undefined {
  const fields = new URLSearchParams(fragment.slice(1));
  const version = fields.get("v");
  if (version === null) return undefined;
  if (version !== VERSION) {
    throw new InputError(`This link has format ${version}, and this page reads format ${VERSION}.`);
  }
  const task = PAGE_TASKS.find(({ job }) => job === fields.get("job"));
  if (!task) throw new InputError(`This link asks for an unknown job, “${fields.get("job") ?? ""}”.`);
  const options: Record<string, string> = {};
  for (const { name, values = [["1"]], placeholder } of task.controls) {
    const value = fields.get(name);
    if (!value) continue;
    if (!placeholder && !values.some(([known]) => known === value))
      throw new InputError(`In this link, ${name} cannot be “${value}”.`);
    options[name] = value;
  }
  const inputs = fields.getAll("input");
  return { job: task.job, inputs: task.inputs.map((_, i) => inputs[i] ?? ""), options };
}
