"""The editing pages. `stations.admin` mounts them in the admin, and lets only editors in."""
