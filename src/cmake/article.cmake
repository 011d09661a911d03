# report -> figures -> article -> web, pdf. The first needs only our programs, and none is built by default.

set(report ${ISINGTC_OUTPUT}/report)
set(site ${ISINGTC_OUTPUT}/site)
set(in_checkout WORKING_DIRECTORY ${PROJECT_SOURCE_DIR} VERBATIM)
set(emacs ${CMAKE_COMMAND} -E env ISINGTC_OUTPUT=${ISINGTC_OUTPUT} emacs -Q --batch -L tangle)

add_custom_target(isingtc_commit COMMAND src/tools/record-commit ${PROJECT_BINARY_DIR}/commit
  BYPRODUCTS ${PROJECT_BINARY_DIR}/commit COMMENT "Noting the commit" ${in_checkout})

# Fails, naming each id, if a published number is not reproduced.
file(GLOB data CONFIGURE_DEPENDS figures/data/*)
add_custom_command(OUTPUT ${report}/stamp
  COMMAND ${CMAKE_COMMAND} -E rm -f ${report}/stamp
  COMMAND isingtc-report ${report} figures/data/bars.tsv ${PROJECT_BINARY_DIR}/commit
  COMMAND ${CMAKE_COMMAND} -E touch ${report}/stamp
  DEPENDS isingtc-report ${PROJECT_BINARY_DIR}/commit ${data}
  COMMENT "Computing the report" ${in_checkout})
add_custom_target(report DEPENDS ${report}/stamp)
add_dependencies(report isingtc_commit)

file(GLOB plots CONFIGURE_DEPENDS figures/*.gp)
list(FILTER plots EXCLUDE REGEX "/style\\.gp$")
set(figures "")
foreach(plot ${plots})
  cmake_path(GET plot STEM name)
  set(figure ${site}/figures/${name}.svg)
  add_custom_command(OUTPUT ${figure}
    COMMAND ${CMAKE_COMMAND} -E make_directory ${site}/figures
    COMMAND ${CMAKE_COMMAND} -E chdir ${report}/data ${CMAKE_COMMAND} -E env LC_ALL=C.UTF-8
      gnuplot ${PROJECT_SOURCE_DIR}/figures/style.gp ${plot} > ${figure}.partial
    COMMAND ${CMAKE_COMMAND} -E rename ${figure}.partial ${figure}
    DEPENDS ${plot} figures/style.gp ${report}/stamp COMMENT "Drawing ${name}.svg" ${in_checkout})
  list(APPEND figures ${figure})
endforeach()
add_custom_target(plots DEPENDS ${figures})
add_dependencies(plots report)

# Each gnuplot draws a little differently, so only this target touches the committed figures.
add_custom_target(figures COMMAND ${emacs} -l isingtc-diagrams -f isingtc-draw-diagrams
  COMMAND cp -R ${figures} ${site}/figures/diagrams figures/ ${in_checkout})
add_dependencies(figures plots)

file(GLOB weaving CONFIGURE_DEPENDS docs/*.md tangle/*.el tangle/site/*)
add_custom_command(OUTPUT ${site}/index.html
  COMMAND ${CMAKE_COMMAND} -E rm -f ${site}/index.html ${site}/article.pdf
  COMMAND ${emacs} -l isingtc-weave -f isingtc-weave
  DEPENDS paper.org README.md ${weaving} ${report}/stamp ${figures}
  COMMENT "Weaving the article" ${in_checkout})
add_custom_target(article DEPENDS ${site}/index.html)
add_dependencies(article plots)

add_custom_target(pdf COMMAND tangle/print-pdf ${site} COMMENT "Printing the article" ${in_checkout})
add_dependencies(pdf article)

# The browser has a compiler of its own. These sources must do without MPFR, threads and catch.
set(web_sources src/web/exports.cpp src/web/eigenvalue.cpp src/isingtc/paper/rough_root.cpp
  src/isingtc/bulk/surface.cpp src/isingtc/bulk/points.cpp src/isingtc/numeric/nested_fit.cpp
  src/isingtc/numeric/estimate.cpp)
file(GLOB_RECURSE web_headers CONFIGURE_DEPENDS src/web/* src/isingtc/paper/*.hpp
  src/isingtc/bulk/*.hpp src/isingtc/numeric/*.hpp)
set(module ${ISINGTC_OUTPUT}/web/module.js)
add_custom_command(OUTPUT ${module}
  COMMAND src/web/compile ${module} ${PROJECT_BINARY_DIR}/generated ${web_sources}
  DEPENDS ${web_sources} ${web_headers} ${data} COMMENT "Compiling for the browser" ${in_checkout})
add_custom_target(web COMMAND ${CMAKE_COMMAND} -E copy ${module} ${site}
  COMMAND node tangle/typeset.js ${site} DEPENDS ${module} COMMENT "Typesetting" ${in_checkout})
add_dependencies(web article)
