name: Wheels
on:
  release:
    types: [published]
permissions:
  contents: write # to attach the wheels
jobs:
  wheel:
    strategy:
      fail-fast: false
      matrix:
        runner: [ubuntu-24.04, ubuntu-24.04-arm]
        python: ["3.10", "3.11", "3.12", "3.13", "3.14"]
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      # Debian 12's C library is older than the runner's, so the wheel suits more machines.
      - run: >-
          docker run --rm --volume "$PWD:/isingtc" --workdir /isingtc
          python:${{ matrix.python }}-bookworm make wheel PYTHON=/usr/local/bin/python3
      - run: >-
          docker run --rm --volume "$PWD/build/package:/wheels" python:${{ matrix.python }}-slim
          sh -c 'pip install /wheels/*.whl && python -c "import isingtc" && isingtc audit table2'
      # The LGPL asks for the libraries' sources beside the wheels. One job attaches them for all.
      - run: test -s build/package/isingtc-library-sources.tar
      - run: gh release upload "$TAG" build/package/*.whl ${WITH_SOURCES:+build/package/*.tar} --clobber
        env:
          GH_TOKEN: ${{ github.token }}
          TAG: ${{ github.event.release.tag_name }}
          WITH_SOURCES: ${{ strategy.job-index == 0 && 'yes' || '' }}
