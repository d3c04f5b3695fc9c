"""Prediction on the coarsest level, where one dense solve can take in the whole survey."""

from .kriging import predict_coarse

__all__ = ["predict_coarse"]
