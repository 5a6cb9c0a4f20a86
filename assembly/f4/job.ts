// What this module asks of src/engine/f4/wasm/module.ts. Either function may end the kernel by throwing.

/** Accounts for work on the entries of a matrix. */
export declare function spendOnEntries(entries: i32): void;

/** Starts the computation again with wider exponents. */
export declare function exponentOverflow(): void;
