"""What keeps the suite quick and its output short."""
