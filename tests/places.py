"""Where the build put things. CTest says so; by hand, it is where make puts them."""
import os
import shutil
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
# Taken out of the environment, so that the builds which tests start have folders of their own.
OUTPUT = Path(os.environ.pop("ISINGTC_OUTPUT", ROOT / "build"))
CMAKE_FOLDER = Path(os.environ.pop("ISINGTC_CMAKE_FOLDER", ROOT / "build/cmake"))
COMMAND = OUTPUT / "isingtc"
CMAKE = os.environ.get("CMAKE", "cmake")
EDITOR_FILES = shutil.ignore_patterns(".#*", "#*#", "*~", "*.sw[a-p]")


def files_in(folder, pattern):
    """Like glob, but without an editor's locks, which lead nowhere."""
    return sorted(path for path in folder.glob(pattern) if not path.name.startswith(".#"))


def copy_tree(source, target):
    return shutil.copytree(source, target, ignore=EDITOR_FILES)
