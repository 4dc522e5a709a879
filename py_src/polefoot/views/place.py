"""Where a pole stands, in words."""

from ..inputs.case import Case


def position_text(latitude: float | None, longitude: float | None) -> str:
    """To about 0.1 m. Empty if neither is given.

    >>> position_text(44.5, -93.25), position_text(44.5, None)
    ('44.500000, -93.250000', '44.500000, no longitude')
    """
    parts = {"latitude": latitude, "longitude": longitude}
    texts = (f"no {name}" if degrees is None else f"{degrees:z.6f}" for name, degrees in parts.items())
    return "" if latitude is None and longitude is None else ", ".join(texts)


def place_facts(case: Case) -> list[tuple[str, str]]:
    """The planned position and the boring, where they are given."""
    pairs = [("Position", position_text(case.latitude, case.longitude)), ("Boring", case.boring)]
    return [pair for pair in pairs if pair[1]]
