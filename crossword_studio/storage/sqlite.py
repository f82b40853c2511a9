"""The address by which SQLite opens a file with options."""

from pathlib import PurePath


def sqlite_address(path: PurePath, options: str) -> str:
    """SQLite refuses file://server/share, so a Windows share goes in the path, after no host."""
    place = path.as_uri().removeprefix("file://")
    return f"file://{'' if place.startswith('/') else '//'}{place}?{options}"
