"""Server-sent events: what `broker.publish` sends on a channel reaches the open pages."""
