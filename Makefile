# Installs the packages that a target needs, and gives CMake's targets their short names.
# docs/developing.md lists them, and the variables.

PREFIX ?= /usr/local
INSTALL_PACKAGES ?= yes
CMAKE_FLAGS ?=
MPIRUN ?=
SOURCE ?=
ROW ?=
KATEX ?= $(firstword $(wildcard build/katex/node_modules/katex/dist) /usr/share/javascript/katex)

# Where apt installs the packages, use its tools and libraries, whatever conda or pyenv put first.
ifneq ($(wildcard /usr/bin/apt-get),)
CMAKE ?= /usr/bin/cmake
PYTHON ?= /usr/bin/python3
ifeq ($(origin CXX),default)
export CXX = /usr/bin/c++
endif
export CMAKE_PREFIX_PATH := $(if $(CMAKE_PREFIX_PATH),$(CMAKE_PREFIX_PATH):)/usr
endif
CMAKE ?= cmake
PYTHON ?= python3
export INSTALL_PACKAGES KATEX CMAKE PYTHON PREFIX DESTDIR MPIRUN SOURCE ROW
export LC_ALL = C
unexport CDPATH
export PYTHONDONTWRITEBYTECODE = 1

# Ninja does the parallel work, and two of it must not share a folder.
.NOTPARALLEL:

# The groups of packages that each target needs, besides `build`.
needs_tangle := paper
needs_paper := paper
needs_figures := paper
needs_web := paper web
needs_pdf := paper pdf
needs_publish-pdf := paper pdf
needs_test := paper test
needs_test-mpi := test mpi
needs_test-site := paper web pdf test browser
needs_test-sanitized := test
needs_test-threads := test
needs_test-arm := paper test arm
needs_test-libcxx := paper test libcxx
needs_test-size-6 := test
needs_lint := paper test bench browser web mpi lint
needs_fuzz := fuzz
needs_bench := bench
needs_mpi := mpi
needs_extend := $(if $(MPIRUN),mpi)
needs_recompute := $(needs_extend)
needs_package := package
needs_wheel := python
groups := $(sort build $(foreach goal,$(MAKECMDGOALS),$(needs_$(goal))))

# Scripts are run by bash, since a ZIP keeps no execute bits.
require := bash src/tools/require-packages
configure_as := bash src/tools/configure
configure := $(configure_as) default build/cmake $(CMAKE_FLAGS)
# A failed run leaves no program, report or page of an earlier one to say that all is well.
or_forget := || { rm -rf build/isingtc* build/proven-entries build/report build/site \
	build/stale-numbers; exit 1; }
jobs := "$$(bash src/tools/jobs "$$MAKEFLAGS")"
# Ninja shows its progress on one line of a terminal, but would fill a log with it. And version 1.13
# would look for the job server of make -j, which is closed to it.
build = [ -t 1 ] || quiet=--quiet; \
	MAKEFLAGS= $(CMAKE) --build build/$(1) --parallel $(jobs) --target $(2) -- $$quiet
compile = $(call build,cmake,$(1)) $(or_forget)
stored_results := $(CMAKE) -P src/cmake/stored_results.cmake
ctest := $(patsubst %cmake,%ctest,$(CMAKE)) --parallel $(jobs) --preset
can_weave := command -v emacs >/dev/null && command -v gnuplot >/dev/null && \
	[ -f "$$KATEX/katex.min.js" ]

.PHONY: all tangle reproduce paper web pdf figures test test-mpi test-site test-sanitized \
	test-threads test-arm test-libcxx test-size-6 lint bench mpi extend install package wheel \
	clean packages current report fuzz publish-pdf compare-source recompute accept-removals

all: current
	@$(call compile,isingtc_command)

tangle: packages
	@$(CMAKE) "-DISINGTC_OUTPUT=$$PWD/build" -P src/cmake/tangle.cmake $(or_forget)

# The tables are printed before the rest is compiled, and a mismatch in them stops there.
reproduce: current
	@echo "Compiling the reproduction, and proving Tables 1 and 2"
	@$(call compile,proofs)
	@build/isingtc-verdict show build/proven-entries $(or_forget)
	@printf '\nCompiling the rest, for the wider bars, the true Tc and the article\n'
	@if $(can_weave); then page=page; else page=; rm -rf build/site build/stale-numbers; fi; \
	  $(call compile,isingtc_command report $$page)
	@cat build/report/data/findings.txt
	@echo "The full diff is build/report/diff.txt; build/isingtc audit ID explains a line."
	@if $(can_weave); then \
	  echo "The article is build/site/index.html; its figures are in build/site/figures/."; \
	else \
	  echo "The article was not woven: that takes Emacs, gnuplot and KaTeX. To install them:"; \
	  echo "  $$($(require) --command paper)"; \
	fi
	@cat build/report/data/verdict.txt
	@! grep -s . build/stale-numbers >&2

