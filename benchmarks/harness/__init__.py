"""What the benchmarks share: a server, sample files, the command line and the figures."""
