"""The optimal filter, with spectra that vary from place to place and with direction."""
