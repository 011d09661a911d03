"""A layer includes only its own headers and those of the layers that it links. The linker checks
the calls, but cannot see code that is all in headers."""
import os
import re
from pathlib import Path

import pytest
from places import CMAKE_FOLDER, ROOT, copy_tree, files_in

# The public headers lie in no layer's folder.
PUBLIC = {"isingtc/error.hpp": "isingtc_numeric", "isingtc/isingtc.hpp": "isingtc_calculator",
          "isingtc/front_end.hpp": "isingtc_calculator"}
ROWS = [line.split() for line in (CMAKE_FOLDER / "layers.txt").read_text().splitlines()]
FOLDERS = {folder: layer for layer, folders, _ in ROWS for folder in folders.split(";")}
LINKS = {layer: links.split(";") for layer, _, links in ROWS}


def layer_of(name):
    owners = [layer for folder, layer in FOLDERS.items() if Path(name).is_relative_to(folder)]
    return owners[0] if owners else PUBLIC.get(name)


def reach(layer):
    return {layer}.union(*(reach(below) for below in LINKS[layer] if below in LINKS))


def trespasses(source):
    found = []
    for path in files_in(source, "**/*.[ch]pp"):
        name = str(path.relative_to(source))
        if not layer_of(name):
            continue
        for text in re.findall(r'^\s*#\s*include\s*["<](.*?)[">]', path.read_text(), re.M):
            ours = [os.path.relpath(folder / text, source) for folder in (path.parent, source)
                    if (folder / text).is_file()]
            if ours and layer_of(ours[0]) not in reach(layer_of(name)):
                found.append((name, ours[0]))
    return found


def test_no_layer_includes_what_it_does_not_link():
    assert trespasses(ROOT / "src") == []


def test_every_file_of_the_library_has_a_layer():
    names = [str(path.relative_to(ROOT / "src")) for path in files_in(ROOT, "src/isingtc/**/*pp")]
    assert names and [name for name in names if not layer_of(name)] == []


@pytest.mark.parametrize("name, line, header", [
    ("isingtc/numeric/a.hpp", '#include "isingtc/paper/b.hpp"', "isingtc/paper/b.hpp"),
    ("isingtc/api/a.cpp", '#include "isingtc/claims/b.hpp"', "isingtc/claims/b.hpp"),
    ("isingtc/audit/a.cpp", '#include "../bulk/b.hpp"', "isingtc/bulk/b.hpp"),
    ("isingtc/bars/a.cpp", "#  include <isingtc/isingtc.hpp>", "isingtc/isingtc.hpp"),
    ("cli/table/a.cpp", '#include "tools/b.hpp"', "tools/b.hpp")])
def test_a_planted_include_is_found(tmp_path, name, line, header):
    source = copy_tree(ROOT / "src", tmp_path / "src")
    (source / header).touch()
    (source / name).write_text(line + "\n")
    assert (name, header) in trespasses(source)
