"""An instructor's scenarios, shared runs and live supervision."""
