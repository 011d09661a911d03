"""--alone LIBRARY makes the other optional libraries unimportable, as they are for many users.

Libraries change their ways when they find each other, so each has a file that needs only itself.
"""
import sys

import pytest

pytest.register_assert_rewrite("checks")

# Each library, and those of the others that it cannot do without.
NEEDS = {
    "astropy": [], "dask": [], "lmfit": ["scipy", "uncertainties"], "matplotlib": [], "netCDF4": [],
    "numpy": [], "pandas": [], "pint": [], "pint_pandas": ["pandas", "pint"], "scipy": [],
    "uncertainties": [], "unyt": [], "xarray": ["pandas"],
}


def pytest_addoption(parser):
    parser.addoption("--alone", choices=NEEDS, help="hide the other optional libraries")


def pytest_configure(config):
    library = config.getoption("--alone", default=None)
    if library is None:
        return
    for other in NEEDS.keys() - {"numpy", library, *NEEDS[library]}:
        assert other not in sys.modules, f"{other} is imported already"
        sys.modules[other] = None
