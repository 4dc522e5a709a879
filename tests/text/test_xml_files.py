import pytest

from polefoot import InputError
from polefoot.text.xml_files import is_xml, read_xml

DOCUMENT = '<?xml version="1.0" encoding="windows-1252"?><a xmlns="u" xmlns:g="v"><g:b g:id="1">é°</g:b></a>'


@pytest.mark.parametrize("encoding", ["cp1252", "utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
def test_the_bytes_decide_the_encoding_when_the_declaration_is_out_of_date(encoding):
    data = DOCUMENT.encode(encoding)
    assert is_xml(data)
    assert [(each.tag, each.attrib, each.text) for each in read_xml(data)] == [("b", {"id": "1"}, "é°")]


def test_a_declared_code_page_is_used():
    assert read_xml('<?xml version="1.0" encoding="cp1250"?><a>Łódź</a>'.encode("cp1250")).text == "Łódź"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "utf-16-le", "utf-32"])
@pytest.mark.parametrize("doctype", ['<!DOCTYPE a [<!ENTITY x "y">]>', '<!DOCTYPE a SYSTEM "a.dtd">'])
def test_entities_are_refused(doctype, encoding):
    with pytest.raises(InputError, match="entities"):
        read_xml(f"{doctype}<a>&x;</a>".encode(encoding))


def test_a_file_that_is_cut_short_is_refused():
    with pytest.raises(InputError, match="cut short"):
        read_xml(DOCUMENT[:-3].encode())


def test_a_doctype_is_found_behind_comments_and_is_harmless_inside_the_text():
    with pytest.raises(InputError, match="entities"):
        read_xml(b'<?xml version="1.0"?><!-- <a> --><?b <c> ?>\n<!DOCTYPE a [<!ENTITY x "y">]><a>&x;</a>')
    page = '<!DOCTYPE html PUBLIC "x">'
    assert read_xml(f"<!DOCTYPE a><a><![CDATA[{page}]]></a>".encode()).text == page
