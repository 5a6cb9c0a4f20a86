// What a kernel asks of the loader (src/engine/wasm/loader.ts). Each of these may end the kernel by throwing.

/** Ends the job if its time is up. A long loop calls this about once a millisecond. */
export declare function checkDeadline(): void;

/** Grows the memory to at least `bytes`, or ends the job for want of memory. */
export declare function growMemory(bytes: f64): void;
