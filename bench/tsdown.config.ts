import { defineConfig } from 'tsdown';

// Measured processes run plain JavaScript against the built package: a TypeScript loader would slow every closure.
export default defineConfig({
  entry: 'src/**/*.ts',
  unbundle: true,
  tsconfig: false,
  deps: { skipNodeModulesBundle: true, neverBundle: [/^trunkline/] },
  target: 'node20.19',
  fixedExtension: false,
  dts: false,
  logLevel: 'warn',
});
