"""The desktop panel. It previews with core, makes results with the Processing tools, and loads only with a window."""
