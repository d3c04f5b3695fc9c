"""The Processing provider and its tools. Loading these modules must not import numpy, scipy or matplotlib."""
