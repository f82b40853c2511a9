from tests.ui.driving import command, load


def test_a_square_is_coloured_and_hinted_from_the_menu(studio):
    load(studio, "CAT/.../...")
    command(studio, "Blue")
    command(studio, "Show as Hint")
    cell = studio.document.grid[0, 0]
    assert (cell.shaded, cell.colour, cell.hint) == (True, "#aed6fa", True)
    command(studio, "No Colour")
    command(studio, "Show as Hint")
    assert studio.document.grid[0, 0] == cell._replace(shaded=False, colour="", hint=False)
