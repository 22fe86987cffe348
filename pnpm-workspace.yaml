packages:
  - packages/*
  - apps/*
  - bench
  - test

# Both ship prebuilt binaries or work without their install scripts.
ignoredBuiltDependencies:
  - msgpackr-extract
  - pnpm
