"""What every tool is built on: its form, its run, and the bases of grid tools."""
