# The front door. docs/developing.md lists the targets and variables.
#
#   paper.org -> tangled sources -> programs -> report and data -> figures -> site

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
export INSTALL_PACKAGES KATEX CMAKE
export PYTHONDONTWRITEBYTECODE = 1

# Ninja already uses every core, and two of it must not share a folder.
.NOTPARALLEL:
.DELETE_ON_ERROR:
MAKEFLAGS += --no-print-directory

require := src/tools/require-packages
emacs := emacs -Q --batch -L tangle
configure := src/tools/configure build/cmake -DISINGTC_DEVELOPER=ON \
	"-DCMAKE_RUNTIME_OUTPUT_DIRECTORY=$(CURDIR)/build" \
	"-DCMAKE_CXX_COMPILER_LAUNCHER=$(CURDIR)/tangle/locate-errors;$(CURDIR)/build/tangle/lines.tsv" \
	$(CMAKE_FLAGS)
# Ninja 1.13 would look for the job server of make -j, which is closed to it.
compile := MAKEFLAGS= $(CMAKE) --build build/cmake --target
# Homebrew's pytest comes with a Python of its own.
pytest = $(shell $(PYTHON) -c 'import pytest' 2>/dev/null && echo $(PYTHON) -m) pytest -q \
	-p no:cacheprovider
