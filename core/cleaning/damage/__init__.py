"""The quick check that every grid gets: fill values, resampled cells, bare lines, mosaic steps and spikes."""
