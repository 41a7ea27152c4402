"""What every kind of apparatus uses to add its variables, actions and locks to the model."""
