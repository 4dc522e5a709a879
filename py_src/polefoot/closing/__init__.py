"""Closing a job: how each pole stands, the as-built report, the calculation package and total quantities."""
