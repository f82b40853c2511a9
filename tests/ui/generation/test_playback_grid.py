from crossword_studio.generate.events import Place, Reblock, Remove, Repack, Resize, Restart
from crossword_studio.model.grid import Direction, Grid, Slot
from crossword_studio.ui.generation.effects import picture_of
from crossword_studio.ui.generation.playback_grid import PlaybackGrid

CAT = (Slot(0, 0, Direction.ACROSS, 3), "CAT")
COW = (Slot(0, 0, Direction.DOWN, 3), "COW")


def after(playback, *events):
    for event in events:
        playback.apply(event)
    return "/".join(playback.grid.to_strings())


def test_a_backtrack_leaves_given_letters_and_crossing_words():
    playback = PlaybackGrid(Grid.from_strings(["..T", "...", "..."]), freeform=False)
    assert after(playback, Place(*CAT), Place(*COW), Remove(*CAT)) == "C.T/O../W.."
    assert after(playback, Reblock(((1, 1),), ()), Restart()) == "..T/.#./..."


def test_words_that_the_scene_starts_with_hold_their_squares():
    letters = {(0, 0): "C", (0, 1): "A", (0, 2): "T", (1, 0): "O", (2, 0): "W"}
    playback = PlaybackGrid(Grid.blank(4, 4).with_pencilled(letters), freeform=True)
    assert after(playback, Remove(*COW)) == "CAT#/####/####/####"


def test_a_layout_grows_and_slides():
    playback = PlaybackGrid(Grid.blank(3, 3), freeform=True)
    moved = after(playback, Place(*CAT), Place(*COW), Resize(4, 4), Repack(1, 1))
    assert moved == "####/#CAT/#O##/#W##"
    assert after(playback, Remove(Slot(1, 1, Direction.ACROSS, 3), "CAT")) == "####/#C##/#O##/#W##"


def test_effects_start_from_the_old_state(qapp):
    playback = PlaybackGrid(Grid.blank(3, 3), freeform=True)
    playback.apply(Place(*CAT))
    grown = picture_of(playback, [(playback.apply(Resize(5, 5)), 0.0)], numbers=False)
    assert grown.extent == (3, 3)
    slid = picture_of(playback, [(playback.apply(Repack(0, 2)), 0.0)], numbers=False)
    assert slid.sliding[1:] == (0, -2)
    removal = playback.apply(Remove(Slot(0, 2, Direction.ACROSS, 3), "CAT"))
    early, late = (picture_of(playback, [(removal, time)], numbers=False) for time in (0.1, 0.9))
    assert early.letters[0, 2].text == "C"
    assert early.letters[0, 2].opacity > late.letters[0, 2].opacity
    assert early.tints[0, 2].alpha() > late.tints[0, 2].alpha()
