// The first argument of the processes that `ff` starts for itself.
export const BATCH_WORKER = "--as-batch-worker";
export const SUPERVISED = "--as-supervised";
