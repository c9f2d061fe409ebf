"""Pictures of tasks, people and benches: taking them in, drawing them and choosing them."""
