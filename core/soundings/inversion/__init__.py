"""From a sounding to a layered model, and the range of models that fit."""
