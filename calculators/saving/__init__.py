"""What is kept of a calculation besides its record: its inputs, sweeps and alternatives."""
