packages:
  - packages/*
  - examples/tracker/*
  - examples/conduit
verifyDepsBeforeRun: install
allowBuilds:
  esbuild: true
  node: true
  msw: false
