# pnpm fails on an install script that it has no verdict for. esbuild works without its own.
packages:
  - .
allowBuilds:
  esbuild: false
  fsevents: false
