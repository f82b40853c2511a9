"""What the user should be told about the way that a word file was read."""

from dataclasses import dataclass, field

from crossword_studio.model.prose import joined
from crossword_studio.storage import notices

_SHOWN_LETTERS = 60
_MOST_NAMED = 4
_MOST_DROPPED_NAMED = 40


def quoted(text: str) -> str:
    return f'"{text}"' if len(text) <= _SHOWN_LETTERS else f'"{text[:_SHOWN_LETTERS]}…"'


@dataclass
class _Remark:
    line: int
    sentence: str
    others: list[str] = field(default_factory=list)
    unnamed: int = 0


class Notes:
    """Remarks on lines. Those that differ only in their subject make one message."""

    def __init__(self, name: str = "", is_typed: bool = False) -> None:
        self.name = name
        self.is_typed = is_typed  # one answer typed by itself is meant, however long it is
        self.is_unsure = False  # of what the columns are
        self.doubtful_answers = 0
        self._remarks: dict[str, _Remark] = {}

    def add(
        self, line: int, text: str, remark: str, *, aside: str = "", drops: bool = False
    ) -> None:
        """`remark` follows the quoted text. `aside` says more about this line alone."""
        aside = aside and f", {aside}"
        known = self._remarks.get(remark)
        if known is None:
            subject = quoted(text) + (aside and aside + ",")
            self._remarks[remark] = _Remark(line, f"{subject} {remark}.")
        elif len(known.others) < (_MOST_DROPPED_NAMED if drops else _MOST_NAMED):
            known.others.append(f"{quoted(text)} (line {line}{aside})")
        else:
            known.unnamed += 1

    def doubt(self, line: int, text: str, remark: str) -> None:
        """A remark that suggests that the file should be read in another way."""
        self.is_unsure = True
        self.add(line, text, remark)

    def messages(self) -> list[str]:
        """Without the file's name, since a compiled list serves every copy of its file."""
        messages = []
        for remark in sorted(self._remarks.values(), key=lambda remark: remark.line):
            others = [*remark.others, *[f"{remark.unnamed:,} more"] * bool(remark.unnamed)]
            likewise = f" The same goes for {joined(others)}." if others else ""
            messages.append(f"line {remark.line}: {remark.sentence}{likewise}")
        return messages

    def post(self) -> None:
        for message in self.messages():
            notices.post(f"{self.name}, {message}")
