"""Reads tables as people save them: delimited text in any usual form, and spreadsheets.

table = read_table("line.csv")
column = table.find("distance", "x")  # or table.column("2"), for what a user typed
distance = table.numbers(column)
"""

from .model import Table
from .reading import read_table, read_tables

__all__ = ["Table", "read_table", "read_tables"]
