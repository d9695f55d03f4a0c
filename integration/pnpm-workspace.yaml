# A workspace of its own, so that `start` and `test` do not install other runtimes and compilers.
packages: []
allowBuilds:
  bun: true
  deno: true
  workerd: true
