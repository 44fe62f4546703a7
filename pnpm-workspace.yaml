packages:
  - packages/*
  - suites/*
  - tools/build
  - tools/yardsticks

# Lets any script run on a fresh clone, with no install step before it.
verifyDepsBeforeRun: install
updateNotifier: false

# esbuild's binary comes in a package of its own; its install script is not needed.
ignoredBuiltDependencies:
  - esbuild
