#!/usr/bin/env node
import { join } from "node:path";
import { loadCommand } from "./load.js";

loadCommand(__dirname)
  .command.main(process.argv.slice(2), join(__dirname, "worker.js"))
  .then((status) => {
    process.exitCode = status;
  });
