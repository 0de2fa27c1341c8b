# Copy to .github/workflows/pinstep.yml. It expects Pinstep as a submodule in tools/pinstep, and
# your bench in bench.toml.
name: pinstep
on: [push, pull_request]

permissions:
  contents: read

jobs:
  verify:
    runs-on: ubuntu-24.04
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v4
        with:
          submodules: true
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - run: tools/pinstep/scripts/require-tools.sh maven make g++ verilator
      - run: >
          tools/pinstep/pinstep verify bench.toml --seeds 100 --min-coverage 90
          --shard ${{ matrix.shard }}/${{ strategy.job-total }} --out shard
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: shard-${{ matrix.shard }}
          path: shard
          overwrite: true

  merge:
    needs: verify
    if: ${{ !cancelled() }}
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
        with:
          submodules: true
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - uses: actions/download-artifact@v4
        with:
          pattern: shard-*
          path: shards
      - run: tools/pinstep/pinstep merge shards/* --out pinstep-out
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: pinstep-out
          path: pinstep-out
          overwrite: true
