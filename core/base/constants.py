"""Physical constants."""

# In m3/(kg s2), from CODATA 2018.
GRAVITATIONAL_CONSTANT = 6.6743e-11
# The equatorial radius in metres, as WGS 84 defines it.
WGS84_RADIUS = 6_378_137.0
# The square of the polar radius over the equatorial one, from WGS 84's flattening.
WGS84_SQUASHING = (1 - 1 / 298.257223563) ** 2
