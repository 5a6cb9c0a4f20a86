// The file that the command's worker threads run.

import { loadCommand } from "./load.js";

loadCommand(__dirname).command.work();
