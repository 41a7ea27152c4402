"""The visitors that Locust plays."""
