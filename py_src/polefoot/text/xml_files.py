"""XML from other tools, in any encoding, and never with entities."""

import re
from xml.etree.ElementTree import Element, ParseError, fromstring

from ..base.errors import InputError
from .cells import decode

_DECLARED = re.compile(rb"""\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.-]+)["']""")
# A DOCTYPE counts only before the root. Further on it is text, as in a KML description.
_ENTITIES = re.compile(
    r"(?>[^<]+|<\?.*?\?>|<!--.*?-->)*+<!DOCTYPE(?!\s+[\w:.-]+\s*>)", re.IGNORECASE | re.DOTALL
)


def is_xml(data: bytes) -> bool:
    return re.match(rb"[\s\0\xef\xbb\xbf\xff\xfe]*<\0*[?!A-Za-z]", data[:400]) is not None


def read_xml(data: bytes, encoding: str = "") -> Element:
    """The root, with namespaces taken off every tag and attribute. Raises InputError."""
    try:
        text, _ = decode(data, encoding or _legacy_encoding(data))
    except InputError:
        if encoding:
            raise
        text, _ = decode(data)
    if _ENTITIES.match(text):
        raise InputError("file", "This XML declares entities, which are not read. Export it with no DOCTYPE.")
    try:
        # An editor that saves it again leaves the declared encoding as it was.
        root = fromstring(re.sub(r"^[\s\ufeff]*(?:<\?xml[^>]*>)?", "", text).rstrip("\x1a\0"))
    except ParseError as error:
        raise InputError("file", f"This XML is damaged or cut short ({error}). Export it again.") from None
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
        element.attrib = {name.rpartition("}")[2]: value for name, value in element.attrib.items()}
    return root


def _legacy_encoding(data: bytes) -> str:
    """What the file declares, unless its bytes are UTF-8, which no other text is by chance."""
    try:
        data.decode()
    except UnicodeError:
        return declared[1].decode() if (declared := _DECLARED.match(data)) else ""
    return ""
