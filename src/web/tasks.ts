// The commands as the page offers them. The build evaluates this module and bundles only its value, so the page's own
// script carries none of the mathematics.
import type { PageForm } from "../commands/command.js";
import { COMMANDS } from "../commands/registry.js";

export interface Task extends PageForm {
  readonly job: string;
  /** How many of the boxes must be filled. */
  readonly needed: number;
}

export const PAGE_TASKS: readonly Task[] = COMMANDS.map(({ name, inputs, page }) => ({
  job: name,
  needed: inputs.length,
  ...page,
}));
