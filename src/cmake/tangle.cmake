# Brings the tangled files in line with paper.org, or stops. They are committed, with their
# checksums, so Emacs is needed only once paper.org or one of them has changed.
#
# CMakeLists.txt includes this. make tangle runs it as a script, which tangles in any case.

cmake_minimum_required(VERSION 3.22...4.0)
include("${CMAKE_CURRENT_LIST_DIR}/checkout.cmake")
set(tangled_patterns src/isingtc/paper/*pp tests/paper/*pp)

# In the format of sha256sum, as the tangler records them.
function(isingtc_checksums result)
  isingtc_glob(files ${tangled_patterns})
  set(lines "")
  foreach(file paper.org ${files})
    file(SHA256 ${isingtc_root}/${file} checksum)
    string(APPEND lines "${checksum}  ${file}\n")
  endforeach()
  set(${result} "${lines}" PARENT_SCOPE)
endfunction()

function(isingtc_run_tangler)
  find_program(emacs emacs PATHS ENV PATH NO_DEFAULT_PATH NO_CACHE)
  if(NOT emacs)
    execute_process(COMMAND bash ${isingtc_root}/src/tools/require-packages --command paper
      OUTPUT_VARIABLE remedy)
    message(FATAL_ERROR "paper.org or a tangled file has changed.\nTangling takes Emacs. "
      "To install it:\n  ${remedy}")
  endif()
  message(NOTICE "Tangling paper.org")
  execute_process(COMMAND ${isingtc_emacs} -l isingtc-tangle -f isingtc-tangle
    WORKING_DIRECTORY ${isingtc_root} RESULT_VARIABLE status)
  if(NOT status EQUAL 0)
    message(FATAL_ERROR "paper.org could not be tangled, for the reason above.")
  endif()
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

isingtc_is_recorded(is_tangled ${isingtc_root}/tangle/checksums)
if(NOT is_tangled)
  isingtc_run_tangler()
endif()
# The map from tangled lines back to paper.org holds only for the text that it was made from.
isingtc_is_recorded(is_mapped ${ISINGTC_OUTPUT}/tangle/checksums)
if(NOT is_mapped)
  file(REMOVE ${ISINGTC_OUTPUT}/tangle/lines.tsv)
endif()
isingtc_glob(tangled_files ${tangled_patterns})
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS paper.org ${tangled_files})
