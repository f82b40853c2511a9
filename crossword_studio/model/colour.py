"""Keeping letters readable on coloured squares."""

import re

_COLOUR = re.compile("#[0-9a-f]{6}")
_LUMA = (0.299, 0.587, 0.114)
_DARKEST_UNDER_BLACK = 0.6
_LIGHTEST_UNDER_WHITE = 0.36


def legible(colour: str, under_light_letters: bool = False) -> str:
    """The same hue, as light or as dark as the letters need. Anything but "#rrggbb" gives ""."""
    if not _COLOUR.fullmatch(colour):
        return ""
    channels = [byte / 255 for byte in bytes.fromhex(colour[1:])]
    luma = sum(weight * channel for weight, channel in zip(_LUMA, channels, strict=True))
    if under_light_letters and luma > _LIGHTEST_UNDER_WHITE:
        channels = [channel * _LIGHTEST_UNDER_WHITE / luma for channel in channels]
    elif not under_light_letters and luma < _DARKEST_UNDER_BLACK:
        kept = (1 - _DARKEST_UNDER_BLACK) / (1 - luma)
        channels = [1 - (1 - channel) * kept for channel in channels]
    return "#" + bytes(round(255 * channel) for channel in channels).hex()
