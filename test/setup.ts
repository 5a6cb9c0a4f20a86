import fc from "fast-check";
import { makeFaultsFatal } from "../src/runtime/faults.js";

makeFaultsFatal();
fc.configureGlobal({ seed: 20190315, numRuns: 60 });
