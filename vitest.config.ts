import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('./packages', import.meta.url));

export default defineConfig({
  // Node 20 has neither decorators nor `await using`, so both are compiled away.
  esbuild: { target: 'node20' },
  resolve: {
    alias: [
      { find: /^trunkline$/, replacement: `${packages}/trunkline/src/index.ts` },
      { find: /^@?trunkline\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
    ],
  },
  test: {
    include: ['packages/**/*.test.ts', 'test/**/*.test.ts'],
    typecheck: { enabled: true, include: ['{packages,test}/**/*.test-d.ts'], tsconfig: 'tsconfig.types.json' },
    testTimeout: 30_000,
    hookTimeout: 60_000,
    expect: { requireAssertions: true, poll: { timeout: 15_000, interval: 20 } },
    maxWorkers: 2,
  },
});
