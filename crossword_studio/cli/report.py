"""What a command found, as JSON or as text."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from crossword_studio.formats import plain
from crossword_studio.model.grid import Direction, Grid
from crossword_studio.model.listing import listed_entries
from crossword_studio.model.problem import Problem
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.model.statistics import Statistics
from crossword_studio.model.worksheet import solution_numbers


@dataclass(frozen=True)
class Report:
    status: str
    puzzle: Puzzle | None = None
    unplaced: Mapping[str, str] = field(default_factory=dict)
    problems: Sequence[Problem] = ()
    search_seconds: float = 0.0
    alternatives: Sequence[list[str]] = ()
    statistics: Statistics | None = None
    series: Sequence["Report"] = ()  # with --count, each puzzle's own
    file: Path | None = None  # once it is written


def as_json(report: Report) -> dict[str, Any]:
    puzzle = report.puzzle
    return {
        "status": report.status,
        "grid": puzzle.grid.to_strings() if puzzle else [],
        "entries": list(_entries(puzzle)) if puzzle else [],
        "unplaced": list(report.unplaced),
        "unplaced_reasons": dict(report.unplaced),
        "problems": [{"message": p.message, "cells": p.cells} for p in report.problems],
        "search_seconds": round(report.search_seconds, 6),
        "alternatives": list(report.alternatives),
        **(_details(puzzle) if puzzle else {}),
        **({"statistics": _figures(report.statistics)} if report.statistics else {}),
        **({"puzzles": list(map(_series_json, report.series))} if report.series else {}),
    }


def _series_json(report: Report) -> dict[str, Any]:
    return {**as_json(report), "file": str(report.file or "")}


def _entries(puzzle: Puzzle) -> Iterator[dict[str, Any]]:
    for line in listed_entries(puzzle):
        entry, whole = line.part, None if line.is_continuation else line.entry
        clue = puzzle.clues.get(whole.slot) if whole else None
        yield {
            "number": entry.number,
            "direction": entry.slot.direction,
            "row": entry.slot.row,
            "col": entry.slot.col,
            "length": entry.slot.length,
            "answer": entry.answer,
            "clue": puzzle.clue_text(whole) if whole else line.text,
            "clue_source": clue.source if clue and clue.text else "",
            "enumeration": puzzle.enumeration(whole) if whole else "",
            "explanation": line.explanation,
            "links": [
                {"number": part.number, "direction": part.slot.direction}
                for part in (whole.parts[1:] if whole else ())
            ],
        }


def _details(puzzle: Puzzle) -> dict[str, Any]:
    cells = list(puzzle.grid.items())
    return {
        "title": puzzle.title,
        "author": puzzle.author,
        "style": puzzle.style,
        "language": puzzle.language,
        "right_to_left": puzzle.right_to_left,
        "circles": [position for position, cell in cells if cell.circled],
        "hints": [position for position, cell in cells if cell.is_hint],
        "solution_squares": list(solution_numbers(puzzle)),
        "bars": [{"cell": at, "direction": way} for at, way in sorted(puzzle.grid.bars)],
        "spelling": puzzle.spelling_in_use,
        "rebus": [{"cell": at, "text": cell.text} for at, cell in cells if len(cell.text) > 1],
    }


def _figures(statistics: Statistics) -> dict[str, Any]:
    weakest = [{"answer": entry.answer, "score": score} for entry, score in statistics.weakest]
    return {**vars(statistics), "weakest": weakest}


def as_text(report: Report, with_clues: bool) -> str:
    """The grid comes first, in the form that `fill` reads."""
    if report.series:
        texts = [
            printable(f"Puzzle {number}{f': {each.file}' if each.file else ''}")
            + f"\n{as_text(each, with_clues)}"
            for number, each in enumerate(report.series, 1)
        ]
        return "\n\n".join(texts + [problem.message for problem in report.problems])
    puzzle = report.puzzle
    sections = [
        plain.rows_of(puzzle.grid, puzzle.lettering) if puzzle else [f"No result: {report.status}."]
    ]
    if puzzle and puzzle.grid.bars:
        sections.append(_headed("Bars", list(_barred_lines(puzzle.grid))))
    if puzzle and with_clues:
        sections.append([line for line in (puzzle.title, puzzle.author) if line])
        sections += [_clue_lines(puzzle, direction) for direction in Direction]
    if report.statistics:
        sections.append(_headed("Statistics", list(_statistics_lines(report.statistics))))
    sections.append(_headed("Not placed", [f"{a}: {why}" for a, why in report.unplaced.items()]))
    sections.append(_headed("Problems", [problem.message for problem in report.problems]))
    return "\n\n".join("\n".join(map(printable, lines)) for lines in sections if lines)


def printable(text: str) -> str:
    """One line, with no control character from a file left to act on the terminal."""
    return "".join(" " if sign < " " or "\x7f" <= sign <= "\x9f" else sign for sign in text)


def _headed(heading: str, lines: Sequence[str]) -> list[str]:
    return [heading, *(f"  {line}" for line in lines)] if lines else []


def _barred_lines(grid: Grid) -> Iterator[str]:
    for number, (signs, cells) in enumerate(zip(grid.to_strings(), grid.rows, strict=True), 1):
        pairs = zip(signs, cells, strict=True)
        yield "".join(f" {sign} {'|' if cell.bar_after else ' '}" for sign, cell in pairs).rstrip()
        if number < grid.height:
            yield "".join("--- " if cell.bar_below else "    " for cell in cells).rstrip()


def _clue_lines(puzzle: Puzzle, direction: Direction) -> list[str]:
    listed = listed_entries(puzzle, direction)
    digits = max([3, *(len(line.heading) for line in listed)])
    answers = [(line.part if line.is_continuation else line.entry).answer for line in listed]
    width = max(map(len, answers), default=0)
    lines = [
        f"{line.heading:>{digits}} {answer:<{width}}  {line.printed}".rstrip()
        for line, answer in zip(listed, answers, strict=True)
    ]
    return _headed(direction.title(), lines)


def _statistics_lines(figures: Statistics) -> Iterator[str]:
    yield f"{figures.words} words, {figures.blocks} blocks, mean length {figures.mean_length:.2f}"
    yield "Lengths: " + ", ".join(f"{length}: {count}" for length, count in figures.lengths.items())
    if figures.letters:
        yield "Letters: " + ", ".join(f"{sign} {count}" for sign, count in figures.letters.items())
    if figures.mean_score is not None:
        weakest = ", ".join(f"{entry.answer} {score}" for entry, score in figures.weakest)
        yield f"Mean score {figures.mean_score:.1f}; weakest: {weakest}"
