"""Recording, loading and comparing editions, and signing for them."""
