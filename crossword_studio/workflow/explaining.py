"""Says why a fill failed. The search modules are imported late, because they load numba."""

from dataclasses import replace

from crossword_studio.generate.method import Method, Task
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Request, Status
from crossword_studio.generate.registry import find_method
from crossword_studio.generate.runtime.budget import Budget
from crossword_studio.generate.runtime.coding import coded_request
from crossword_studio.model.stand_ins import spelled_out
from crossword_studio.workflow.generating import RunResult, run, with_clued_held
from crossword_studio.workflow.precompile import compile_here

_EXPLAINING_SECONDS = 1.0
_EXPLAINING_SHARE = 0.05  # of the time limit, when that has run out already


def run_explaining(method: Method, request: Request, monitor: Monitor) -> RunResult:
    """What Generate and the command line do: run any method, and explain a fill that fails."""
    result = run(method, request, monitor)
    return explained(request, result, monitor) if method.task is Task.FILL else result


def explained(request: Request, result: RunResult, monitor: Monitor) -> RunResult:
    """A failed fill, with its problem cut down to a few slots and put in plain words."""
    if result.puzzle is not None or monitor.stopped:
        return result
    from crossword_studio.generate.assist.repair.explain import explain_failure

    compile_here([find_method(Task.FILL).module], monitor)
    outcome, started = result.outcome, monitor.elapsed
    is_proved = outcome.status is Status.IMPOSSIBLE
    seconds = _EXPLAINING_SECONDS if is_proved else _EXPLAINING_SHARE * request.seconds
    held = coded_request(with_clued_held(Task.FILL, request))
    problem = spelled_out(explain_failure(held, is_proved, Budget.from_now(monitor, seconds)))
    if problem is None or (outcome.problems and not is_proved):
        return result
    seconds = result.search_seconds + monitor.elapsed - started
    return RunResult(replace(outcome, problems=(problem,)), None, seconds)
