packages:
  - packages/*
  - packages/*/browser-test
  - examples/*
  - benchmarks
  - docs/test
  - scripts/browser
  - scripts/packaging

onlyBuiltDependencies:
  - esbuild
