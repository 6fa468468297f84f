packages:
  - packages/*
  - apps/*
  - tools

catalog:
  "@types/node": ^20.19.0
  fast-check: ^4.3.0
  tsup: ^8.5.0
  typescript: ~5.9.3
  vitest: ^4.1.12

onlyBuiltDependencies:
  - esbuild
