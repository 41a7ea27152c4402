import re

import pytest
from django.contrib.auth import get_user_model
from playwright.sync_api import expect

from stations.editing.services import changing, starting
from stations.editing.services.starting import STARTER
from stations.interlocking.schema.station import Clause
from tests.support import editing, published
from tests.support.pages.browsing import LAPTOP, assert_accessible, click_and_type
from tests.support.pages.frame import Frame
from tests.support.stack import Stack
from training.runs.models import Run
from training.runs.services.turn import log
from training.simulation.view import view

pytestmark = pytest.mark.one_database

SPARES = "    handel B:\n    handel C:\n"
RULE = "Handel G2/St2 can be reversed only while handel 3 is normal."


@pytest.fixture(scope="module")
def stack(tmp_path_factory):
    """A server of this module's own, since what is published here cannot be taken back."""
    with Stack(tmp_path_factory.mktemp("editing")) as running:
        yield running.start()


@pytest.fixture
def desk(open_page, stack):
    page = open_page(stack.new_user("editor"), viewport=LAPTOP)
    page.goto("/")
    page.get_by_role("link", name="Editing").click()
    return page


def follow(page, name):
    page.get_by_role("link", name=name).first.click()


def press(page, name):
    page.get_by_role("button", name=name).first.click()


def retype(page, old, new):
    """Change the first line that has these words, with the mouse and the keys."""
    line = page.locator(".sheet.copied .sheet-lines > div", has_text=old).first
    after = line.text_content().partition(old)[2]
    click_end_of(line)
    for key in ["ArrowLeft"] * len(after) + ["Backspace"] * len(old):
        page.keyboard.press(key)
    page.keyboard.type(new)


def click_end_of(line):
    line.evaluate("line => line.scrollIntoView({block: 'center'})")
    box = line.bounding_box()
    line.page.mouse.click(box["x"] + box["width"] - 10, box["y"] + box["height"] - 8)


def write(page, label, text):
    click_and_type(page.get_by_label(label, exact=True), text)


def new_station(page, name):
    follow(page, "New station")
    write(page, "Name of the station", name)
    press(page, "Start a draft")
    follow(page, "Apparatus and track")


def publish(page):
    follow(page, "Check and publish")
    write(page, "What changes, in Dutch", "Een nieuwe sluiting.")
    write(page, "What changes, in English", "A new lock.")
    write(page, "Abv number", "9001")
    press(page, "Publish if the checks pass")


def start_run(page):
    page.goto("/runs/new/westwoud/")
    press(page.get_by_role("form", name="A through train to Hoorn"), "Start")
    frame = Frame(page)
    frame.pause()
    return frame


def replayed(run_id):
    run = Run.objects.get(pk=run_id)
    simulation, events = log.replayed(run)
    parts = view(simulation)["parts"]
    return run.edition.abv, parts["T.handel.g2/st2"], [event.kind for event in events]


