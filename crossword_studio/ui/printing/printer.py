"""Sending pages to a real printer."""

import sys

from PySide6.QtPrintSupport import QAbstractPrintDialog, QPrintDialog, QPrinter
from PySide6.QtWidgets import QWidget

from crossword_studio.errors import InputError
from crossword_studio.render.export import print_pages
from crossword_studio.render.options import Paper
from crossword_studio.render.page import Page
from crossword_studio.render.paper import page_size
from crossword_studio.ui.messages import run_dialog

# There Qt hands the chosen range to CUPS, which would apply it a second time.
_SPOOLER_PICKS_PAGES = sys.platform not in ("win32", "darwin")


def choose_printer(parent: QWidget, paper: Paper | None, name: str) -> QPrinter | None:
    """None if the user cancels."""
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setDocName(name)
    printer.setPageSize(page_size(paper))
    dialog = QPrintDialog(printer, parent)
    dialog.setOption(
        QAbstractPrintDialog.PrintDialogOption.PrintPageRange, not _SPOOLER_PICKS_PAGES
    )
    return printer if run_dialog(dialog) else None


def send_to_printer(printer: QPrinter, pages: list[Page]) -> None:
    printer.setFullPage(True)  # the pages have margins of their own
    print_pages(_chosen_pages(printer, pages), printer)
    if printer.printerState() == QPrinter.PrinterState.Error:
        raise InputError("the printer reported an error: check that it is on and has paper")


def _chosen_pages(printer: QPrinter, pages: list[Page]) -> list[Page]:
    ranges = printer.pageRanges()
    is_spooled = printer.outputFormat() == QPrinter.OutputFormat.NativeFormat
    if not ranges.isEmpty() and not (is_spooled and _SPOOLER_PICKS_PAGES):
        pages = [page for number, page in enumerate(pages, 1) if ranges.contains(number)]
    if not pages:
        raise InputError(f"there is no page {ranges.firstPage()} to print")
    if printer.pageOrder() == QPrinter.PageOrder.LastPageFirst:
        pages = pages[::-1]
    return pages if printer.supportsMultipleCopies() else pages * printer.copyCount()
