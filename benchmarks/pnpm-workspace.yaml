# A workspace of its own, so that `start` and `test` do not install the peers.
packages: []
