"""Closing a job through the page's own operations.

The pole needs 20.150 ft in medium dry sand, and 21.635 ft with water at 6 ft.
"""

import csv
import io
import json

from polefoot.page import handle

BARE = "soil=MDS&diameter=2.43ft&shear=35kip&height=60ft"
PLAN = f"{BARE}&hole=48in&backfill=stone"
DUG = f"{PLAN}&found=soil:MDS&dug_depth=20.5ft"
WET = f"{PLAN}&found=soil:MDS&found_water=6ft"
SOCKET = (
    "layer=top:0,soil:MSC&layer=top:12,rock_strength:2000psi,rqd:60&diameter=30in&shear=20&moment=1500"
    "&hole=42in&backfill=concrete"
)
WIND = "method=ibc&wind_speed=110&exposure=C&soil_class=4&diameter=18in&post_width=4in&backfill=concrete"
FENCE = f"{WIND}&carries=fence&top_height=6ft&fence_length=100ft&post_spacing=8ft"


def ask(name, **args):
    return json.loads(handle(json.dumps({"op": f"closing.{name}", "args": args})))["value"]


def named(queries):
    """As P1, P2 and so on. A pole may come as a pair with its problems."""
    pairs = (each if isinstance(each, tuple) else (each, []) for each in queries)
    return [{"query": f"name=P{n}&{query}", "problems": held} for n, (query, held) in enumerate(pairs, 1)]


def surveyed(poles, title="North line"):
    """The cover and the sums, asked for one pole at a time."""
    runs = [ask("survey", poles=[pole]) for pole in poles]
    standings = [run["standings"][0] for run in runs]
    states = [each["state"] for each in standings]
    cover = {"title": title, "date": "1 May 2026", "states": states, "first": 1, "standings": standings}
    return cover, [each for run in runs for each in run["sums"]]


def total_rows(*queries):
    cover, sums = surveyed(named(queries))
    text = ask("totals", cover=cover, sums=sums, kind="csv")
    return list(csv.reader(io.StringIO(text.removeprefix("\ufeff")), quoting=csv.QUOTE_NONNUMERIC))[1:]
