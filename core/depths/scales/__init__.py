"""What Euler depths, edge depths and worms share: the field at many heights, and the choice among solutions."""