plots := $(filter-out style,$(basename $(notdir $(wildcard figures/*.gp))))
tangled := src/isingtc/paper tests/paper
checksums := find paper.org $(tangled) -type f -exec cksum {} + | LC_ALL=C sort -k 3
touch_changed := src/tools/touch-changed build/checksums paper.org CMakeLists.txt README.md docs \
	figures src tangle tests
web_sources := src/web/exports.cpp src/web/eigenvalue.cpp src/isingtc/paper/rough_root.cpp \
	src/isingtc/bulk/surface.cpp src/isingtc/bulk/points.cpp src/isingtc/numeric/nested_fit.cpp
has_emacs := command -v emacs >/dev/null
can_weave := $(has_emacs) && command -v gnuplot >/dev/null && [ -f "$(KATEX)/katex.min.js" ]

.PHONY: all tangle reproduce paper web figures test test-mpi test-site test-sanitized test-size-6 lint \
	bench mpi extend install package clean current report FORCE

all: current
	$(compile) isingtc_command

tangle:
	@$(require) build paper
	@$(MAKE) -s current

# The audit does not wait for the article: its summary is printed whatever becomes of the weaving.
reproduce:
	@$(require) paper || true
	@$(MAKE) -s report
	@if $(can_weave); then \
	  $(MAKE) -s build/site/index.html; status=$$?; cat build/report/summary.txt; \
	  [ $$status -eq 0 ] && echo "The article is build/site/index.html."; \
	else \
	  rm -rf build/site; cat build/report/summary.txt; \
	  echo "The article was not woven: that takes Emacs, gnuplot and KaTeX. To install them:"; \
	  echo "  $$($(require) --command paper)"; \
	fi

paper: tangle report
	@$(can_weave) || { echo "Weaving takes gnuplot, and KaTeX in $(KATEX)." >&2; exit 1; }
	@$(MAKE) -s build/site/index.html

# The article with its controls, and with its formulas typeset in advance.
web: paper
	@$(require) web
	@$(MAKE) -s build/web/module.js
	cp build/web/module.js build/site/
	node tangle/typeset.js build/site

# Each gnuplot draws a little differently, so only this target touches the committed figures.
figures: tangle report
	@$(MAKE) -s $(plots:%=build/site/figures/%.svg)
	$(emacs) -l isingtc-diagrams -f isingtc-draw-diagrams
	cp -R $(plots:%=build/site/figures/%.svg) build/site/figures/diagrams figures/

test: tangle report
	@$(require) test
	@$(configure) -DISINGTC_TESTS=ON
	$(compile) isingtc_command isingtc isingtc-tests
	build/isingtc-tests
	$(pytest) tests/command tests/document tests/build tests/release

test-mpi: mpi
	@$(require) test
	$(compile) isingtc_command isingtc-extend
	$(pytest) tests/mpi

test-site: web
	@$(require) test browser
	$(pytest) tests/site

test-sanitized: current
	@$(require) test
	@src/tools/configure build/sanitized -DISINGTC_DEVELOPER=ON -DISINGTC_TESTS=ON \
	  -DISINGTC_SANITIZE=ON "-DCMAKE_RUNTIME_OUTPUT_DIRECTORY=$(CURDIR)/build/sanitized"
	$(CMAKE) --build build/sanitized --target isingtc_command isingtc-tests
	build/sanitized/isingtc-tests '~[slow]'
	ISINGTC=build/sanitized/isingtc $(pytest) tests/command -m 'not slow'

# Too long for CI, which runs the same checks at sizes 4 and 5.
test-size-6: current
	@$(require) test
	@$(configure) -DISINGTC_TESTS=ON
	$(compile) isingtc-tests
	build/isingtc-tests --durations yes '[size-6]'

lint:
	@$(require) build paper test bench browser web mpi lint
	.ci/lint

bench: all
	@$(require) bench
	$(compile) $(subst _,-,$(basename $(notdir $(wildcard tests/bench/*.cpp))))
	$(PYTHON) tests/bench/run.py $(BENCH)

mpi: current
	@$(require) mpi
	@$(configure) -DISINGTC_MPI=ON
	$(compile) isingtc-mpi

extend: current $(if $(MPIRUN),mpi)
	$(compile) isingtc-extend
	build/isingtc-extend bars figures/data/bars.tsv
	$(if $(MPIRUN),$(MPIRUN) build/isingtc-mpi,build/isingtc-extend) points \
	  figures/data/monte_carlo_plan.tsv figures/data/monte_carlo.tsv build/checkpoints
	build/isingtc-extend largest-bars figures/data/bars.tsv build/checkpoints

install: current
	$(compile) all
	DESTDIR="$(DESTDIR)" $(CMAKE) --install build/cmake --prefix "$(PREFIX)"

package: current
	@$(require) package
	$(compile) all package package_source

clean:
	rm -rf build

# Brings the tangled files and the build folder in line with this checkout. The tangled files are
# committed, so without Emacs it is enough that they come from this very paper.org.
current:
	@$(require) build
	@$(touch_changed)
	@if $(has_emacs); then $(MAKE) -s build/tangle/stamp; \
	elif ! $(checksums) | cmp -s - tangle/checksums; then \
	  echo "paper.org or a tangled file has changed, and tangling takes Emacs. To install it:" >&2; \
	  echo "  $$($(require) --command paper)" >&2; exit 1; \
	fi
	@$(configure)

report: current
	@$(compile) isingtc_command isingtc-report
	@$(MAKE) -s build/report/stamp

build/tangle/stamp: paper.org $(wildcard tangle/*.el $(tangled) $(tangled:%=%/*))
	@echo "Tangling paper.org"
	$(emacs) -l isingtc-tangle -f isingtc-tangle
	$(checksums) | cmp -s - tangle/checksums || $(checksums) >tangle/checksums
	$(touch_changed)
	touch $@

# Rewritten only when it changes, so that it triggers nothing otherwise.
build/commit: FORCE
	@mkdir -p build
	@commit=$$(git describe --always --dirty --abbrev=12 2>/dev/null || echo unknown); \
	  [ "$$commit" = "$$(cat $@ 2>/dev/null)" ] || echo "$$commit" >$@

# Fails, naming each id, if a published number is not reproduced.
build/report/stamp: build/isingtc-report build/commit $(wildcard figures/data/*)
	@echo "Computing the tables"
	rm -f $@
	build/isingtc-report build/report figures/data/bars.tsv "$$(cat build/commit)"
	touch $@

build/web/module.js: $(web_sources) $(shell find src/web -type f) figures/data/monte_carlo.tsv \
		$(wildcard $(patsubst %,src/isingtc/%/*.hpp,paper bulk numeric))
	@echo "Compiling for the browser"
	src/web/compile $@ $(web_sources)

build/site/figures/%.svg: figures/%.gp figures/style.gp build/report/stamp
	mkdir -p $(@D)
	LC_ALL=C.UTF-8 gnuplot -e "set loadpath 'build/report/data'" figures/style.gp $< >$@.partial
	mv $@.partial $@

build/site/index.html: paper.org README.md $(wildcard docs/*.md tangle/*.el tangle/site/*) \
		build/report/stamp $(plots:%=build/site/figures/%.svg)
	@echo "Weaving $@"
	rm -f $@
	$(emacs) -l isingtc-weave -f isingtc-weave
