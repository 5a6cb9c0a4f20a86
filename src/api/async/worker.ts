// The code of a worker of `liewu/async`. The build turns it into a string, which travels inside that module.

import { PLANS, TASKS } from "../../commands/registry.js";
import { browserPort, nodePort, serve } from "../../runtime/threads/serve.js";

// Node gives `require` to a worker that runs a string.
const parent = typeof self === "undefined" || "process" in self ? require("node:worker_threads").parentPort : undefined;

serve(parent ? nodePort(parent) : browserPort(), PLANS, TASKS);
