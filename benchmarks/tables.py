"""The Markdown tables that every benchmark prints."""


def print_table(columns, rows, title=""):
    """Rows appear as they come, since each may take a while to measure."""
    if title:
        print(f"{title}\n")
    _print_row(columns)
    print("|---" * len(columns) + "|")
    for row in rows:
        _print_row(row)
    print(flush=True)


def _print_row(cells):
    print(f"| {' | '.join(map(str, cells))} |", flush=True)
