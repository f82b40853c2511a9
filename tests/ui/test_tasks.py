import gc
import threading

from crossword_studio.errors import InputError


def test_work_runs_on_a_worker_and_reports_on_the_gui_thread(context, settle):
    seen = []

    def work(job):
        job.report("half")
        return threading.current_thread()

    def note(value):
        seen.append((value, threading.current_thread()))

    context.tasks.start(work, note, progress=note)
    settle(context)
    (report, first), (worker, second) = seen
    assert report == "half"
    assert first is second is threading.main_thread() is not worker


def test_a_newer_job_silences_the_one_with_its_key(context, settle):
    results = []
    old = context.tasks.start(lambda job: "old", results.append, key="k")
    context.tasks.start(lambda job: "new", results.append, key="k")
    settle(context)
    assert results == ["new"]
    assert old.monitor.stopped


def test_bad_input_is_a_message_and_a_fault_reaches_the_exception_hook(
    context, settle, dialogue, qtbot
):
    def refuse(job):
        raise InputError("words.txt: empty")

    with qtbot.captureExceptions() as caught:
        context.tasks.start(refuse)
        context.tasks.start(lambda job: 1 / 0)
        settle(context)
    assert dialogue.shown == ["words.txt: empty"]
    assert [kind for kind, _, _ in caught] == [ZeroDivisionError]


def test_workers_never_collect_garbage(context, settle):
    results = []
    context.tasks.start(lambda job: gc.isenabled(), results.append)
    settle(context)
    assert results == [False]
    assert gc.isenabled()
