/** The job's `spend`, for a kernel whose cost its caller cannot tell beforehand. It may end the kernel by throwing. */
export declare function spend(units: f64): void;