def test_an_amended_lock_reaches_the_trainee_and_leaves_older_runs_alone(desk, page, stack):
    start_run(page).do("T reverse handel 3", "T reverse handel G2/St2")
    older = page.url

    assert_accessible(desk)
    press(desk, re.compile("Start a draft.*Westwoud"))
    follow(desk, "The normal position and the hooks")
    write(desk, "Text in Dutch", "\nHandel G2/St2 kan alleen om als handel 3 normaal staat.")
    write(desk, "Text in English", f"\n{RULE}")
    expect(desk.locator("#preview [lang=en]")).to_contain_text(RULE)
    assert_accessible(desk)
    press(desk, "Save in the draft")

    follow(desk, "Apparatus and track")
    assert desk.evaluate("document.documentElement.scrollWidth <= innerWidth")
    desk.locator('.part[data-part="T.handel.g2/st2"] .grip').first.click()
    expect(desk.locator(".sheet .found")).to_have_text("handel G2/St2:")
    desk.keyboard.type("\nbars: handle 3")
    expect(desk.locator(".sheet .found + div")).to_have_text("bars: handle 3")
    expect(desk.locator(".sheet .found + div")).to_be_in_viewport(ratio=1)
    expect(desk.locator("#findings")).to_contain_text("did you mean 'handel'")
    expect(desk.locator(".sheet .wrong")).to_have_text("bars: handle 3")
    assert_accessible(desk)
    retype(desk, "handle 3", "handel 3")
    expect(desk.locator("#findings")).to_contain_text(re.compile("G2/St2.*handel 3", re.I))
    press(desk, "Save in the draft")
    expect(desk.locator("[data-saved]")).to_be_visible()
    follow(desk, "What changes")
    expect(desk.locator(".passages ins").first).to_contain_text("only while handel 3")
    publish(desk)
    expect(desk.get_by_text("Westwoud, abv 9001 is published")).to_be_visible(timeout=120_000)

    page.goto("/stations/westwoud/")
    page.get_by_role("link", name="Amendment sheet", exact=True).first.click()
    expect(page.locator(".passages ins").first).to_contain_text("only while handel 3")
    expect(page.locator("ul.changes")).to_contain_text(re.compile("G2/St2.*handel 3", re.I))
    press(page, "Sign: I have read this")
    expect(page.locator(".stamp")).to_have_text("Signed")
    frame = start_run(page)
    frame.do("T reverse handel 3")
    assert not frame.attempt("T reverse handel G2/St2")
    expect(frame.outcome).to_contain_text("Handel 3 must be normal")

    page.goto(older)
    Frame(page).do("T normal handel G2/St2", "T reverse handel G2/St2")
    abv, lever, events = stack.call(replayed, older.split("/")[-2])
    assert (abv, "reversed" in lever, "refused" in events) == ("4650", True, False)


def test_every_line_of_a_long_file_takes_clicks_and_keys(desk):
    press(desk, re.compile("Start a draft.*Westwoud"))
    follow(desk, "Apparatus and track")
    box, lines = desk.locator(".sheet.copied textarea"), desk.locator(".sheet-lines > div")
    before = box.input_value().split("\n")
    # The longest line is wrapped, so the box and its copy must break their lines alike.
    longest = max(range(len(before)), key=lambda at: len(before[at]))
    for at in (len(before) - 2, 60, longest, longest + 1, 0):
        click_end_of(lines.nth(at))
        desk.keyboard.type(" #")
        before[at] += " #"
        assert box.input_value().split("\n") == before
        expect(lines.nth(at)).to_be_in_viewport()
    desk.keyboard.press("Control+End")
    desk.keyboard.type("\n" * 20 + "# The end")
    expect(lines.last).to_have_text("# The end")
    expect(lines.last).to_be_in_viewport()
    desk.keyboard.press("Control+z")
    expect(lines.last).not_to_have_text("# The end")
    desk.keyboard.press("Control+s")
    expect(desk.locator("[data-saved]")).to_be_visible()
    assert box.input_value().split("\n")[: len(before)] == before


def click_part(page, part):
    page.locator(f'.part[data-part="{part}"] .grip').first.click()


def test_a_part_leads_to_its_lines_while_the_file_has_mistakes(desk):
    press(desk, re.compile("Start a draft.*Westwoud"))
    follow(desk, "Apparatus and track")
    box = desk.locator(".sheet.copied textarea")
    lines = box.input_value().split("\n")
    hook = lines.index("    haak B:")
    click_end_of(desk.locator(".sheet-lines > div").nth(hook - 1))
    for key in ["Shift+ArrowDown", "Shift+End"] * 4:
        desk.keyboard.press(key)
    desk.keyboard.press("Delete")
    del lines[hook : hook + 4]
    assert box.input_value().split("\n") == lines
    expect(desk.locator("#findings")).to_contain_text("mistakes to mend")
    # The second lies between two changes, and the third has been changed itself.
    for part, name in (("g2/st2", "G2/St2"), ("1", "1"), ("g2/st2", "G2/St2")):
        click_part(desk, f"T.handel.{part}")
        desk.keyboard.type(" #")
        at = next(n for n, line in enumerate(lines) if line.startswith(f"    handel {name}:"))
        lines[at] += " #"
        assert box.input_value().split("\n") == lines
    desk.locator('.part[data-part="T.haak.b"]').first.click()
    expect(desk.get_by_text("That part is not in the text now")).to_be_visible()
    desk.keyboard.type("x")
    assert box.input_value().split("\n") == lines


