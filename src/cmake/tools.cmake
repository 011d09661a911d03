# The programs behind make reproduce, make compare-source and make extend. None is installed.

add_executable(isingtc-verdict src/tools/verdict.cpp)
target_link_libraries(isingtc-verdict PRIVATE isingtc_reproduction)

isingtc_glob(report_sources src/tools/report/*.cpp)
add_executable(isingtc-report ${report_sources} src/tools/bar_table.cpp)
target_link_libraries(isingtc-report PRIVATE isingtc_output isingtc_judgements)
isingtc_compile_quickly(isingtc-verdict isingtc-report)

isingtc_glob(source_readers src/tools/source/*.cpp)
add_executable(isingtc-compare-source ${source_readers})
target_link_libraries(isingtc-compare-source PRIVATE isingtc_reproduction)
isingtc_compile_quickly(isingtc-compare-source)

add_executable(isingtc-extend src/tools/extend.cpp src/tools/bar_table.cpp)
target_link_libraries(isingtc-extend PRIVATE isingtc_output)
