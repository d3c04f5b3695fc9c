"""What the two body-modelling tools share: their forms, places on the map, results and report."""
