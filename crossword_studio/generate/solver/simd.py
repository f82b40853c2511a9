"""Machine operations for the kernels: bit counts, and sixteen letter sets in one vector.

They are plain LLVM vector code, so they compile to whatever the processor has: one AVX-512
register, two AVX2 registers or four NEON registers.
"""

from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic, models, register_model

WIDTH = 16  # letter sets in a vector
SET_BITS = 32  # letters in a set

_INT32, _INT64 = ir.IntType(32), ir.IntType(64)
_SETS = ir.VectorType(_INT32, WIDTH)
_BYTES = ir.VectorType(ir.IntType(8), WIDTH)


class _VectorType(types.Type):
    def __init__(self) -> None:
        super().__init__(name="LetterSets")


@register_model(_VectorType)
class _VectorModel(models.PrimitiveModel):
    def __init__(self, manager: Any, numba_type: Any) -> None:
        super().__init__(manager, numba_type, _SETS)


_VECTOR = _VectorType()


def _each(value: int) -> Any:
    return ir.Constant(_SETS, [value] * WIDTH)


def _lane_mask(builder: Any, comparison: str, left: Any, right: Any) -> Any:
    lanes = builder.bitcast(builder.icmp_unsigned(comparison, left, right), ir.IntType(WIDTH))
    return builder.zext(lanes, _INT64)


@intrinsic
def no_letters(_typing: Any) -> Any:
    return _VECTOR(), lambda *_: _each(0)


@intrinsic
def load_sets(_typing: Any, sets: Any, start: Any) -> Any:
    def emit(context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
        data = context.make_array(sets)(context, builder, arguments[0]).data
        address = builder.bitcast(builder.gep(data, [arguments[1]]), _SETS.as_pointer())
        return builder.load(address, align=4)

    return _VECTOR(sets, types.int64), emit


@intrinsic
def spell(_typing: Any, letters: Any, start: Any, shift: Any) -> Any:
    """Sixteen letters from `start`, each as the set that holds only its digit at `shift`."""

    def emit(context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
        array = context.make_array(letters)(context, builder, arguments[0])
        address = builder.gep(array.data, [arguments[1]])
        left = builder.sub(array.nitems, arguments[1])
        loaded = cgutils.alloca_once(builder, _BYTES)
        tail = cgutils.alloca_once(builder, _BYTES, zfill=False)
        is_inside = builder.icmp_signed(">=", left, _INT64(WIDTH))
        with builder.if_else(is_inside, likely=True) as (inside, at_the_end):
            with inside:
                builder.store(
                    builder.load(builder.bitcast(address, _BYTES.as_pointer()), align=1), loaded
                )
            with at_the_end:  # reading past a mapped file's end would crash
                builder.store(ir.Constant(_BYTES, None), tail)
                cgutils.raw_memcpy(builder, tail, address, left, 1)
                builder.store(builder.load(tail), loaded)
        first = builder.insert_element(_each(0), builder.trunc(arguments[2], _INT32), _INT32(0))
        shifts = builder.shuffle_vector(first, first, _each(0))
        digits = builder.lshr(builder.zext(builder.load(loaded), _SETS), shifts)
        return builder.shl(_each(1), builder.and_(digits, _each(SET_BITS - 1)))

    return _VECTOR(letters, types.int64, types.int64), emit


@intrinsic
def is_within(_typing: Any, spelling: Any, allowed: Any) -> Any:
    def emit(_context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
        outside = builder.and_(arguments[0], builder.xor(arguments[1], _each(-1)))
        return builder.icmp_unsigned("==", _lane_mask(builder, "!=", outside, _each(0)), _INT64(0))

    return types.boolean(_VECTOR, _VECTOR), emit


@intrinsic
def union(_typing: Any, left: Any, right: Any) -> Any:
    def emit(_context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
        return builder.or_(*arguments)

    return _VECTOR(_VECTOR, _VECTOR), emit


@intrinsic
def differing_lanes(_typing: Any, left: Any, right: Any) -> Any:
    """A bit for each lane."""

    def emit(_context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
        return _lane_mask(builder, "!=", *arguments)

    return types.int64(_VECTOR, _VECTOR), emit


@intrinsic
def set_in(_typing: Any, vector: Any, lane: Any) -> Any:
    def emit(_context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
        return builder.zext(builder.extract_element(*arguments), _INT64)

    return types.int64(_VECTOR, types.int64), emit
