import threading

import pytest

from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.runtime.budget import Budget


def test_threads_share_the_steps_and_a_stage_gets_its_share():
    budget = Budget(Monitor(), step_limit=100, threads=2)
    budget.on_threads(lambda thread: budget.spend(20, thread))
    assert (budget.steps, budget.share_spent) == (40, 0.4)
    assert (budget.capped(99), budget.capped(99, until=0.5), budget.capped(5)) == (60, 10, 5)
    assert (budget.may_run(0.5), budget.may_run(0.4)) == (True, False)


def test_with_no_step_limit_a_stage_gets_its_share_of_the_time():
    class HalfWay(Monitor):
        elapsed = 5.0

    timed, counted = Budget(HalfWay(), 10), Budget(HalfWay(), 10, step_limit=100)
    assert (timed.may_run(0.6), timed.may_run(0.4), counted.may_run(0.4)) == (True, False, True)
    assert not Budget(HalfWay(), 4, step_limit=100).may_run()
    assert Budget.from_now(HalfWay(), 4).may_run()


def test_a_fork_has_its_own_steps_but_stops_with_the_rest():
    budget = Budget(Monitor(), step_limit=10)
    budget.spend(10)
    fork = budget.fork()
    assert (budget.may_run(), fork.may_run()) == (False, True)
    budget.monitor.stop()
    assert not fork.may_run()


def test_an_error_on_one_thread_ends_the_others_and_their_forks():
    budget, seen = Budget(Monitor(), threads=2), []

    def work(thread):
        if thread == 0:
            raise ZeroDivisionError
        fork, pause = budget.fork(), threading.Event()
        for _ in range(3000):
            if not fork.may_run():
                return seen.append("ended")
            pause.wait(0.01)
        return None

    with pytest.raises(ZeroDivisionError):
        budget.on_threads(work)
    assert seen == ["ended"]
