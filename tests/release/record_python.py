"""Usage: record_python.py > python/VERSION.json

Writes down what the installed package offers, for tests/python to hold later releases to."""
import dataclasses
import inspect
import json

import isingtc


def parts_of(thing: object) -> list[str]:
    """A function's parameters with their kinds and defaults, or a class's bases and attributes."""
    if inspect.isfunction(thing):
        return [f"{parameter.kind.name} {parameter.replace(annotation=parameter.empty)}"
                for parameter in inspect.signature(thing).parameters.values()]
    if isinstance(thing, dict):
        return list(thing)
    if not inspect.isclass(thing):
        return []
    bases = [base.__name__ for base in thing.__mro__ if base.__module__ == "builtins"]
    if dataclasses.is_dataclass(thing):
        return bases + [field.name for field in dataclasses.fields(thing)]
    return bases + [name for name in (*vars(thing), *inspect.get_annotations(thing))
                    if not name.startswith("_")]


def offer() -> dict[str, list[str]]:
    return {name: parts_of(getattr(isingtc, name)) for name in isingtc.__all__}


if __name__ == "__main__":
    rows = [f"{json.dumps(name)}: {json.dumps(parts)}" for name, parts in offer().items()]
    print("{\n" + ",\n".join(rows) + "\n}")
