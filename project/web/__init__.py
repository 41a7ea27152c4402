"""What every request passes through: middleware, limits, errors, the API and the event streams."""
