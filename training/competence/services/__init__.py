"""The operations of the register, and what is worked out from its entries."""
