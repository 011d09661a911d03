"""Compiles an altered part of the reproduction, with the flags of the build."""
import os
import re
import shlex
import subprocess

from places import CMAKE_FOLDER


def flags_of(rule_name, variables):
    rules = (CMAKE_FOLDER / "build.ninja").read_text()
    rule = re.search(rf"^build [^\n]*: {rule_name}.*?\n\n", rules, re.S | re.M)[0]
    found = re.findall(rf"^  (?:{variables}) = (.*)", rule, re.M)
    return shlex.split(" ".join(found).replace("$$", "$"))


def output_of(source, folder):
    """Headers in `folder` take the place of ours. Of our code, only the numerics are linked."""
    (folder / "altered.cpp").write_text(source)
    libraries = flags_of("CXX_EXECUTABLE_LINKER__isingtc-verdict", "LINK_LIBRARIES")
    subprocess.run([*shlex.split(os.environ.get("CXX", "c++")), "-std=c++20", "-Og", "-w",
                    f"-I{folder}",
                    *flags_of("CXX_COMPILER__isingtc_reproduction", "INCLUDES|DEFINES"),
                    folder / "altered.cpp", "-o", folder / "altered",
                    *(flag for flag in libraries if "isingtc_reproduction" not in flag)],
                   cwd=CMAKE_FOLDER, check=True)
    return subprocess.check_output(folder / "altered", text=True)
