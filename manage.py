#!/usr/bin/env python3
"""Seinhuis's command line in a checkout. Installed, the same commands are `seinhuis ...`."""

from project.cli import main

if __name__ == "__main__":
    main()
