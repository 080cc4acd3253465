packages:
  - packages/*
  - examples/*
  - benchmarks
  - docs/test
  - scripts/packaging

onlyBuiltDependencies:
  - esbuild
