import fc from "fast-check";

fc.configureGlobal({ seed: 20190315, numRuns: 60 });
