import type { Rolldown } from 'tsdown';

/** Hides the imports of tsx from users' bundlers. It works only as installed files, and would bring all of esbuild. */
export function leaveTsxOut(): Rolldown.Plugin {
  return {
    name: 'leave-tsx-out',
    renderChunk: (code, { fileName }) =>
      fileName.endsWith('.js') ? code.replace(/import\(("tsx\/\w+\/api")\)/g, 'import(String($1))') : null,
  };
}
