packages:
  - packages/*
  - examples
  - test
  - bench
onlyBuiltDependencies:
  - esbuild
