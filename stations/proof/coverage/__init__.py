"""What a proof covers: what it rests on, where no train came, and what guards each route."""
