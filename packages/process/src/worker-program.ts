declare const WORKER_PROGRAM: string;

/** `worker-main.ts` and all that it imports, as one script. The build puts it here. */
export const workerProgram: string = WORKER_PROGRAM;
