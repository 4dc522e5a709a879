"""Where a pole stands, in words."""

from ..inputs.case import Case


def place_facts(case: Case) -> list[tuple[str, str]]:
    """The planned position, to about 0.1 m, and the boring, where they are given."""
    angles = {"latitude": case.latitude, "longitude": case.longitude}
    position = ", ".join(f"no {name}" if each is None else f"{each:z.6f}" for name, each in angles.items())
    is_placed = any(each is not None for each in angles.values())
    return [("Position", position)] * is_placed + [("Boring", case.boring)] * bool(case.boring)
