"""What another program put in an .ipuz that we do not model, kept to be written back."""

import json
from dataclasses import dataclass, field
from typing import Any

from crossword_studio.model.grid import Position, Slot


@dataclass
class Foreign:
    top: dict[str, Any] = field(default_factory=dict)
    lists: dict[str, Any] = field(default_factory=dict)  # neither across nor down
    headings: dict[str, str] = field(default_factory=dict)  # such as "Across:Orizzontali"
    clues: dict[str, dict[str, Any]] = field(default_factory=dict)  # by `slot_key`
    # By `square_key`, which includes the grid's size: after a resize these fit no square.
    squares: dict[str, dict[str, Any]] = field(default_factory=dict)
    solutions: dict[str, dict[str, Any]] = field(default_factory=dict)

    @classmethod
    def parse(cls, text: str) -> "Foreign":
        return cls(**json.loads(text)) if text else cls()

    def without(self, other: "Foreign") -> "Foreign":
        parts = {
            name: {k: v for k, v in part.items() if (k, v) not in getattr(other, name).items()}
            for name, part in vars(self).items()
        }
        return Foreign(**parts)

    def dump(self) -> str:
        parts = {name: part for name, part in vars(self).items() if part}
        return json.dumps(parts, sort_keys=True) if parts else ""


def slot_key(slot: Slot) -> str:
    return ",".join(map(str, slot.parts[0]))


def square_key(position: Position, height: int, width: int) -> str:
    return f"{position[0]},{position[1]} of {height},{width}"
