"""Python runs this first in each process of a `Site`, which spends most of its life importing."""

import atexit
import gc

gc.set_threshold(100_000)
# Or the interpreter would go through every object once more as it ends.
atexit.register(gc.freeze)
