"""Solvers and geometry, on plain numbers. They know no calculator, table or message."""
