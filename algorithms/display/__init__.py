"""How results are shown: layer styles, reports and plots."""
