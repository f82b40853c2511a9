"""Every generator, by task and name. A task's first method is its default."""

from crossword_studio.errors import InputError
from crossword_studio.generate.design import methods as design
from crossword_studio.generate.fill import methods as fill
from crossword_studio.generate.fill.published import methods as published_fill
from crossword_studio.generate.layout import methods as layout
from crossword_studio.generate.layout.published import methods as published_layout
from crossword_studio.generate.method import Method, Task
from crossword_studio.generate.vary import methods as vary
from crossword_studio.generate.vary.published import methods as published_vary

_FAMILIES = (fill, published_fill, layout, published_layout, design, vary, published_vary)
METHODS: tuple[Method, ...] = tuple(method for family in _FAMILIES for method in family.METHODS)


def methods_for(task: Task) -> tuple[Method, ...]:
    return tuple(method for method in METHODS if method.task is task)


def find_method(task: Task, name: str | None = None) -> Method:
    for method in methods_for(task):
        if name in (None, method.name):
            return method
    offered = ", ".join(method.name for method in methods_for(task))
    raise InputError(f"{task} has no method '{name}' (it has: {offered})")
