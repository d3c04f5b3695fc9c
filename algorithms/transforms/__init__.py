"""Continuation, derivatives, trends and magnetic reductions."""
