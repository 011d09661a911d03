# Installs the packages that a target needs, and gives CMake's targets their short names.
# docs/developing.md lists them, and the variables.

PREFIX ?= /usr/local
INSTALL_PACKAGES ?= yes
CMAKE_FLAGS ?=
MPIRUN ?=
KATEX ?= $(firstword $(wildcard build/katex/node_modules/katex/dist) /usr/share/javascript/katex)

# Where apt installs the packages, use its tools and libraries, whatever conda or pyenv put first.
ifneq ($(wildcard /usr/bin/apt-get),)
CMAKE ?= /usr/bin/cmake
PYTHON ?= /usr/bin/python3
export CMAKE_PREFIX_PATH := $(if $(CMAKE_PREFIX_PATH),$(CMAKE_PREFIX_PATH):)/usr
endif
CMAKE ?= cmake
PYTHON ?= python3
export INSTALL_PACKAGES KATEX CMAKE PYTHON
export PYTHONDONTWRITEBYTECODE = 1

# Ninja already uses every core, and two of it must not share a folder.
.NOTPARALLEL:

# The groups of packages that each target needs, besides `build`.
needs_tangle := paper
needs_paper := paper
needs_figures := paper
needs_web := paper web
needs_pdf := paper pdf
needs_test := paper test
needs_test-mpi := test mpi
needs_test-site := paper web pdf test browser
needs_test-sanitized := test
needs_test-threads := test
needs_test-arm := paper test arm
needs_test-libcxx := paper test libcxx
needs_test-size-6 := test
needs_lint := paper test bench browser web mpi lint
needs_bench := bench
needs_mpi := mpi
needs_extend := $(if $(MPIRUN),mpi)
needs_package := package
needs_wheel := python
groups := $(sort build $(foreach goal,$(MAKECMDGOALS),$(needs_$(goal))))

require := src/tools/require-packages
configure := src/tools/configure default build/cmake $(CMAKE_FLAGS)
# Ninja shows its progress on one line of a terminal, but would fill a log with it. And version 1.13
# would look for the job server of make -j, which is closed to it.
build = [ -t 1 ] || quiet=--quiet; MAKEFLAGS= $(CMAKE) --build build/$(1) --target $(2) -- $$quiet
compile = $(call build,cmake,$(1))
ctest := $(patsubst %cmake,%ctest,$(CMAKE)) --parallel "$$(getconf _NPROCESSORS_ONLN)" --preset
can_weave := command -v emacs >/dev/null && command -v gnuplot >/dev/null && \
	[ -f "$(KATEX)/katex.min.js" ]

.PHONY: all tangle reproduce paper web pdf figures test test-mpi test-site test-sanitized \
	test-threads test-arm test-libcxx test-size-6 lint bench mpi extend install package wheel \
	clean packages current report

all: current
	@$(call compile,isingtc_command)

tangle: packages
	@$(CMAKE) "-DISINGTC_OUTPUT=$(CURDIR)/build" -P src/cmake/tangle.cmake

# Each stage prints its result before the next is compiled, and a mismatch stops the first.
reproduce: current
	@echo "Compiling the reproduction, and proving Tables 1 and 2"
	@$(call compile,isingtc-verdict)
	@build/isingtc-verdict
	@printf '\nCompiling the rest, and judging what the paper says\n'
	@$(call compile,isingtc_command report)
	@cat build/report/claims.txt
	@echo "The tables to 50 digits, and the whole audit, are in build/report."
	@if $(can_weave); then \
	  $(call compile,article) && echo "The article is build/site/index.html."; \
	else \
	  rm -rf build/site; \
	  echo "The article was not woven: that takes Emacs, gnuplot and KaTeX. To install them:"; \
	  echo "  $$($(require) --command paper)"; \
	fi

report: current
	@$(call compile,isingtc_command report)

paper: report
	@$(can_weave) || { echo "Weaving takes gnuplot, and KaTeX in $(KATEX)." >&2; exit 1; }
	@$(call compile,article)

web: paper
	@$(call compile,web)

pdf: paper
	@$(call compile,pdf)
	@echo "The article is build/site/article.pdf."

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
	@src/tools/pytest tests/site

test-sanitized: current
	@src/tools/configure sanitized build/sanitized
	@$(call build,sanitized,all)
	@$(ctest) sanitized

test-threads: current
	@src/tools/configure threads build/threads
	@$(call build,threads,isingtc-threads)
	@$(ctest) threads

test-arm: all
	@src/tools/unpack-arm-libraries
	@CXX=aarch64-linux-gnu-g++ src/tools/configure arm build/arm
	@$(call build,arm,isingtc_command isingtc-tests article)
	@$(ctest) arm

test-libcxx: all
	@CXX=clang++-19 src/tools/configure libcxx build/libcxx
	@$(call build,libcxx,isingtc_command isingtc-tests article)
	@$(ctest) libcxx

# Too long for CI, which runs the same checks at sizes 4 and 5.
test-size-6: current
	@$(configure) -DISINGTC_TESTS=ON
	@$(call compile,isingtc-tests)
	build/isingtc-tests --durations yes '[size-6]'

lint: packages
	.ci/lint

bench: current
	@$(call compile,isingtc_command benchmarks)
	$(PYTHON) tests/bench/run.py $(BENCH)

mpi: current
	@$(configure) -DISINGTC_MPI=ON
	@$(call compile,isingtc-mpi)

extend: current $(if $(MPIRUN),mpi)
	@$(call compile,isingtc-extend)
	build/isingtc-extend bars figures/data/bars.tsv
	$(if $(MPIRUN),$(MPIRUN) build/isingtc-mpi,build/isingtc-extend) points \
	  figures/data/monte_carlo_plan.tsv figures/data/monte_carlo.tsv build/checkpoints
	build/isingtc-extend largest-bars figures/data/bars.tsv build/checkpoints

install: current
	@$(call compile,isingtc_library isingtc_command)
	DESTDIR="$(DESTDIR)" $(CMAKE) --install build/cmake --prefix "$(PREFIX)"

package: current
	@$(call compile,package package_source)

wheel: packages
	@CMAKE_FLAGS="$(CMAKE_FLAGS)" src/python/make-wheel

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
	@src/tools/touch-changed build/checksums paper.org CMakeLists.txt README.md docs figures src \
	  tangle tests
	@$(configure)
