"""Sphinx's settings for the manual's site. scripts/manual builds it."""

project = "FieldSift"
extensions = ["myst_parser"]
myst_heading_anchors = 3
html_title = "FieldSift manual"
html_theme = "alabaster"
html_theme_options = {"page_width": "1120px", "sidebar_width": "250px", "font_family": "system-ui, sans-serif"}
html_sidebars = {"**": ["about.html", "searchbox.html", "navigation.html"]}
html_show_copyright = False
html_show_sourcelink = False
html_use_index = False
