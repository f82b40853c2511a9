"""The print dialog: options, a live preview, files and printers."""
