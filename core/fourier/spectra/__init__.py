"""Power spectra: measured from data, modelled as sources at depth, and divided into bands."""
