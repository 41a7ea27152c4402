"""How fast Seinhuis is. docs/performance.md describes each benchmark."""