def save_by_keys(page):
    with page.expect_event("load"):
        page.keyboard.press("Control+s")


def test_typing_goes_on_after_saving_by_keys(desk):
    press(desk, re.compile("Start a draft.*Westwoud"))
    follow(desk, "Apparatus and track")
    click_part(desk, "T.handel.g2/st2")
    desk.keyboard.type(" # abc")
    for more in ("xyz", "!"):
        save_by_keys(desk)
        expect(desk.locator("[data-saved]")).to_be_visible()
        desk.keyboard.type(more)
    line = desk.locator(".sheet-lines > div", has_text="handel G2/St2: # abcxyz!")
    expect(line).to_be_in_viewport()

    def type_meanwhile(route):
        desk.keyboard.type("?")
        route.continue_()

    desk.route("**/apparatus.yaml/", type_meanwhile, times=1)
    save_by_keys(desk)
    expect(line).to_contain_text("abcxyz!?")
    expect(desk.locator("[data-unsaved]")).to_be_visible()
    save_by_keys(desk)

    follow(desk, "Articles")
    follow(desk, "The normal position and the hooks")
    write(desk, "Text in English", "One ")
    save_by_keys(desk)
    expect(desk.locator("[data-unsaved]")).to_be_hidden()
    desk.keyboard.type("more.")
    expect(desk.get_by_label("Text in English")).to_have_value(re.compile(r"One more\.$"))
    expect(desk.get_by_label("Text in English")).to_be_in_viewport()


def test_an_unsafe_draft_shows_its_accident(desk):
    new_station(desk, "Onveilig")
    retype(desk, "needs:", "only_if:")
    press(desk, "Save in the draft")
    publish(desk)
    follow(desk, "See how it goes wrong")
    signal = desk.locator('.accident .part[data-part="sein.a"]')
    expect(signal).to_have_attribute("data-state", re.compile("stop"))
    expect(desk.locator(".accident ol")).to_contain_text("handel A")
    desk.locator("[data-step]").filter(has_text="handel A").first.click()
    expect(signal).to_have_attribute("data-state", re.compile("clear"))
    press(desk, "Step back")
    expect(signal).to_have_attribute("data-state", re.compile("stop"))
    press(desk, "Watch it happen")
    expect(desk.locator('.accident .part[data-part$="handel.a"]')).to_be_in_viewport(ratio=0.95)
    expect(desk.locator("[data-danger].reached")).to_be_visible()
    assert desk.locator(".accident .part.holds").count()
    assert_accessible(desk)
    assert desk.request.get("/stations/onveilig/").status == 404


def draft_that_loses_a_flank_protection(username):
    editor = get_user_model().objects.get(username=username)
    first = editing.publish(editor, published.with_sidings(editor, "zijspoor"))
    return published.unlock(editor, starting.amend(editor, first), "St1").get_absolute_url()


def test_a_lost_flank_protection_is_ticked_before_it_is_published(desk, stack):
    desk.goto(stack.call(draft_that_loses_a_flank_protection, desk.username))
    publish(desk)
    press(desk, "Acknowledge and publish")
    loss = desk.get_by_label("wissel St1 on the rail")
    expect(loss).to_be_focused()
    assert_accessible(desk)
    loss.click()
    press(desk, "Acknowledge and publish")
    follow(desk, "See the amendment sheet")
    expect(desk.get_by_text("Acknowledged by")).to_be_visible()


def test_the_entry_is_kept_while_the_checks_run_alone(desk):
    new_station(desk, "Later")
    follow(desk, "Check and publish")
    write(desk, "What changes, in English", "Typed once.")
    desk.get_by_label("Only the year is known").click()
    press(desk, "Check without publishing")
    follow(desk, "Go on to publish")
    expect(desk.get_by_label("What changes, in English")).to_have_value("Typed once.")
    expect(desk.get_by_label("Only the year is known")).to_be_checked()


