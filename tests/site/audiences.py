"""Who may read, and who may write, at every route. A new route needs a line here."""

ANONYMOUS = "anonymous"
NOBODY = frozenset()
TRAINEE, INSTRUCTOR, ADMINISTRATOR = {"trainee"}, {"instructor"}, {"administrator"}
BOTH = TRAINEE | INSTRUCTOR
PUPILS = TRAINEE | {"classmate"}
CLASS = PUPILS | INSTRUCTOR
INSTRUCTORS = INSTRUCTOR | {"other_instructor"} | ADMINISTRATOR
ASSESSORS = INSTRUCTOR | ADMINISTRATOR
EDITORS = {"editor"} | ADMINISTRATOR
MEMBERS = CLASS | INSTRUCTORS | EDITORS | {"other_trainee"}
EVERYONE = MEMBERS | {ANONYMOUS}

_STATIONS = "admin:stations_station_{0} admin:stations_edition_{0}"
_ACCOUNTS = (
    "admin:accounts_user_{0} admin:authtoken_tokenproxy_{0} admin:axes_accessattempt_{0} "
    "admin:axes_accesslog_{0} admin:axes_accessfailurelog_{0}"
)


def _under(prefix, names):
    return " ".join(prefix + name for name in names.split())


def _each(routes, names):
    return " ".join(map(routes.format, names.split()))


