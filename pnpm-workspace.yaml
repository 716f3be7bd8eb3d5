packages:
  - packages/*
  - examples
  - test
  - bench
onlyBuiltDependencies:
  - esbuild
# A peer in the benchmark asks for these. With them, every ws here would run native code that our users do not get.
ignoredOptionalDependencies:
  - bufferutil
  - utf-8-validate
