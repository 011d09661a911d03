# The files in figures/data take hours to compute, so no build repeats them. This stops the build if
# one differs from what make extend recorded: a digest of each row, in figures/data/checksums.
#
# make extend runs it as a script, with the argument accept-removals before it computes, and with
# record afterwards.

cmake_minimum_required(VERSION 3.22...4.0)
include("${CMAKE_CURRENT_LIST_DIR}/checkout.cmake")
set(stored_record figures/data/checksums)
set(stored_plan figures/data/monte_carlo_plan.tsv)
isingtc_glob(stored_files figures/data/*.tsv)

# For each line of the file, its line in the record.
function(isingtc_row_digests result file)
  file(STRINGS "${isingtc_root}/${file}" rows ENCODING UTF-8)
  set(digests "")
  foreach(row IN LISTS rows)
    string(SHA256 digest "${row}")
    string(SUBSTRING ${digest} 0 16 digest)
    list(APPEND digests "${digest}  ${file}")
  endforeach()
  set(${result} "${digests}" PARENT_SCOPE)
endfunction()

function(isingtc_stop_at place why)
  message(NOTICE "${place}: ${why}")
  message(FATAL_ERROR "A stored result was edited by hand. Undo the edit. To compute a row again, "
    "or to measure a point that you have added to the plan, run make extend: it computes "
    "whichever rows are missing.")
endfunction()

# Gives the lines of the record that none of these files has.
function(isingtc_require_recorded unmatched)
  set(recorded "")
  if(EXISTS "${isingtc_root}/${stored_record}")
    file(STRINGS "${isingtc_root}/${stored_record}" recorded)
  endif()
  foreach(file ${ARGN})
    isingtc_row_digests(digests ${file})
    set(line 0)
    foreach(digest IN LISTS digests)
      math(EXPR line "${line} + 1")
      list(FIND recorded "${digest}" place)
      if(place EQUAL -1)
        isingtc_stop_at(${file}:${line} "this row is not one that make extend recorded.")
      endif()
      list(REMOVE_AT recorded ${place})
    endforeach()
  endforeach()
  set(${unmatched} "${recorded}" PARENT_SCOPE)
endfunction()

function(isingtc_record_rows)
  set(record "")
  foreach(file ${stored_files})
    isingtc_row_digests(digests ${file})
    list(APPEND record ${digests})
  endforeach()
  list(JOIN record "\n" text)
  file(CONFIGURE OUTPUT "${isingtc_root}/${stored_record}" CONTENT "${text}\n" @ONLY)
endfunction()

if(NOT CMAKE_SCRIPT_MODE_FILE)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${stored_files} ${stored_record})
endif()
if(CMAKE_ARGV3 STREQUAL accept-removals)
  set(results ${stored_files})
  list(REMOVE_ITEM results ${stored_plan})
  isingtc_require_recorded(removed ${results})
  isingtc_record_rows()
elseif(CMAKE_ARGV3 STREQUAL record)
  isingtc_record_rows()
else()
  isingtc_require_recorded(removed ${stored_files})
  if(removed MATCHES "  ([^;]+)")
    isingtc_stop_at(${CMAKE_MATCH_1} "a row that make extend recorded is missing.")
  endif()
endif()
