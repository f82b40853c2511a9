import json

import pytest

from crossword_studio.generate.registry import METHODS
from tests.generate.recorded_grids import RECORD, SEARCHES, result_of

RECORDED = json.loads(RECORD.read_text(encoding="utf-8"))


def test_every_method_has_a_recorded_grid():
    with_grids = {name.partition(",")[0] for name in SEARCHES if RECORDED[name]["grids"]}
    assert with_grids == {f"{method.task} {method.name}" for method in METHODS}


@pytest.mark.parametrize("name", SEARCHES)
def test_a_seed_and_a_step_limit_give_the_recorded_result(name):
    assert result_of(name) == RECORDED[name]
