name: CI
on:
  push:
    branches: [main]
  pull_request:
permissions:
  contents: read
jobs:
  # The linters and the browser are Debian 12's. This job also runs make reproduce on Debian 13.
  everything:
    runs-on: ubuntu-24.04
    container:
      image: debian:12
      options: --privileged # .ci/bare-root mounts /proc in the root it makes
    timeout-minutes: 60
    steps:
      - run: apt-get update && apt-get install -y ca-certificates git make
      - uses: actions/checkout@v7
      - run: git config --global --add safe.directory '*' && bash .ci/run

  # What would take .ci/run past 30 minutes.
  longer:
    strategy:
      fail-fast: false
      matrix:
        command: [make test-sanitized, make test-arm, make test-libcxx, bash .ci/bare-root]
    runs-on: ubuntu-24.04
    container:
      image: debian:12
      options: --privileged
    timeout-minutes: 60
    steps:
      - run: apt-get update && apt-get install -y ca-certificates git make
      - uses: actions/checkout@v7
      - run: git config --global --add safe.directory '*' && ${{ matrix.command }}

  ubuntu:
    strategy:
      fail-fast: false
      matrix:
        runner: [ubuntu-24.04, ubuntu-24.04-arm]
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
      - run: make reproduce
      - run: make test

  macos:
    runs-on: macos-26
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
      - run: sh -c "$(bash src/tools/require-packages --command build test)"
      - run: make reproduce
      # The tests from outside lean on Linux's tools.
      - run: cmake --preset dev && cmake --build --preset dev --target isingtc-tests
      - run: ctest --preset dev --label-regex 'c[+][+]'
