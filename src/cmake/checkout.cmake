# How the build reads the checkout and runs Emacs in it, wherever it lies and however it is set up.

include_guard()
get_filename_component(isingtc_root "${CMAKE_CURRENT_LIST_DIR}/../.." ABSOLUTE)

# The locks, auto-saves and backups of Emacs, and Vim's swap files.
set(isingtc_editor_files "/[.]?#[^/]*$" "~$" "[.]sw[a-p]$")

# The files that match the patterns, relative to the checkout. Its own path is never a pattern.
function(isingtc_glob result)
  string(REGEX REPLACE "([][*?])" "[\\1]" literal_root "${isingtc_root}")
  set(watch CONFIGURE_DEPENDS)
  if(CMAKE_SCRIPT_MODE_FILE)
    set(watch "")
  endif()
  set(files "")
  foreach(pattern ${ARGN})
    file(GLOB_RECURSE found RELATIVE "${isingtc_root}" ${watch} "${literal_root}/${pattern}")
    list(APPEND files ${found})
  endforeach()
  foreach(editor_file ${isingtc_editor_files})
    list(FILTER files EXCLUDE REGEX "${editor_file}")
  endforeach()
  set(${result} ${files} PARENT_SCOPE)
endfunction()

# Emacs garbles a path that is not UTF-8. Such a one is read as Latin-1, where any bytes are valid.
string(JOIN " " isingtc_any_path "(when (memq 'eight-bit (find-charset-string default-directory))"
  "(setq file-name-coding-system 'latin-1 locale-coding-system 'latin-1"
  "coding-system-for-write 'utf-8-unix"
  "default-directory (decode-coding-string (encode-coding-string default-directory 'utf-8) 'latin-1)))")
# Emacs takes its rules of case and its encodings from the locale, and keeps caches at home.
set(isingtc_emacs "${CMAKE_COMMAND}" -E env --unset=EMACSLOADPATH LC_ALL=C.UTF-8 TZ=UTC
  "HOME=${ISINGTC_OUTPUT}" "XDG_CACHE_HOME=${ISINGTC_OUTPUT}/cache" "ISINGTC_OUTPUT=${ISINGTC_OUTPUT}"
  emacs -Q --batch --eval "${isingtc_any_path}" -L tangle)
