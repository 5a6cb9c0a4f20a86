// The sharing of work, with workers simulated on this thread.
import { expect, test } from "vitest";
import { InputError } from "../../src/runtime/errors.js";
import { spread } from "../../src/runtime/plan.js";
import { call } from "../../src/runtime/threads/call.js";
import { Pool } from "../../src/runtime/threads/pool.js";
import { serve } from "../../src/runtime/threads/serve.js";

const SQUARE = {
  name: "square",
  run(n) {
    if (n < 0) throw new InputError(`${n} is negative`);
    return n * n;
  },
};

function* fourthPowers(numbers) {
  return yield* spread(SQUARE, yield* spread(SQUARE, numbers));
}

const LOOK_UP = { name: "look up", run: ({ table, key }) => table[key[0]] };

function* lookUpTwice(table) {
  const tasks = (keys) => keys.map((key) => ({ table, key: [key] }));
  return yield* spread(LOOK_UP, tasks(yield* spread(LOOK_UP, tasks([...table.keys()]))));
}

/** A pool whose earlier workers are slower, so that answers come out of order. Nobody answers "hang". */
function simulatedPool(capacity) {
  const workers = [];
  const spawn = (_memory, events) => {
    const worker = { tasks: 0, parts: 0, terminated: false };
    const delay = workers.push(worker) === 1 ? 8 : 1;
    const listeners = [];
    const post = (message) => setTimeout(() => worker.terminated || events.message(message), delay);
    serve({ post, listen: (listener) => listeners.push(listener) }, { fourthPowers, lookUpTwice }, [SQUARE, LOOK_UP]);
    return {
      post(request) {
        if (request.kind.endsWith("task")) worker.tasks++;
        worker.parts += request.parts?.size ?? 0;
        if (request.operation !== "hang") listeners[0](structuredClone(request));
      },
      keepAlive() {},
      terminate: () => Object.assign(worker, { terminated: true }),
    };
  };
  return { pool: new Pool(spawn, capacity), workers };
}

test("all threads take tasks, and the outputs keep their order", async () => {
  const { pool, workers } = simulatedPool(1);
  expect(await call(pool, "fourthPowers", [1, 2, 3, 4, 5], { threads: 3 })).toEqual([1, 16, 81, 256, 625]);
  expect(workers.map(({ tasks }) => tasks > 0)).toEqual([true, true, true]);
  expect(await call(pool, "fourthPowers", [2, 3], { threads: 2 })).toEqual([16, 81]);
  expect(workers).toHaveLength(3);
});

test("what the tasks have in common is sent to a worker once for each job", async () => {
  const { pool, workers } = simulatedPool(1);
  expect(await call(pool, "lookUpTwice", [1, 2, 3, 0], { threads: 2 })).toEqual([2, 3, 0, 1]);
  expect(await call(pool, "lookUpTwice", [3, 2, 1, 0], { threads: 2 })).toEqual([0, 1, 2, 3]);
  expect(workers.map(({ parts }) => parts)).toEqual([0, 2]);
});

test("of several failing tasks the earliest is reported, as on one thread", async () => {
  for (const threads of [1, 3]) {
    await expect(call(simulatedPool(1).pool, "fourthPowers", [-1, -2, -3], { threads })).rejects.toThrow("-1 is");
  }
});

test("a worker that never looks at the clock is stopped from outside", async () => {
  const { pool, workers } = simulatedPool(1);
  await expect(call(pool, "hang", [], { timeout: 0.01 })).rejects.toMatchObject({ limit: "timeout" });
  expect(workers[0].terminated).toBe(true);
});

test("a call that waits for its turn can be cancelled, and the queue moves on", async () => {
  const { pool } = simulatedPool(1);
  const [first, second] = [new AbortController(), new AbortController()];
  const running = call(pool, "hang", [], { signal: first.signal });
  const waiting = call(pool, "hang", [], { signal: second.signal });
  const last = call(pool, "fourthPowers", [2], {});
  second.abort("no longer wanted");
  await expect(waiting).rejects.toBe("no longer wanted");
  first.abort("too slow");
  await expect(running).rejects.toBe("too slow");
  expect(await last).toEqual([16]);
});
