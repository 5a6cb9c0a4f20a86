// Two threads against one, on large Gröbner bases over Q. It runs what `npm run build` last built.
import { type Family, familyText } from "../groebner/families.js";
import { hasFlag, printTable, runCommand } from "../harness.js";

const RUNS = hasFlag("quick") ? 1 : 3;

const SYSTEMS: [Family, number][] = hasFlag("quick")
  ? [["katsura", 9]]
  : [
      ["katsura", 11],
      ["cyclic", 8],
    ];

function timeWith(threads: number, input: string): { seconds: number; basis: string } {
  const args = ["build/cli/liewu.js", "groebner", "-", "--json", "--time", "--threads", `${threads}`];
  const run = runCommand(process.execPath, args, { input });
  if (!run) throw new Error("the job did not finish");
  const { seconds, basis } = JSON.parse(run.result);
  return { seconds, basis: basis.join() };
}

const rows = SYSTEMS.map(([family, n]) => {
  const rounds = Array.from({ length: RUNS }, () =>
    [1, 2].map((threads) => timeWith(threads, familyText(family, n, 0))),
  );
  if (new Set(rounds.flat().map(({ basis }) => basis)).size > 1) throw new Error("the basis depends on the threads");
  const [one, two] = [0, 1].map((i) => Math.min(...rounds.map((round) => round[i].seconds)));
  return [`${family}-${n} over Q`, one, two, one / two];
});

printTable({
  title: "Threads",
  method: `the seconds of --time, which include starting the second thread; the best of ${RUNS} fresh processes. The aim is a gain of at least 1.6.`,
  columns: ["system", "1 thread, s", "2 threads, s", "gain"],
  rows,
});
