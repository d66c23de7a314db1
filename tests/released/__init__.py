"""Guards on what has been released: each calculator's results, and the public names."""

from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
DATA = ROOT / "tests/data/released"
RECORD = "make record"
