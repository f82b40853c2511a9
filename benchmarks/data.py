"""Reads the data folder's `ANSWER;NUMBER` files."""


def read_scores(path):
    lines = (line.split(";") for line in path.read_text().splitlines())
    return {answer: int(number) for answer, number in lines}


def published(data):
    """How many published puzzles each answer has been in."""
    return read_scores(data / "published-answers.txt")
