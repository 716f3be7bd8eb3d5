import { dirname, join } from 'node:path';
import { Rolldown } from 'tsdown';

/** The `script` folder beside the file `neighbour`, as one script for a browser. */
export async function bundleScript(neighbour: string): Promise<string> {
  const { output } = await Rolldown.build({
    input: join(dirname(neighbour), 'script/main.ts'),
    platform: 'browser',
    transform: { target: 'es2022' },
    checks: { pluginTimings: false },
    write: false,
    output: { minify: true },
  });
  return output[0].code;
}

/** Replaces `page-script.ts` with its result, so that the package holds the script as text and needs no bundler. */
export function embedPageScript(): Rolldown.Plugin {
  return {
    name: 'embed-page-script',
    load: {
      filter: { id: /packages[\\/]http[\\/]page[\\/]page-script\.ts$/ },
      handler: async (id) => `export const pageScript = async () => ${JSON.stringify(await bundleScript(id))};`,
    },
  };
}
