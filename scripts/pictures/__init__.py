"""The pictures of the manual, made from the tools' own output."""
