"""Boring logs, turned into layers.

Text goes through ``table`` (cells), ``sorting`` (one log a boring), ``columns``, ``stretches`` (what is
said of each depth) and ``mapping`` (its soil). ``reader`` is the way in. ``exchange`` writes AGS and DIGGS
as such text, and ``parting`` gives each boring of a table its own.
"""
