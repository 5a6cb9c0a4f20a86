/** How often a property is tried. LIEWU_RUNS=100 makes it a hundred times as often. */
export const runs = (count) => ({ numRuns: count * Number(process.env.LIEWU_RUNS ?? 1) });
