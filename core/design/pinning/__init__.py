"""The adaptive separation, which pins the regional to the quiet ground. docs/separation.md has the method."""
