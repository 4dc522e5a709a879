"""AGS and DIGGS files. Each reader fills a ``Hole``, and that is written as a table for ``reader``."""
