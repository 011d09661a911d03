# proofs -> report -> figures -> article -> web, pdf. The first two need only our programs, and none is
# built by default.

set(report ${ISINGTC_OUTPUT}/report)
set(site ${ISINGTC_OUTPUT}/site)
set(in_checkout WORKING_DIRECTORY ${PROJECT_SOURCE_DIR} VERBATIM)

set(proofs ${ISINGTC_OUTPUT}/proven-entries)
add_custom_command(OUTPUT ${proofs} COMMAND isingtc-verdict prove ${proofs}
  DEPENDS isingtc-verdict COMMENT "Proving the tables" ${in_checkout})
add_custom_target(proofs DEPENDS ${proofs})

# Fails, naming each id, if a published number is not reproduced.
isingtc_glob(data figures/data/*)
add_custom_command(OUTPUT ${report}/stamp
  COMMAND ${CMAKE_COMMAND} -E rm -f ${report}/stamp
  COMMAND isingtc-report ${report} figures/data/bars.tsv ${proofs}
  COMMAND ${CMAKE_COMMAND} -E touch ${report}/stamp
  DEPENDS isingtc-report ${proofs} ${data} COMMENT "Computing the report" ${in_checkout})
# The commit is added apart, so that a new one computes nothing again.
add_custom_target(report COMMAND bash src/tools/record-commit ${report} DEPENDS ${report}/stamp
  COMMENT "Noting the commit" ${in_checkout})
add_dependencies(report proofs)

isingtc_glob(plots figures/*.gp)
list(FILTER plots EXCLUDE REGEX "/style\\.gp$")
set(figures "")
foreach(plot ${plots})
  cmake_path(GET plot STEM name)
  set(figure ${site}/figures/${name}.svg)
  add_custom_command(OUTPUT ${figure}
    COMMAND ${CMAKE_COMMAND} -E make_directory ${site}/figures
    COMMAND ${CMAKE_COMMAND} -E env --unset=GNUTERM --unset=GNUPLOT_LIB LC_ALL=C.UTF-8
      gnuplot --default-settings ${PROJECT_SOURCE_DIR}/figures/style.gp ${PROJECT_SOURCE_DIR}/${plot}
      > ${figure}.partial
    COMMAND ${CMAKE_COMMAND} -E rename ${figure}.partial ${figure}
    DEPENDS ${plot} figures/style.gp ${report}/stamp COMMENT "Drawing ${name}.svg"
    WORKING_DIRECTORY ${report}/data VERBATIM)
  list(APPEND figures ${figure})
endforeach()
add_custom_target(plots DEPENDS ${figures})
add_dependencies(plots report)

# Each gnuplot draws a little differently, so only this target touches the committed figures.
add_custom_target(figures COMMAND ${isingtc_emacs} -l isingtc-diagrams -f isingtc-draw-diagrams
  COMMAND cp -R ${figures} ${site}/figures/diagrams figures/ ${in_checkout})
add_dependencies(figures plots)

isingtc_glob(weaving docs/*.md tangle/*.el tangle/site/*)
add_custom_command(OUTPUT ${site}/index.html
  COMMAND ${CMAKE_COMMAND} -E rm -f ${site}/index.html ${site}/article.pdf
  COMMAND ${isingtc_emacs} -l isingtc-weave -f isingtc-weave
  DEPENDS paper.org README.md CITATION.cff ${weaving} ${report}/stamp ${figures}
  COMMENT "Weaving the article" ${in_checkout})
add_custom_target(page DEPENDS ${site}/index.html)
add_dependencies(page plots)
# The page is woven even if its prose has stale numbers. This lists them, and fails.
add_custom_target(article COMMAND sh -c "! grep . stale-numbers"
  WORKING_DIRECTORY ${ISINGTC_OUTPUT} VERBATIM)
add_dependencies(article page)

add_custom_target(pdf COMMAND bash tangle/print-pdf ${site} COMMENT "Printing the article" ${in_checkout})
add_dependencies(pdf article)

# The browser has a compiler of its own. These sources must do without MPFR, threads and catch.
set(web_sources src/web/exports.cpp src/web/calculator.cpp src/web/eigenvalue.cpp
  src/isingtc/api/coupling_interval.cpp src/isingtc/api/error_text.cpp src/isingtc/api/intervals.cpp
  src/isingtc/api/surface_solver.cpp src/isingtc/paper/rough_root.cpp
  src/isingtc/bulk/surface.cpp src/isingtc/bulk/points.cpp src/isingtc/numeric/nested_fit.cpp
  src/isingtc/numeric/estimate.cpp)
isingtc_glob(web_headers src/web/* src/isingtc/*.hpp)
set(module ${ISINGTC_OUTPUT}/web/module.js)
add_custom_command(OUTPUT ${module}
  COMMAND bash src/web/compile ${module} ${PROJECT_BINARY_DIR}/generated ${web_sources}
  DEPENDS ${web_sources} ${web_headers} ${data} COMMENT "Compiling for the browser" ${in_checkout})
add_custom_target(web COMMAND ${CMAKE_COMMAND} -E copy ${module} ${site}
  COMMAND node tangle/typeset.js ${site} DEPENDS ${module} COMMENT "Typesetting" ${in_checkout})
add_dependencies(web article)
