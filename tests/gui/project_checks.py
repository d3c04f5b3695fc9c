"""What a client sees of a project. It uses QGIS alone, and nothing of FieldSift."""

from pathlib import Path

import numpy as np
from qgis.core import QgsLayoutExporter, QgsMapRendererSequentialJob, QgsMapSettings, QgsVectorLayer
from qgis.PyQt.QtCore import QSize
from support.user import pixels


def drawn(layers):
    """The layers over the extent of the lowest."""
    settings, extent = QgsMapSettings(), layers[-1].extent()
    settings.setLayers(layers)
    settings.setOutputDpi(96)
    settings.setOutputSize(QSize(300, round(300 * extent.height() / extent.width())))
    settings.setExtent(extent)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    return pixels(job.renderedImage())[2:-2, 2:-2]


def relief_in(picture, grid):
    """How much brighter each pixel is than the grid's flat colours."""
    return np.ravel((picture - drawn([grid])).sum(axis=2))


def page_picture(layout, dots_an_inch=60):
    return pixels(QgsLayoutExporter(layout).renderPageToImage(0, QSize(), dots_an_inch))


def legend(user, layer):
    """Its labels in the Layers panel."""
    return [node.data(0) for node in user.tree.layerLegendNodes(user.tree.rootGroup().findLayer(layer))]


def feature_counts(project):
    """Of every layer by name, tables included; 0 for a grid."""
    layers = project.mapLayers().values()
    return {layer.name(): layer.featureCount() if isinstance(layer, QgsVectorLayer) else 0 for layer in layers}


def own_files(project):
    """The files of all layers but the survey itself."""
    layers = (
        layer
        for layer in project.mapLayers().values()
        if not layer.name().endswith(" of tmi") and layer.name() != "tmi"
    )
    return [Path(layer.source().partition("|")[0]) for layer in layers]