compare-source: current
	@[ -f "$$SOURCE" ] || { echo "Give the paper's TeX file, as in: make $@ SOURCE=paper.tex" >&2; exit 2; }
	@$(call compile,isingtc-compare-source)
	@build/isingtc-compare-source "$$SOURCE" "$$($(CMAKE) -E sha256sum "$$SOURCE" | cut -c 1-64)" \
	  src/isingtc/audit/source_record.inc

report: current
	@$(call compile,isingtc_command report)

paper: report
	@$(can_weave) || { echo "Weaving takes gnuplot, and KaTeX in $$KATEX." >&2; exit 1; }
	@$(call compile,page)
	@! grep . build/stale-numbers >&2

web: paper
	@$(call compile,web)

pdf: paper
	@$(call compile,pdf)
	@echo "The article is build/site/article.pdf."

publish-pdf: pdf
	cp build/site/article.pdf docs/article.pdf

figures: current
	@$(call compile,figures)

test: current
	@$(configure) -DISINGTC_TESTS=ON
	@$(call compile,all)
	@$(ctest) default --label-exclude mpi

test-mpi: current
	@$(configure) -DISINGTC_TESTS=ON -DISINGTC_MPI=ON
	@$(call compile,isingtc_command isingtc-extend isingtc-mpi)
	@$(ctest) default --label-regex mpi

test-site: web
	@bash src/tools/pytest tests/site

test-sanitized: current
	@$(configure_as) sanitized build/sanitized
	@$(call build,sanitized,all)
	@$(ctest) sanitized

test-threads: current
	@$(configure_as) threads build/threads
	@$(call build,threads,isingtc-threads)
	@$(ctest) threads

test-arm: all
	@bash src/tools/unpack-arm-libraries
	@CXX=aarch64-linux-gnu-g++ $(configure_as) arm build/arm
	@$(call build,arm,isingtc_command isingtc-tests article)
	@$(ctest) arm

test-libcxx: all
	@CXX=clang++-19 $(configure_as) libcxx build/libcxx
	@$(call build,libcxx,isingtc_command isingtc-tests article)
	@$(ctest) libcxx

# Too long for CI, which runs the same checks at sizes 4 and 5.
test-size-6: current
	@$(configure) -DISINGTC_TESTS=ON
	@$(call compile,isingtc-tests)
	build/isingtc-tests --durations yes '[size-6]'

fuzz: packages
	bash tests/fuzz/run $(FUZZ)

lint: packages
	bash .ci/lint

bench: current
	@$(call compile,isingtc_command benchmarks)
	$(PYTHON) tests/bench/run.py $(BENCH)

mpi: current
	@$(configure) -DISINGTC_MPI=ON
	@$(call compile,isingtc-mpi)

# Rows may have been deleted, and points planned. Whatever it then computes is recorded, however it ends.
accept-removals: packages
	@$(stored_results) accept-removals

extend: accept-removals current $(if $(MPIRUN),mpi)
	@$(call compile,isingtc-extend)
	@trap '$(stored_results) record' EXIT; trap 'exit 1' HUP INT TERM; \
	  bash src/tools/extend-folder figures/data build/checkpoints

recompute: current $(if $(MPIRUN),mpi)
	@$(call compile,isingtc-extend)
	@bash src/tools/recompute-row "$$ROW"

install: current
	@$(call compile,isingtc_library isingtc_command)
	$(CMAKE) --install build/cmake --prefix "$$PREFIX"

package: current
	@$(call compile,package package_source)

wheel: packages
	@CMAKE_FLAGS="$(CMAKE_FLAGS)" CMAKE_BUILD_PARALLEL_LEVEL=$(jobs) bash src/python/make-wheel

clean:
	rm -rf build

# All in one call, so that the user is asked once. make reproduce can do without the article's.
packages:
ifneq ($(filter reproduce,$(MAKECMDGOALS)),)
	@$(require) $(groups) paper || INSTALL_PACKAGES=no $(require) $(groups)
else
	@$(require) $(groups)
endif

# Brings the build folder in line with this checkout.
current: packages
	@bash src/tools/touch-changed build/checksums paper.org CMakeLists.txt README.md docs figures src \
	  tangle tests
	@$(configure) $(or_forget)