def test_typing_redraws_the_schematic_and_outlives_a_reload_and_a_conflict(desk, open_page, stack):
    new_station(desk, "Samen")
    click_end_of(desk.locator(".sheet-lines > div", has_text="sper A:"))
    desk.keyboard.type("\nhandel B:")
    expect(desk.locator('[data-ready] .part[data-part="T.handel.b"]')).to_be_visible()
    other = open_page(stack.new_user("editor"))
    other.goto(desk.url)
    retype(other, "Post T", "Post Twee")
    press(other, "Save in the draft")
    expect(other.locator("[data-saved]")).to_be_visible()
    desk.on("dialog", lambda dialog: dialog.accept())
    desk.reload()
    expect(desk.locator("[data-restored]")).to_be_visible()
    press(desk, "Save in the draft")
    expect(desk.locator(".conflict del").last).to_contain_text("Post Twee")
    expect(desk.locator(".sheet textarea")).to_have_value(re.compile("handel B"))


def test_a_folder_is_imported_and_tried(desk):
    follow(desk, "Import a station")
    with desk.expect_file_chooser() as chooser:
        desk.get_by_label("A folder with a station.yaml in it").click()
    chooser.value.set_files(STARTER)
    press(desk, "Import the folder")
    follow(desk, "Apparatus and track")
    expect(desk.locator(".files")).to_contain_text("Drills (1)")
    follow(desk, "Try it out")
    press(desk, "Try it")
    expect(desk.locator('#run .part[data-part="T.handel.a"]')).to_be_visible()


def two_drafts(username):
    """Both change handel A's locks and add an Art. 3. The other is published, for next century."""
    editor = get_user_model().objects.get(username=username)
    base = starting.new_station(editor, "botsing", "Botsing")
    editing.replace(editor, base, "apparatus.yaml", "    sper A:", f"{SPARES}    sper A:")
    first = editing.publish(editor, base, abv="1", date="2001")
    drafts = [starting.amend(editor, first) for _ in range(2)]
    for draft, lever in zip(drafts, "BC", strict=True):
        words = f"Handel A locks handel {lever}.\n"
        clause = Clause(id="art-3", number="Art. 3", title=f"Handel {lever}", nl=words, en=words)
        changing.save_article(editor, draft.pk, clause, "")
        lock = f"bars: handel {lever}\n      needs:"
        editing.replace(editor, draft, "apparatus.yaml", "needs:", lock)
    editing.publish(editor, drafts[1], abv="2", date="2100-01-01")
    return drafts[0].get_absolute_url()


def test_clashes_are_settled_side_by_side_and_a_correction_keeps_its_entry(desk, stack):
    desk.goto(stack.call(two_drafts, desk.username))
    press(desk, "Take in its changes")
    lever = desk.get_by_role("group", name="handel A at post T")
    expect(lever.locator("mark")).to_have_text(["B", "C"])
    namesakes = desk.get_by_role("group", name="Two new articles, both numbered Art. 3")
    namesakes.get_by_label("Keep both articles").click()
    lever.get_by_label("Write it myself").click()
    click_and_type(lever.get_by_role("textbox"), "  holds: [handel C")
    assert_accessible(desk)
    press(desk, "Take in its changes")
    expect(lever.get_by_role("alert")).to_contain_text("Line")
    click_and_type(lever.get_by_role("textbox"), "]")
    press(desk, "Take in its changes")
    expect(desk.get_by_text("More than one article is numbered Art. 3")).to_be_visible()
    expect(desk.locator("ul.changes")).to_contain_text(re.compile("handel B", re.I))

    follow(desk, "Check and publish")
    expect(desk.get_by_text("More than one article is numbered Art. 3")).to_be_visible()
    desk.get_by_label("This corrects a mistake").click()
    expect(desk.get_by_label("Abv number")).to_have_value("2")
    expect(desk.get_by_role("radio", name="As it was: 1 January 2100")).to_be_checked()
    press(desk, "Publish if the checks pass")
    published = desk.get_by_role("status").filter(has_text="Botsing, abv 2 is published")
    expect(published).to_contain_text("1 January 2100", timeout=120_000)
