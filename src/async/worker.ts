// The code of a worker of `liewu/async`. The build turns it into a string, which travels inside that module.

import { JOBS, TASKS } from "./operations.js";
import { browserPort, nodePort, serve } from "./serve.js";

// Node gives `require` to a worker that runs a string.
const parent = typeof self === "undefined" || "process" in self ? require("node:worker_threads").parentPort : undefined;

serve(parent ? nodePort(parent) : browserPort(), JOBS, TASKS);
