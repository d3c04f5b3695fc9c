"""Physical constants."""

# In m3/(kg s2), from CODATA 2018.
GRAVITATIONAL_CONSTANT = 6.6743e-11
