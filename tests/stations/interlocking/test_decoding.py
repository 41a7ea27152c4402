import pytest

from stations.interlocking.schema.decoding import DecodingError, decode


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends_give_the_same_text(encoding, line_end):
    text = "Vóór “één” sein\n€ 5 ····\n"
    assert decode(text.replace("\n", line_end).encode(encoding)) == text


@pytest.mark.parametrize(
    "data",
    [
        "één\r\n".encode() + "één".encode("cp1252"),
        "sein\nсигнал".encode("cp1251"),
        "sein\nwissel".encode("utf-16")[:-1],
        b"sein en wissel\nhan\0del",
    ],
    ids=["mixed", "other script", "cut off", "binary"],
)
def test_what_would_be_misread_is_refused_with_its_line(data):
    with pytest.raises(DecodingError) as caught:
        decode(data)
    assert caught.value.line == 2
