packages:
  - packages/*
  - examples/*
  - benchmarks

onlyBuiltDependencies:
  - esbuild
