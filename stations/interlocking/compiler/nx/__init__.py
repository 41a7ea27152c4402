"""The entrance-exit relay interlocking, compiled to the same model as the lever frames.

A route is chosen, which calls its points and keeps conflicting routes out. Once the points lie
right it locks its sections, and the signal may clear. A section stays locked while the one before
it is, or while a train is on it, so it comes free behind the train and never ahead of it.
"""