# Readers, writers, and the names of the routes.
_TABLE = [
    (EVERYONE, NOBODY, "home healthz schema playback:frames classes:join"),
    (EVERYONE, NOBODY, _under("reader:", "stations station history compare clause edition part")),
    (EVERYONE, NOBODY, _under("reader:", "procedures procedure play locking signals sources")),
    (EVERYONE, NOBODY, _under("reader:", "booklet proof sheet search glossary")),
    (EVERYONE, NOBODY, _under("stations-api:", "stations station editions edition in-force")),
    (EVERYONE, NOBODY, "stations-api:compare"),
    (EVERYONE, EVERYONE, "set_language accounts:sign-in admin:login classes:password-reset"),
    # Knowing the code, the link or the lobby's address is the invitation.
    (EVERYONE, EVERYONE, "classes:code classes:welcome"),
    (MEMBERS, NOBODY, "desk:lobby"),
    (NOBODY, MEMBERS, "desk:take"),
    # A stranger may look, and becomes a guest by starting something.
    (EVERYONE, NOBODY, "study:path"),
    (EVERYONE, EVERYONE, "study:failures runs:choose"),
    (NOBODY, EVERYONE, "study:start accounts:guest"),
    (EVERYONE, NOBODY, "study:course study:chapter"),
    (NOBODY, EVERYONE, "study:start-chapter"),
    (NOBODY, MEMBERS, "study:read-on study:answer-chapter study:skip-course"),
    # Closed unless a setting opens it.
    (NOBODY, NOBODY, "classes:register visits:kiosk visits:start visits:leave"),
    # One's own things.
    (MEMBERS, NOBODY, "reader:amendments study:begin runs:list exams:list"),
    (MEMBERS, NOBODY, "api-attempts"),
    (MEMBERS, MEMBERS, "accounts:password study:recall desk:together"),
    (MEMBERS, MEMBERS, "accounts:account api-runs api-classes-attended"),
    (NOBODY, MEMBERS, "accounts:token reader:sign"),
    (MEMBERS, INSTRUCTORS, "classes:list api-classes api-exams"),
    # The trainee's runs and lobby.
    (BOTH, NOBODY, _under("runs:", "page result drill state past")),
    (BOTH, NOBODY, "study:guide study:steps desk:notes api-run-state api-run-results"),
    (BOTH, TRAINEE, "api-run runs:left"),
    (NOBODY, TRAINEE, "runs:commands runs:discard study:hint study:back api-run-commands"),
    (NOBODY, TRAINEE, "desk:give-up desk:begin desk:close"),
    (NOBODY, BOTH, "runs:clock runs:finish runs:again api-run-clock api-run-finish"),
    (NOBODY, INSTRUCTOR, "runs:directives api-run-directives"),
    (NOBODY, INSTRUCTOR, _under("desk:", "fail repair train withdraw comment remove-comment")),
    # The class.
    (INSTRUCTOR, INSTRUCTOR, "classes:class classes:settings classes:import desk:class"),
    (INSTRUCTOR, INSTRUCTOR, "classes:rename api-class api-class-trainees desk:scenario"),
    (INSTRUCTOR, NOBODY, "classes:runs"),
    (INSTRUCTOR, INSTRUCTOR, "classes:invitations classes:link"),
    (INSTRUCTOR, INSTRUCTOR, "classes:amendments api-class-amendments"),
    (NOBODY, INSTRUCTOR, "classes:remove api-class-trainee api-class-link desk:delete-scenario"),
    (INSTRUCTOR, INSTRUCTOR, "classes:delete"),
    (NOBODY, PUPILS, "classes:answer"),
    (NOBODY, CLASS, "desk:start"),
    (INSTRUCTORS, INSTRUCTORS, "desk:desk desk:new-scenario"),
    (INSTRUCTORS, NOBODY, "desk:scenarios"),
    # Homework.
    (INSTRUCTOR, INSTRUCTOR, "homework:plan homework:assign api-class-homework"),
    (NOBODY, INSTRUCTOR, "homework:change homework:remind"),
    (NOBODY, INSTRUCTOR, _under("api-class-", "assignment homework-copy reminders")),
    (INSTRUCTOR, NOBODY, _under("homework:", "grid findings trainee export export-trainee")),
    (INSTRUCTOR, NOBODY, _under("api-class-", "progress progress-of findings")),
    (CLASS, NOBODY, "homework:assignment"),
    (NOBODY, CLASS, "homework:start api-homework-start"),
    (NOBODY, PUPILS, "homework:read api-homework-read"),
    (MEMBERS, NOBODY, "api-homework api-to-do"),
    (INSTRUCTORS, NOBODY, "api-homework-work"),
    # The bank.
    (INSTRUCTOR, INSTRUCTOR, "api-category-colleagues"),
    (NOBODY, INSTRUCTOR, "api-category-colleague"),
    (INSTRUCTORS, INSTRUCTORS, _under("questions:", "bank categories import generate new")),
    (INSTRUCTORS, NOBODY, "questions:export questions:types api-questions"),
    (INSTRUCTOR, INSTRUCTOR, "questions:question questions:edit"),
    (NOBODY, INSTRUCTOR, "questions:copy questions:revert questions:repin"),
    # The exam.
    (CLASS, NOBODY, "exams:exam"),
    (CLASS, INSTRUCTOR, "api-exam"),
    (CLASS, PUPILS, "api-exam-attempts"),
    (NOBODY, PUPILS, "exams:start"),
    (INSTRUCTOR, NOBODY, _under("exams:", "class class-gradebook questions gradebook marking")),
    (INSTRUCTOR, NOBODY, _under("exams:", "statistics export audit regrade")),
    (INSTRUCTOR, NOBODY, _under("api-exam-", "results statistics audit regrade regrade-changes")),
    (INSTRUCTOR, INSTRUCTOR, _under("exams:", "new settings copy allowances add regrades")),
    (INSTRUCTOR, INSTRUCTOR, _under("api-exam-", "sections slots allowances regrades")),
    (NOBODY, INSTRUCTOR, _under("exams:", "preview publish release postpone delete")),
    (NOBODY, INSTRUCTOR, _under("exams:", "sections section slot correct use-newest")),
    (NOBODY, INSTRUCTOR, _under("api-exam-", "copy section slot")),
    # The trainee's attempt.
    (BOTH, NOBODY, "exams:attempt exams:state api-attempt"),
    (NOBODY, TRAINEE, _each("exams:{0} api-attempt-{0}", "answer task submit")),
    (NOBODY, INSTRUCTOR, _each("exams:{0} api-attempt-{0}", "mark override end reopen accept")),
    (NOBODY, INSTRUCTOR, "exams:delete-attempt api-attempt-delete"),
    # The school. It has its administrator, so the link for setting up only says so.
    (EVERYONE, EVERYONE, "administration:set-up administration:password"),
    (NOBODY, EVERYONE, "api-school-set-up api-account-reset"),
    (EVERYONE, NOBODY, "administration:logo"),
    (MEMBERS, MEMBERS, "api-account"),
    (MEMBERS, ADMINISTRATOR, "api-school"),
    (ADMINISTRATOR, ADMINISTRATOR, _under("administration:", "people person settings mail")),
    (ADMINISTRATOR, ADMINISTRATOR, "api-people api-person api-mail api-mail-failures"),
    (NOBODY, ADMINISTRATOR, "api-person-link api-school-logo api-school-demo"),
    # The register. An administrator assesses every qualification, and a code is for anybody.
    (MEMBERS, NOBODY, "competence:register api-register"),
    (MEMBERS, INSTRUCTORS, "api-qualifications"),
    (INSTRUCTORS, INSTRUCTORS, "competence:new"),
    (ASSESSORS, ASSESSORS, "competence:qualification competence:settings"),
    (ASSESSORS, ASSESSORS, "api-qualification api-qualification-amendments"),
    (ASSESSORS, NOBODY, "api-qualification-people"),
    (ASSESSORS | TRAINEE, ASSESSORS, "competence:record"),
    (ASSESSORS | TRAINEE, NOBODY, "competence:certificate api-qualification-record"),
    (NOBODY, ASSESSORS, "api-qualification-entries"),
    (EVERYONE, NOBODY, "competence:check api-certificate"),
    # The admin.
    (EDITORS, EDITORS, "admin:index admin:app_list admin:password_change"),
    (EDITORS, NOBODY, "admin:password_change_done admin:jsi18n"),
    (EDITORS, EDITORS, _each(_STATIONS, "changelist history")),
    (EDITORS, NOBODY, _each(_STATIONS, "change")),
    (NOBODY, NOBODY, _each(_STATIONS, "add delete")),
    (EDITORS, EDITORS, _under("admin:stations_draft_", "changelist add import try publish")),
    (EDITORS, EDITORS, _under("admin:stations_draft_", "add_article article file catch_up")),
    (EDITORS, NOBODY, _under("admin:stations_draft_", "export_station change export changes")),
    (EDITORS, NOBODY, _under("admin:stations_draft_", "files review accident edition_proof")),
    (NOBODY, EDITORS, _under("admin:stations_draft_", "amend delete check stop acknowledge")),
    (NOBODY, EDITORS, _under("admin:stations_draft_", "preview_article remove_article")),
    (NOBODY, EDITORS, _under("admin:stations_draft_", "add_file preview_file remove_file")),
    (ADMINISTRATOR, ADMINISTRATOR, _each(_ACCOUNTS, "changelist history change delete")),
    (ADMINISTRATOR, ADMINISTRATOR, "admin:accounts_user_add admin:authtoken_tokenproxy_add"),
    (ADMINISTRATOR, ADMINISTRATOR, "admin:auth_user_password_change"),
    (NOBODY, NOBODY, _each("admin:axes_access{0}_add", "attempt log failurelog")),
    (NOBODY, NOBODY, "admin:autocomplete admin:view_on_site"),
    (NOBODY, EVERYONE, "accounts:sign-out"),
    (EVERYONE - EDITORS, EVERYONE, "admin:logout"),
]
AUDIENCES = {
    name: (readers, writers) for readers, writers, names in _TABLE for name in names.split()
}
