# The front door. docs/developing.md lists the targets and variables.
#
#   paper.org -> tangled sources -> programs -> report and data -> figures -> site

PREFIX ?= /usr/local
INSTALL_PACKAGES ?= yes
CMAKE_FLAGS ?=
KATEX ?= /usr/share/javascript/katex
# Debian's own, which sees the packages that apt installs.
PYTHON ?= $(firstword $(wildcard /usr/bin/python3) python3)
export INSTALL_PACKAGES KATEX
export PYTHONDONTWRITEBYTECODE = 1

# Ninja already uses every core, and two of it must not share a folder.
.NOTPARALLEL:
.DELETE_ON_ERROR:
MAKEFLAGS += --no-print-directory

require := src/tools/require-packages
emacs := emacs -Q --batch -L tangle
compile := cmake --build build/cmake --target
pytest := $(PYTHON) -m pytest -q -p no:cacheprovider
sources := CMakeLists.txt $(wildcard figures/data/*) $(shell find src -type f)
plots := $(filter-out style,$(basename $(notdir $(wildcard figures/*.gp))))

.PHONY: all tangle reproduce paper test test-site test-sanitized lint bench extend install package \
	clean FORCE

# The tangled files are committed, so Emacs is needed only to bring them up to date.
all:
	@$(require) build
	@if command -v emacs >/dev/null; then $(MAKE) -s build/tangle/stamp; fi
	@$(MAKE) -s build/isingtc

tangle:
	@$(require) build paper
	@$(MAKE) -s build/tangle/stamp

paper: tangle
	@$(MAKE) -s build/site/index.html

reproduce: paper
	@cat build/report/summary.txt

test: tangle build/cmake/build.ninja
	@$(require) test
	$(compile) isingtc_command isingtc-tests
	build/isingtc-tests
	$(pytest) tests/command tests/document

test-site: paper
	@$(require) test browser
	$(pytest) tests/site

test-sanitized:
	@$(require) build test
	cmake -S . -B build/sanitized -G Ninja -DISINGTC_DEVELOPER=ON -DISINGTC_SANITIZE=ON \
	  "-DCMAKE_RUNTIME_OUTPUT_DIRECTORY=$(CURDIR)/build/sanitized"
	cmake --build build/sanitized --target isingtc_command isingtc-tests
	build/sanitized/isingtc-tests '~[slow]'
	ISINGTC=build/sanitized/isingtc $(pytest) tests/command -m 'not slow'

lint:
	@$(require) build paper test bench browser lint
	.ci/lint

bench: all
	@$(require) bench
	$(compile) plain-bars plain-wolff bar-kernel
	$(PYTHON) tests/bench/run.py $(BENCH)

extend: build/cmake/build.ninja
	$(compile) isingtc-extend
	build/isingtc-extend bars figures/data/bars.tsv
	build/isingtc-extend points figures/data/monte_carlo_plan.tsv figures/data/monte_carlo.tsv

install: build/cmake/build.ninja
	$(compile) all
	DESTDIR="$(DESTDIR)" cmake --install build/cmake --prefix "$(PREFIX)"

package: build/cmake/build.ninja
	@$(require) package
	$(compile) all
	cpack --config build/cmake/CPackConfig.cmake -B build/package
	cpack --config build/cmake/CPackSourceConfig.cmake -B build/package

clean:
	rm -rf build

build/tangle/stamp: paper.org $(wildcard tangle/*.el src/isingtc/paper src/isingtc/paper/* \
		tests/paper tests/paper/*)
	@echo "Tangling paper.org"
	$(emacs) -l isingtc-tangle -f isingtc-tangle
	touch $@

build/cmake/build.ninja:
	@$(require) build
	cmake -S . -B build/cmake -G Ninja --log-level=WARNING -DISINGTC_DEVELOPER=ON \
	  "-DCMAKE_RUNTIME_OUTPUT_DIRECTORY=$(CURDIR)/build" \
	  "-DCMAKE_CXX_COMPILER_LAUNCHER=$(CURDIR)/tangle/locate-errors;$(CURDIR)/build/tangle/lines.tsv" \
	  $(CMAKE_FLAGS)

build/isingtc: $(sources) | build/cmake/build.ninja
	$(compile) isingtc_command
	touch $@

build/isingtc-report: $(sources) | build/cmake/build.ninja
	$(compile) isingtc_command isingtc-report
	touch $@ build/isingtc

# Rewritten only when it changes, so that it triggers nothing otherwise.
build/commit: FORCE
	@mkdir -p build
	@commit=$$(git describe --always --dirty --abbrev=12 2>/dev/null || echo unknown); \
	  [ "$$commit" = "$$(cat $@ 2>/dev/null)" ] || echo "$$commit" >$@

# Fails, naming each id, if a published number is not reproduced.
build/report/stamp: build/isingtc-report build/commit
	@echo "Computing the tables"
	build/isingtc-report build/report figures/data/bars.tsv "$$(cat build/commit)"
	touch $@

build/site/figures/%.svg: figures/%.gp figures/style.gp build/report/stamp
	mkdir -p $(@D)
	gnuplot -e "set loadpath 'build/report/data'" figures/style.gp $< >$@
	cmp -s $@ figures/$*.svg || cp $@ figures/$*.svg

build/site/index.html: paper.org README.md $(wildcard docs/*.md tangle/*.el tangle/site/*) \
		build/report/stamp $(plots:%=build/site/figures/%.svg)
	@echo "Weaving $@"
	$(emacs) -l isingtc-weave -f isingtc-weave
	touch $@
