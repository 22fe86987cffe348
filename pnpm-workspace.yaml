packages:
  - packages/*
  - apps/*
  - bench

# Both ship prebuilt binaries or work without their install scripts.
ignoredBuiltDependencies:
  - msgpackr-extract
  - pnpm
