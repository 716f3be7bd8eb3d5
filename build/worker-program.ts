import { Rolldown } from 'tsdown';

/** Fills in `worker-program.ts`, so that a pool can start its workers from a user's bundle. */
export function embedWorkerProgram(main: string, target: string): Rolldown.Plugin {
  let script: Promise<string> | undefined;
  return {
    name: 'embed-worker-program',
    load: {
      filter: { id: /packages[\\/]process[\\/]src[\\/]worker-program\.ts$/ },
      async handler() {
        script ??= bundle(main, target);
        return `export const workerProgram = ${JSON.stringify(await script)};`;
      },
    },
  };
}

async function bundle(input: string, target: string): Promise<string> {
  const { output } = await Rolldown.build({
    input,
    platform: 'node',
    tsconfig: 'tsconfig.json',
    transform: { target },
    external: [/^tsx\//, 'yaml'],
    checks: { pluginTimings: false },
    write: false,
    // Node prints the line of an uncaught error, so the script keeps its lines.
    output: { format: 'cjs', codeSplitting: false, comments: false },
  });
  return output[0].code;
}
