"""A QR code as dark rectangles, for a PDF or a page to draw."""

from itertools import groupby


def code_runs(code: str) -> tuple[int, list[tuple[int, int, int]]]:
    """The QR code's width in modules, and its dark runs as row, column and length."""
    import segno  # only a request that draws a code needs it

    # Our codes are as good as random, so trying all eight masks would gain nothing.
    matrix = segno.make_qr(code, error="m", mask=2).matrix
    runs = []
    for row, modules in enumerate(matrix):
        column = 0
        for dark, run in groupby(modules):
            length = len(list(run))
            if dark:
                runs.append((row, column, length))
            column += length
    return len(matrix), runs
