from dataclasses import fields

import pytest

from crossword_studio.generate.method import Task
from crossword_studio.generate.protocol import Request
from crossword_studio.generate.registry import find_method
from crossword_studio.lexicon.lexicon import Lexicon
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.workflow.requests import RequestFields, available_threads, build_request

INPUTS = Puzzle(Grid.blank(3, 3)), Lexicon.from_words(["CAT"])


def test_every_field_of_a_request_can_be_chosen():
    chosen = {"puzzle", "lexicon", *RequestFields.__annotations__}
    assert chosen == {field.name for field in fields(Request)}


def test_what_is_left_out_comes_from_the_method_and_the_machine():
    request = build_request(find_method(Task.DESIGN), *INPUTS, options={"max-words": "70"})
    assert (request.seconds, request.threads) == (15, available_threads())
    defaults = {"max-blocks": 0, "keep-order": True, "pangram": False}
    assert request.options == {"max-words": 70, **defaults}


@pytest.mark.parametrize("task", Task)
def test_only_a_layout_may_resize_the_grid(task):
    request = build_request(find_method(task), *INPUTS, may_resize=True)
    assert request.may_resize == (task is Task.LAYOUT)
