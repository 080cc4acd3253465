packages:
  - packages/*
  - examples/*
  - benchmarks
  - scripts/packaging

onlyBuiltDependencies:
  - esbuild
