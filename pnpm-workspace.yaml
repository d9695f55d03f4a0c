packages:
  - packages/*
  - examples/tracker/*
  - examples/conduit
verifyDepsBeforeRun: install
allowBuilds:
  esbuild: true
  node: true
  msw: false
  "@nestjs/core": false
  # It reports each install of Swagger UI to its maker.
  "@scarf/scarf": false
overrides:
  # TanStack's packages pin each other exactly, and their types clash unless there is one copy.
  "@tanstack/query-core": 5.108.9
