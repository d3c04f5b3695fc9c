"""The files that gravimeters and magnetometers write, and the tables that go with them."""
