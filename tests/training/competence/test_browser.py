"""A volunteer, from the invitation mail to the certificate, and through an amendment after it."""

import re

import pytest
from django.contrib.auth import get_user_model
from playwright.sync_api import expect

from stations.models import Station
from tests.support import amending, competence, exams, school
from tests.support.cast import PASSWORD
from tests.support.mail import MailServer
from tests.support.pages import browsing
from tests.support.pages.browsing import LAPTOP, assert_accessible, click_and_type
from tests.support.stack import wait_for
from training.classes.services import operations as classes
from training.competence import tasks
from training.runs.services import operations, starting

pytestmark = pytest.mark.one_database

NAME, ADDRESS = "Vrijwilliger Één", "vrijwilliger@example.org"


def class_with_an_exam(username):
    instructor = get_user_model().objects.get(username=username)
    classroom = classes.create(instructor, "Evening")
    exams.set_exam(instructor, classroom, [exams.WORD])
    return classroom.get_absolute_url()


def work_a_train():
    """A real run without a fault. Working the frame by hand has tests of its own."""
    volunteer = get_user_model().objects.get(email=ADDRESS)
    edition = Station.objects.get(slug="westwoud").current_edition()
    run = starting.start(volunteer, edition, "stoptrein-oost", seed=1, paused=True)
    school.work(volunteer, run)
    operations.finish(volunteer, run.pk)


def amend_a_lock():
    competence.publish(Station.objects.get(slug="westwoud").current_edition(), amending.NEW_LOCK)
    # The schedule would take up to five minutes to come round.
    tasks.send_due.delay()


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def follow(page, *names):
    for name in names:
        page.get_by_role("link", name=name, exact=True).first.click()


def link_in_mail(server, subject):
    def arrived():
        return [each for each in server.received if each.to == ADDRESS and subject in each.subject]

    return wait_for(arrived)[0].path


@pytest.fixture
def mail_server():
    with MailServer() as server:
        yield server


@pytest.fixture
def windows(browser, new_stack, mail_server):
    new_stack.environment |= {"SEINHUIS_DEMO": "0", "SEINHUIS_SMTP": mail_server.url}
    opened = browsing.Windows(browser, new_stack.start())
    yield opened
    opened.close()
    assert opened.errors == []


def test_from_the_invitation_to_the_certificate_and_through_an_amendment(
    windows, new_stack, mail_server
):
    assessor = windows.open(new_stack.new_user("instructor"), viewport=LAPTOP)
    volunteer, stranger = (windows.open(viewport=LAPTOP) for _ in range(2))
    assessor.goto(new_stack.call(class_with_an_exam, assessor.username))
    click_and_type(assessor.get_by_label("Full name"), NAME)
    click_and_type(assessor.get_by_label("Email address"), ADDRESS)
    press(assessor, "Add to the class")

    follow(assessor, "Competence", "New qualification")
    assessor.get_by_label("Post").select_option(label="Westwoud, Post T")
    press(assessor, "Continue")
    assessor.get_by_label("Block working").click()
    for procedure in ("Arrival from Hoogkarspel", "Departure for Hoorn"):
        assessor.get_by_label(procedure).click()
    press(assessor, "Save")
    expect(assessor.get_by_role("row", name=NAME)).to_contain_text("Has 0 of 4")

    volunteer.goto(link_in_mail(mail_server, ""))
    click_and_type(volunteer.locator("[type=password]").first, PASSWORD)
    volunteer.keyboard.press("Tab")
    volunteer.keyboard.type(f"{PASSWORD}\n")
    # A newcomer lands in the first lesson.
    volunteer.wait_for_url(re.compile("/runs/"))
    volunteer.goto("/")
    follow(volunteer, "Block working")
    press(volunteer, "Start the exam")
    click_and_type(volunteer.get_by_label("Your answer"), "handel")
    volunteer.get_by_role("button", name="Hand in…").first.click()
    press(volunteer, "Hand in")
    expect(volunteer.locator(".verdict")).to_contain_text("Passed")
    new_stack.call(work_a_train)
    follow(volunteer, "Competence", "Westwoud, Post T")
    expect(volunteer.get_by_role("listitem").filter(has_text="Lacking")).to_contain_text(
        "Observation"
    )

    follow(assessor, NAME)
    expect(assessor.get_by_role("button", name="Award the qualification")).to_have_count(0)
    assessor.get_by_label("Satisfactory", exact=True).click()
    click_and_type(assessor.get_by_label("What you saw"), "Four trains, calmly.")
    press(assessor, "Sign the observation")
    press(assessor, "Award the qualification")

    volunteer.goto(link_in_mail(mail_server, "Awarded"))
    follow(volunteer, "Certificate")
    expect(volunteer.get_by_role("article")).to_contain_text(
        re.compile(f"{NAME}.*not a licence", re.S)
    )
    printed = volunteer.pdf(prefer_css_page_size=True)
    (sheet,) = re.findall(rb"/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]", printed)
    assert [round(float(points) / 72 * 25.4) for points in sheet] == [210, 297]
    stranger.goto("/check/")
    click_and_type(stranger.get_by_label("Code"), f"{volunteer.locator('.code').inner_text()}\n")
    expect(stranger.get_by_role("status").first).to_contain_text("This certificate holds")

    new_stack.call(amend_a_lock)
    sheet = link_in_mail(mail_server, "Amendment to sign")
    stranger.reload()
    expect(stranger.get_by_role("status").first).to_contain_text("does not hold")
    follow(assessor, "Competence")
    expect(assessor.get_by_role("row", name=NAME)).to_contain_text("Amendment to sign")
    follow(assessor, "Westwoud, Post T")
    click_and_type(assessor.get_by_label("Reason"), "A new lock on the frame.")
    press(assessor, "Demand reassessment")
    assert_accessible(assessor)

    volunteer.goto("/")
    expect(volunteer.get_by_role("list", name="To do")).to_contain_text("Amendment to sign")
    volunteer.goto(sheet)
    press(volunteer, "Sign: I have read this")
    follow(volunteer, "Competence")
    expect(volunteer.get_by_role("row", name=NAME)).to_contain_text("To be reassessed")
    follow(assessor, NAME)
    click_and_type(assessor.get_by_label("Reason"), "Showed me the lock.")
    press(assessor, "Record a passed reassessment")
    expect(assessor.get_by_text("Competent", exact=True)).to_be_visible()
    stranger.reload()
    expect(stranger.get_by_role("status").first).to_contain_text("This certificate holds")
