from stations.models import Signature
from stations.services import signing
from tests.support.amending import amend

HERE = "/stations/westwoud/"


def owed(user):
    return [edition.abv for edition in signing.unsigned(user) if edition.slug == "westwoud"]


def test_a_trainee_signs_once_and_for_nobody_else(client_of, trainee, other_trainee, amended):
    client = client_of(trainee)
    assert owed(trainee) == ["7000", "6000"]
    assert "Still to read and sign for" not in client.get(HERE).text
    assert "abv 6000" not in client.get("/amendments/").text
    for number in (3, 3, 4):
        assert "You have signed" in client.post(f"{HERE}editions/{number}/sign/", follow=True).text
    assert Signature.objects.count() == 2
    assert (owed(trainee), owed(other_trainee)) == ([], ["7000", "6000"])
    assert "Still to read and sign for" not in client.get(HERE).text
    assert "Westwoud, abv 6000" in client.get("/amendments/").text


def test_a_correction_has_to_be_signed_again(client_of, trainee, amended):
    wrong = amended[2]
    signing.sign(trainee, wrong)
    amend(wrong, "6001", wrong.date, corrects=wrong)
    assert owed(trainee) == ["7000", "6001"]
    assert client_of(trainee).post(f"{HERE}editions/3/sign/").status_code == 409


def test_what_cannot_be_signed(client, client_of, trainee, amended):
    assert client.post(f"{HERE}editions/3/sign/").status_code == 302
    assert client_of(trainee).get(f"{HERE}editions/3/sign/").status_code == 405
    assert client_of(trainee).post(f"{HERE}editions/2/sign/").status_code == 409
    assert not Signature.objects.exists()
