"""Bit operations for kernels, each a single machine instruction on most processors."""

from typing import Any

import numpy as np
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic

LIMB_BITS = 64  # a bitset is an array of *limbs*, each of this many bits

# Numba compiles a routine again for each width of integer, and each literal, that it is passed.
as_int: Any = np.int64


@intrinsic
def popcount(_typing: Any, bits: Any) -> Any:
    def emit(_context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
        return builder.ctpop(arguments[0])

    return types.int64(types.uint64), emit


@intrinsic
def lowest_bit(_typing: Any, bits: Any) -> Any:
    """The place of the lowest set bit. There must be one."""

    def emit(_context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
        return builder.cttz(arguments[0], cgutils.true_bit)

    return types.int64(types.uint64), emit


@intrinsic
def bit_length(_typing: Any, bits: Any) -> Any:
    """One more than the place of the highest set bit, or 0 if there is none."""

    def emit(_context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
        zeros = builder.ctlz(arguments[0], cgutils.false_bit)
        return builder.sub(zeros.type(LIMB_BITS), zeros)

    return types.int64(types.uint64), emit
