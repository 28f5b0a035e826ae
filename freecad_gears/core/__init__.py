"""The solvers. They need only numpy and scipy; lengths are mm and inputs are in degrees."""
