"""Files of borings. They are opened here, beside the reader of workbooks, and judged in ``field.boring``."""
