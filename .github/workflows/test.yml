name: Test

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: test-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 40
    # .ci/run installs Debian's browsers, as root.
    container:
      image: node:22-bookworm
      options: --init --shm-size=2g
    steps:
      - uses: actions/checkout@v5
        with:
          # One test installs the package from this repository's git URL.
          fetch-depth: 0
          persist-credentials: false
      - name: Run every test
        # The checkout and the usual home folder belong to another user, which git and Firefox refuse.
        run: |
          export HOME=/root
          git config --global --add safe.directory '*'
          .ci/run
