# Brings the tangled files in line with paper.org, or stops. They are committed, with their
# checksums, so Emacs is needed only once paper.org or one of them has changed.
#
# CMakeLists.txt includes this. make tangle runs it as a script, which tangles in any case.

cmake_minimum_required(VERSION 3.22...4.0)
cmake_path(SET root NORMALIZE ${CMAKE_CURRENT_LIST_DIR}/../..)
set(tangled_patterns ${root}src/isingtc/paper/*pp ${root}tests/paper/*pp)

# In the format of sha256sum.
function(isingtc_checksums result)
  file(GLOB files RELATIVE ${root} ${tangled_patterns})
  set(lines "")
  foreach(file paper.org ${files})
    file(SHA256 ${root}${file} checksum)
    string(APPEND lines "${checksum}  ${file}\n")
  endforeach()
  set(${result} "${lines}" PARENT_SCOPE)
endfunction()

function(isingtc_run_tangler)
  find_program(emacs emacs PATHS ENV PATH NO_DEFAULT_PATH NO_CACHE)
  if(NOT emacs)
    execute_process(COMMAND bash ${root}src/tools/require-packages --command paper
      OUTPUT_VARIABLE remedy)
    message(FATAL_ERROR "paper.org or a tangled file has changed.\nTangling takes Emacs. "
      "To install it:\n  ${remedy}")
  endif()
  message(NOTICE "Tangling paper.org")
  execute_process(COMMAND ${CMAKE_COMMAND} -E env ISINGTC_OUTPUT=${ISINGTC_OUTPUT}
    ${emacs} -Q --batch -L tangle -l isingtc-tangle -f isingtc-tangle
    WORKING_DIRECTORY ${root} RESULT_VARIABLE status)
  if(NOT status EQUAL 0)
    message(FATAL_ERROR "paper.org could not be tangled, for the reason above.")
  endif()
  isingtc_checksums(checksums)
  file(CONFIGURE OUTPUT ${root}tangle/checksums CONTENT "@checksums@" @ONLY)
  file(WRITE ${ISINGTC_OUTPUT}/tangle/checksums "${checksums}")
endfunction()

function(isingtc_is_recorded result record)
  isingtc_checksums(now)
  set(recorded "")
  if(EXISTS ${record})
    file(READ ${record} recorded)
  endif()
  string(COMPARE EQUAL "${now}" "${recorded}" same)
  set(${result} ${same} PARENT_SCOPE)
endfunction()

if(CMAKE_SCRIPT_MODE_FILE)
  isingtc_run_tangler()
  return()
endif()

isingtc_is_recorded(is_tangled ${root}tangle/checksums)
if(NOT is_tangled)
  isingtc_run_tangler()
endif()
# The map from tangled lines back to paper.org holds only for the text that it was made from.
isingtc_is_recorded(is_mapped ${ISINGTC_OUTPUT}/tangle/checksums)
if(NOT is_mapped)
  file(REMOVE ${ISINGTC_OUTPUT}/tangle/lines.tsv)
endif()
file(GLOB tangled_files CONFIGURE_DEPENDS ${tangled_patterns})
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${root}paper.org ${tangled_files})
