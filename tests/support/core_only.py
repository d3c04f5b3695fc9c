"""A pytest plugin for a Python that has neither QGIS nor GDAL. It leaves out each test that reaches for either."""

import importlib.abc
import importlib.machinery
import sys
from types import ModuleType

import pytest


class _AbsentName(type):
    """Can be imported, looked into and subclassed, so that a test module loads. Calling it ends the test."""

    def __getattr__(cls, name):
        if name.startswith(("_", "pytest")):
            raise AttributeError(name)
        return _AbsentName(name, (), {})

    def __call__(cls, *_, **__):
        pytest.skip("needs QGIS or GDAL", allow_module_level=True)


class _AbsentModule(ModuleType):
    def __getattr__(self, name):
        return getattr(_AbsentName(self.__name__, (), {}), name)


class _AbsentPackages(importlib.abc.MetaPathFinder, importlib.abc.Loader):
    def find_spec(self, name, *_):
        is_absent = name.partition(".")[0] in ("qgis", "osgeo", "processing")
        return importlib.machinery.ModuleSpec(name, self, is_package=True) if is_absent else None

    def create_module(self, spec):
        return _AbsentModule(spec.name)

    def exec_module(self, module):
        pass


sys.meta_path.insert(0, _AbsentPackages())


def pytest_ignore_collect(collection_path):
    """These test files on disk and QGIS itself, partly in other processes."""
    left_out = (("io", "grids"), ("tests", "plugin"), ("tests", "gui"), ("public", "test_docs.py"))
    return collection_path.parts[-2:] in left_out or None


def pytest_collection_modifyitems(config, items):
    in_qgis = [item for item in items if "plugin" in item.fixturenames]
    config.hook.pytest_deselected(items=in_qgis)
    items[:] = [item for item in items if "plugin" not in item.fixturenames]
