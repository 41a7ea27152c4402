"""What `serve` needs to start, watch and stop the processes of one installation."""
