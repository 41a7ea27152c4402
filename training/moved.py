"""Where earlier releases' modules and names are now. See `project.compatibility.old_paths`."""

MOVED = {
    "training.classes.access": "training.classes.permissions",
    "training.classes.addresses": "training.classes.services.addresses",
    "training.classes.api": "training.classes.api.views",
    "training.classes.api_urls": "training.classes.api.urls",
    "training.classes.class_tabs": "training.classes.registrations",
    "training.classes.enrolling": "training.classes.services.enrolling",
    "training.classes.joining": "training.classes.views.joining",
    "training.classes.links": "training.classes.services.links",
    "training.classes.nav": "training.classes.registrations",
    "training.classes.operations": "training.classes.services.operations",
    "training.classes.registrations:ENTRIES": "training.classes.registrations:MENU",
    "training.classes.registrations:TABS": "training.classes.registrations:CLASS_TABS",
    "training.classes.rosters": "training.classes.views.rosters",
    "training.classes.run_hooks": "training.classes.registrations",
    "training.classes.signing_off": "training.classes.services.signing_off",
    "training.classes.views": "training.classes.views.pages",
    "training.desk.choices": "training.desk.services.choices",
    "training.desk.class_tabs": "training.desk.registrations",
    "training.desk.comments": "training.desk.services.comments",
    "training.desk.crews": "training.desk.services.crews",
    "training.desk.nav": "training.desk.registrations",
    "training.desk.registrations:ENTRIES": "training.desk.registrations:MENU",
    "training.desk.registrations:TABS": "training.desk.registrations:CLASS_TABS",
    "training.desk.registrations:notes": "training.desk.registrations:notes_on",
    "training.desk.run_hooks": "training.desk.registrations",
    "training.desk.scenarios": "training.desk.services.scenarios",
    "training.desk.services.crews:Berth": "training.desk.services.crews:CrewPost",
    "training.desk.services.supervising:WITH_A_WAY_ROUND": (
        "stations.interlocking.part_kinds:WITH_A_WAY_ROUND"
    ),
    "training.desk.shifts": "training.desk.services.shifts",
    "training.desk.supervising": "training.desk.services.supervising",
    "training.desk.tallies": "training.desk.services.tallies",
    "training.drills.shorthands:BY_HAND": "stations.interlocking.part_kinds:BY_HAND",
    "training.editorial": "training.draft_simulator",
    "training.exams.access": "training.exams.permissions",
    "training.exams.analysis": "training.exams.services.results.analysis",
    "training.exams.answers_given": "training.exams.services.results.answers_given",
    "training.exams.api.shapes": "training.exams.api.serializers",
    "training.exams.api_urls": "training.exams.api.urls",
    "training.exams.audit": "training.exams.services.rules.audit",
    "training.exams.authoring": "training.exams.services.setting.authoring",
    "training.exams.class_tabs": "training.exams.registrations",
    "training.exams.closing": "training.exams.services.rules.closing",
    "training.exams.composing": "training.exams.services.setting.composing",
    "training.exams.disclosure": "training.exams.services.rules.disclosure",
    "training.exams.drawing": "training.exams.services.rules.random_selection",
    "training.exams.exports": "training.exams.services.results.exports",
    "training.exams.gradebook": "training.exams.services.results.gradebook",
    "training.exams.marking": "training.exams.services.results.marking",
    "training.exams.nav": "training.exams.registrations",
    "training.exams.permissions:marks": "training.exams.permissions:is_someone_elses",
    "training.exams.ready_made": "training.exams.services.setting.ready_made",
    "training.exams.registrations:ENTRIES": "training.exams.registrations:MENU",
    "training.exams.registrations:TABS": "training.exams.registrations:CLASS_TABS",
    "training.exams.registrations:prepare": "training.exams.registrations:load_ready_made_exams",
    "training.exams.regrading": "training.exams.services.results.regrading",
    "training.exams.run_hooks": "training.exams.registrations",
    "training.exams.schedule": "training.exams.registrations",
    "training.exams.scoring": "training.exams.services.rules.scoring",
    "training.exams.services.results.regrading:work": (
        "training.exams.services.results.regrading:regrade_batch"
    ),
    "training.exams.services.rules.closing:graded": (
        "training.exams.services.rules.closing:grade_tasks"
    ),
    "training.exams.services.rules.soundness:Standing": (
        "training.exams.services.rules.soundness:SlotStatus"
    ),
    "training.exams.services.rules.soundness:keep": (
        "training.exams.services.rules.soundness:require_sound"
    ),
    "training.exams.services.rules.soundness:standings": (
        "training.exams.services.rules.soundness:slot_statuses"
    ),
    "training.exams.services.rules.timing:beat": "training.exams.services.rules.timing:write_pulse",
    "training.exams.services.rules.timing:reschedule": (
        "training.exams.services.rules.rescheduling:reschedule"
    ),
    "training.exams.sitting": "training.exams.services.sitting",
    "training.exams.soundness": "training.exams.services.rules.soundness",
    "training.exams.startup": "training.exams.registrations",
    "training.exams.terms": "training.exams.services.rules.terms",
    "training.exams.timing": "training.exams.services.rules.timing",
    "training.exams.views.replies": "training.exams.views.common",
    "training.exchange": "training.formats",
    "training.exchange.aiken": "training.formats.aiken",
    "training.exchange.bank": "training.formats.bank",
    "training.exchange.draft": "training.formats.draft",
    "training.exchange.errors": "training.formats.errors",
    "training.exchange.formats": "training.formats.detection",
    "training.exchange.gift": "training.formats.gift",
    "training.exchange.gift.answers": "training.formats.gift.answers",
    "training.exchange.gift.reader": "training.formats.gift.reader",
    "training.exchange.gift.syntax": "training.formats.gift.syntax",
    "training.exchange.gift.writer": "training.formats.gift.writer",
    "training.exchange.marking": "training.formats.marking",
    "training.exchange.markup": "training.formats.markup",
    "training.exchange.moodle_xml": "training.formats.moodle_xml",
    "training.exchange.moodle_xml.names": "training.formats.moodle_xml.names",
    "training.exchange.moodle_xml.reader": "training.formats.moodle_xml.reader",
    "training.exchange.moodle_xml.texts": "training.formats.moodle_xml.texts",
    "training.exchange.moodle_xml.tree": "training.formats.moodle_xml.tree",
    "training.exchange.moodle_xml.writer": "training.formats.moodle_xml.writer",
    "training.exchange.numbers": "training.formats.numbers",
    "training.exchange.presenting": "training.formats.presenting",
    "training.exchange.questions": "training.formats.questions",
    "training.exchange.roster": "training.formats.roster",
    "training.exchange.roster_columns": "training.formats.roster_columns",
    "training.exchange.spreadsheets": "training.formats.spreadsheets",
    "training.exchange.tables": "training.formats.tables",
    "training.exchange.uploads": "training.formats.uploads",
    "training.itemstats": "training.grading.item_statistics",
    "training.playback.frames": "training.playback.services",
    "training.playback.services:film": "training.playback.services:record_film",
    "training.questions.access": "training.questions.permissions",
    "training.questions.amendments": "training.questions.services.amendments",
    "training.questions.answering": "training.questions.services.answering",
    "training.questions.api": "training.questions.api.views",
    "training.questions.api_urls": "training.questions.api.urls",
    "training.questions.bank": "training.questions.services.bank",
    "training.questions.categories": "training.questions.services.categories",
    "training.questions.generators": "training.questions.services.generators",
    "training.questions.generators.apparatus": "training.questions.services.generators.apparatus",
    "training.questions.generators.composing": "training.questions.services.generators.composing",
    "training.questions.generators.moments": "training.questions.services.generators.moments",
    "training.questions.generators.working": "training.questions.services.generators.working",
    "training.questions.nav": "training.questions.registrations",
    "training.questions.practicals": "training.questions.services.practicals",
    "training.questions.registrations:ENTRIES": "training.questions.registrations:MENU",
    "training.questions.run_hooks": "training.questions.registrations",
    "training.questions.services.amendments:working": (
        "training.questions.services.amendments:behaviour_of"
    ),
    "training.questions.services.answering:carry_over": (
        "training.questions.services.following:carry_over_respelled"
    ),
    "training.questions.services.transfer:placed": (
        "training.questions.services.transfer:items_with_paths"
    ),
    "training.questions.showing": "training.questions.services.showing",
    "training.questions.transfer": "training.questions.services.transfer",
    "training.runs.access": "training.runs.permissions",
    "training.runs.api": "training.runs.api.views",
    "training.runs.api.views:FindingSerializer": "training.runs.api.serializers:FindingSerializer",
    "training.runs.api.views:Plain": "training.runs.api.serializers:Plain",
    "training.runs.api_urls": "training.runs.api.urls",
    "training.runs.attendance": "training.runs.services.attendance",
    "training.runs.channels": "training.runs.services.turn.channels",
    "training.runs.choosing": "training.runs.views.choosing",
    "training.runs.clock": "training.runs.services.turn.clock",
    "training.runs.downloads": "training.runs.services.downloads",
    "training.runs.endpoints": "training.runs.views.json_routes",
    "training.runs.erasing": "training.runs.registrations",
    "training.runs.findings": "training.runs.services.findings",
    "training.runs.grades": "training.runs.services.grades",
    "training.runs.hooks:addon_context": "training.old_names:addon_context",
    "training.runs.hooks:ask": "training.old_names:ask",
    "training.runs.hooks:registered": "training.old_names:registered",
    "training.runs.log": "training.runs.services.turn.log",
    "training.runs.nav": "training.runs.registrations",
    "training.runs.operations": "training.runs.services.operations",
    "training.runs.registrations:ENTRIES": "training.runs.registrations:MENU",
    "training.runs.registrations:forget": "training.runs.registrations:delete_runs_of",
    "training.runs.schedule": "training.runs.registrations",
    "training.runs.seating": "training.runs.services.seating",
    "training.runs.services.attendance:call_the_roll": (
        "training.runs.services.attendance:check_attendance"
    ),
    "training.runs.services.turn.clock:wind": "training.runs.services.turn.clock:catch_up",
    "training.runs.starting": "training.runs.services.starting",
    "training.desk.services.comments:may_read": "training.desk.permissions:may_read_comments",
    "training.study.services.hints:may_go_back": "training.study.permissions:may_go_back",
    "training.runs.sql:Row": "project.db.sql:Row",
    "training.runs.statements": "training.runs.sql",
    "training.runs.states": "training.runs.services.turn.states",
    "training.runs.ticking": "training.runs.services.ticking",
    "training.runs.turns": "training.runs.services.turn.turns",
    "training.runs.views": "training.runs.views.pages",
    "training.runs.views.json_routes:moment": "training.runs.api.endpoints:parse_moment",
    "training.simulation.advice": "training.simulation.hints.advice",
    "training.simulation.arrivals": "training.simulation.movement.arrivals",
    "training.simulation.attribution": "training.simulation.steps.attribution",
    "training.simulation.automatic": "training.grading.model_runs",
    "training.simulation.bookings": "training.simulation.procedures.bookings",
    "training.simulation.closing": "training.simulation.undone_work",
    "training.simulation.delays": "training.simulation.movement.delays",
    "training.simulation.detours": "training.simulation.hints.detours",
    "training.simulation.directives:obey": "training.simulation.directives:apply_directive",
    "training.simulation.dispatch": "training.simulation.procedures.dispatch",
    "training.simulation.drills": "training.drills",
    "training.simulation.drills.checks": "training.drills.checks",
    "training.simulation.drills.errors": "training.drills.errors",
    "training.simulation.drills.heading": "training.drills.heading",
    "training.simulation.drills.pauses": "training.drills.pauses",
    "training.simulation.drills.running": "training.drills.running",
    "training.simulation.drills.shorthands": "training.drills.shorthands",
    "training.simulation.drills.stage": "training.drills.stage",
    "training.simulation.drills.statements": "training.drills.statements",
    "training.simulation.drills.writing": "training.drills.writing",
    "training.simulation.driving": "training.simulation.track.driving",
    "training.simulation.duties": "training.simulation.steps.duties",
    "training.simulation.halting": "training.simulation.track.driving",
    "training.simulation.hints.recovery:strays": (
        "training.simulation.hints.recovery:stray_controls"
    ),
    "training.simulation.hints.recovery:tidy": (
        "training.simulation.hints.recovery:next_tidying_move"
    ),
    "training.simulation.hints.recovery:towards": (
        "training.simulation.hints.recovery:first_move_towards"
    ),
    "training.simulation.hints.recovery:under_train": (
        "training.simulation.hints.recovery:disturbs_train"
    ),
    "training.simulation.hints.recovery:way_on": (
        "training.simulation.hints.recovery:find_way_round"
    ),
    "training.simulation.incidents": "training.simulation.movement.incidents",
    "training.simulation.itinerary": "training.simulation.procedures.itinerary",
    "training.simulation.jobs": "training.simulation.state.jobs",
    "training.simulation.motion": "training.simulation.state.motion",
    "training.simulation.occupation": "training.simulation.track.occupation",
    "training.simulation.procedures.bookings:resume": (
        "training.simulation.procedures.bookings:resume_booked_ways"
    ),
    "training.simulation.procedures.dispatch:is_ripe": (
        "training.simulation.procedures.dispatch:is_under_way_or_next"
    ),
    "training.simulation.procedures.itinerary:call": (
        "training.simulation.procedures.itinerary:record_halt"
    ),
    "training.simulation.procedures.itinerary:follow": (
        "training.simulation.procedures.itinerary:follow_head"
    ),
    "training.simulation.procedures.progress:SPRINGS_BACK": (
        "stations.interlocking.part_kinds:SPRINGS_BACK"
    ),
    "training.simulation.procedures.progress:miss": (
        "training.simulation.procedures.progress:mark_missed"
    ),
    "training.simulation.procedures.progress:note": (
        "training.simulation.procedures.progress:note_milestone"
    ),
    "training.simulation.procedures.progress:pass_settled": (
        "training.simulation.procedures.progress:skip_settled_steps"
    ),
    "training.simulation.procedures.progress:see_off": (
        "training.simulation.procedures.progress:conclude_jobs_of_gone_train"
    ),
    "training.simulation.procedures.progress:sweep": (
        "training.simulation.procedures.progress:forget_finished"
    ),
    "training.simulation.procedures.progress:turn_roles": (
        "training.simulation.procedures.progress:start_work_behind_train"
    ),
    "training.simulation.progress": "training.simulation.procedures.progress",
    "training.simulation.recovery": "training.simulation.hints.recovery",
    "training.simulation.requests": "training.simulation.steps.requests",
    "training.simulation.staff:review": "training.simulation.staff:schedule_steps",
    "training.simulation.staff:work": "training.simulation.staff:take_scheduled_step",
    "training.simulation.steps.attribution:credit_word": (
        "training.simulation.steps.attribution:credit_check_or_message"
    ),
    "training.simulation.steps.attribution:undo_detours": (
        "training.simulation.steps.attribution:reopen_undone_steps"
    ),
    "training.simulation.steps.requests:claim": (
        "training.simulation.steps.requests:credit_earlier_requests"
    ),
    "training.simulation.steps.requests:note": "training.simulation.steps.requests:note_request",
    "training.simulation.track.driving:binds": "training.simulation.track.driving:must_obey",
    "training.simulation.track.occupation:lift": (
        "training.simulation.track.occupation:take_off_track"
    ),
    "training.simulation.track.occupation:tread": (
        "training.simulation.track.occupation:load_treadles"
    ),
    "training.simulation.traffic": "training.simulation.movement.traffic",
    "training.simulation.trains": "training.simulation.state.trains",
    "training.simulation.world": "training.simulation.state.world",
    "training.study.coaching": "training.study.services.coaching",
    "training.study.coaching.dead_ends": "training.study.services.coaching.dead_ends",
    "training.study.coaching.emergencies": "training.study.services.coaching.emergencies",
    "training.study.coaching.failures": "training.study.services.coaching.failures",
    "training.study.coaching.lesson": "training.study.services.coaching.lesson",
    "training.study.coaching.model_run": "training.study.services.coaching.model_run",
    "training.study.coaching.reasons": "training.study.services.coaching.reasons",
    "training.study.coaching.tips": "training.study.services.coaching.tips",
    "training.study.debrief": "training.study.services.debrief",
    "training.study.hints": "training.study.services.hints",
    "training.study.mastery": "training.study.services.mastery",
    "training.study.nav": "training.study.registrations",
    "training.study.path": "training.study.services.path",
    "training.study.recall": "training.study.services.recall",
    "training.study.registrations:ENTRIES": "training.study.registrations:MENU",
    "training.study.registrations:for_pages": "training.study.registrations:make_recall_cards",
    "training.study.run_hooks": "training.study.registrations",
    "training.study.services.mastery:stands": "training.study.services.mastery:still_counts",
    "training.study.services.recall:Turn": "training.study.services.recall:DueCard",
    "training.study.starting": "training.study.services.starting",
    "training.study.warmup": "training.study.registrations",
}
