"""Translation of what forms and reports say."""

from qgis.PyQt.QtCore import QCoreApplication


def tr(text: str) -> str:
    # "@default" is the context that pylupdate gives to calls of a plain function named tr.
    return QCoreApplication.translate("@default", text)
