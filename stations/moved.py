"""Where earlier releases' modules and names are now. See `project.compatibility.old_paths`."""

MOVED = {
    "stations.editing.articles": "stations.editing.services.articles",
    "stations.editing.changing": "stations.editing.services.changing",
    "stations.editing.checking": "stations.editing.services.checking",
    "stations.editing.contents": "stations.editing.services.contents",
    "stations.editing.merging": "stations.editing.services.merging",
    "stations.editing.packing": "stations.editing.services.packing",
    "stations.editing.publishing": "stations.editing.services.publishing",
    "stations.editing.schedule": "stations.editing.registrations",
    "stations.editing.splicing": "stations.editing.services.splicing",
    "stations.editing.starting": "stations.editing.services.starting",
    "stations.editing.submitting": "stations.editing.services.submitting",
    "stations.editing.trials": "stations.editing.services.trials",
    "stations.editing.unpacking": "stations.editing.services.unpacking",
    "stations.editions": "stations.services.editions",
    "stations.history": "stations.services.history",
    "stations.interlocking.assumptions": "stations.interlocking.compiler.assumptions",
    "stations.interlocking.blocks": "stations.interlocking.compiler.blocks",
    "stations.interlocking.builder": "stations.interlocking.building.builder",
    "stations.interlocking.building.builder:spec_of": "stations.interlocking.parts:spec_of",
    "stations.interlocking.commands": "stations.interlocking.procedures.commands",
    "stations.interlocking.compiler": "stations.interlocking.compiler.station",
    "stations.interlocking.compiler.procedures:BLANK": (
        "stations.interlocking.compiler.columns:BLANK"
    ),
    "stations.interlocking.compiler.procedures:M": "stations.interlocking.compiler.columns:M",
    "stations.interlocking.compiler.assumptions:Assumed": "stations.interlocking.station:Assumed",
    "stations.interlocking.compiler.nx.setting:waiting": (
        "stations.interlocking.compiler.nx.setting:awaiting_exit"
    ),
    "stations.interlocking.compiler.steps:find_mast": (
        "stations.interlocking.track.places:find_mast"
    ),
    "stations.interlocking.compiler.steps:find_place": (
        "stations.interlocking.track.places:find_place"
    ),
    "stations.interlocking.compiler.steps:find_places": (
        "stations.interlocking.track.places:find_places"
    ),
    "stations.interlocking.compiler.steps:milestone": (
        "stations.interlocking.procedures.milestones:milestone"
    ),
    "stations.interlocking.compiler.track:STANDING_ENTRY_METRES": (
        "stations.interlocking.track.graph:STANDING_ENTRY_METRES"
    ),
    "stations.interlocking.decoding": "stations.interlocking.schema.decoding",
    "stations.interlocking.kinds": "stations.interlocking.apparatus",
    "stations.interlocking.kinds.buttons": "stations.interlocking.apparatus.buttons",
    "stations.interlocking.kinds.frame": "stations.interlocking.apparatus.frame",
    "stations.interlocking.kinds.indicators": "stations.interlocking.apparatus.indicators",
    "stations.interlocking.kinds.outdoors": "stations.interlocking.apparatus.outdoors",
    "stations.interlocking.kinds.spers": "stations.interlocking.apparatus.spers",
    "stations.interlocking.kinds.windows": "stations.interlocking.apparatus.windows",
    "stations.interlocking.locking": "stations.interlocking.building.locking",
    "stations.interlocking.nx": "stations.interlocking.compiler.nx",
    "stations.interlocking.nx.compiling": "stations.interlocking.compiler.nx.compiling",
    "stations.interlocking.nx.crossings": "stations.interlocking.compiler.nx.crossings",
    "stations.interlocking.nx.declaring": "stations.interlocking.compiler.nx.declaring",
    "stations.interlocking.nx.holding": "stations.interlocking.compiler.nx.holding",
    "stations.interlocking.nx.panel": "stations.interlocking.track.routes",
    "stations.interlocking.nx.points": "stations.interlocking.compiler.nx.points",
    "stations.interlocking.nx.releases": "stations.interlocking.compiler.nx.releases",
    "stations.interlocking.nx.requests": "stations.interlocking.track.route_requests",
    "stations.interlocking.nx.routes": "stations.interlocking.compiler.nx.routes",
    "stations.interlocking.nx.setting": "stations.interlocking.compiler.nx.setting",
    "stations.interlocking.nx.signals": "stations.interlocking.compiler.nx.signals",
    "stations.interlocking.planner": "stations.interlocking.procedures.planner",
    "stations.interlocking.procedures": "stations.interlocking.procedures.procedure",
    "stations.interlocking.procedures.commands:Command": (
        "stations.interlocking.procedures.commands:ParsedCommand"
    ),
    "stations.interlocking.proof": "stations.proof",
    "stations.interlocking.proof.aftermath": "stations.proof.search.wrong_moves",
    "stations.interlocking.proof.circuit": "stations.proof.invariants.sat",
    "stations.interlocking.proof.clockwork": "stations.proof.search.timed_runs",
    "stations.interlocking.proof.dangers": "stations.proof.system.dangers",
    "stations.interlocking.proof.discipline": "stations.proof.system.hand_moves",
    "stations.interlocking.proof.encoding": "stations.proof.invariants.encoding",
    "stations.interlocking.proof.focus": "stations.proof.invariants.local_solver",
    "stations.interlocking.proof.hunting": "stations.proof.search.backward",
    "stations.interlocking.proof.induction": "stations.proof.invariants.ic3",
    "stations.interlocking.proof.limits": "stations.proof.limits",
    "stations.interlocking.proof.moves": "stations.proof.system.moves",
    "stations.interlocking.proof.mutation": "stations.proof.mutation",
    "stations.interlocking.proof.notes": "stations.proof.system.history_variables",
    "stations.interlocking.proof.pacing": "stations.proof.counterexample.train_halts",
    "stations.interlocking.proof.pairs": "stations.proof.invariants.binary",
    "stations.interlocking.proof.prover": "stations.proof.search.prover",
    "stations.interlocking.proof.realism": "stations.proof.search.realistic_runs",
    "stations.interlocking.proof.records": "stations.proof.records",
    "stations.interlocking.proof.report": "stations.proof.report",
    "stations.interlocking.proof.resting": "stations.proof.invariants.at_rest",
    "stations.interlocking.proof.running": "stations.proof.system.train_moves",
    "stations.interlocking.proof.scouting": "stations.proof.search.quick",
    "stations.interlocking.proof.settling": "stations.proof.invariants.next_state",
    "stations.interlocking.proof.shortening": "stations.proof.counterexample.shortening",
    "stations.interlocking.proof.signalling": "stations.proof.system.signals",
    "stations.interlocking.proof.slicing": "stations.proof.search.slicing",
    "stations.interlocking.proof.staging": "stations.proof.counterexample.choosing",
    "stations.interlocking.proof.stalling": "stations.proof.counterexample.timer_holds",
    "stations.interlocking.proof.story": "stations.proof.counterexample.drill",
    "stations.interlocking.proof.system": "stations.proof.system.transitions",
    "stations.interlocking.proof.traces": "stations.proof.search.traces",
    "stations.interlocking.proof.trains": "stations.proof.system.occupation",
    "stations.interlocking.proof.trips": "stations.proof.counterexample.bookings",
    "stations.interlocking.proof.usefulness": "stations.proof.coverage.unsettable_routes",
    "stations.interlocking.proof.verifying": "stations.proof.verifying",
    "stations.interlocking.proof.ways": "stations.proof.system.ways",
    "stations.interlocking.proof.wording": "stations.proof.wording",
    "stations.interlocking.reading": "stations.interlocking.schema.documents",
    "stations.interlocking.sequencing": "stations.interlocking.compiler.procedures",
    "stations.interlocking.station:Station": "stations.interlocking.station:CompiledStation",
    "stations.interlocking.steps": "stations.interlocking.compiler.steps",
    "stations.interlocking.surveying": "stations.interlocking.compiler.track",
    "stations.interlocking.track": "stations.interlocking.track.graph",
    "stations.loading": "stations.services.loading",
    "stations.proof.counterexample.choosing:Staging": (
        "stations.proof.counterexample.choosing:ChosenRun"
    ),
    "stations.proof.counterexample.choosing:staged": (
        "stations.proof.counterexample.choosing:choose_run"
    ),
    "stations.proof.counterexample.drill:CounterexampleWriter.told": (
        "stations.proof.counterexample.drill:CounterexampleWriter.write"
    ),
    "stations.proof.counterexample.drill:Story": (
        "stations.proof.counterexample.drill:CounterexampleWriter"
    ),
    "stations.proof.counterexample.shortening:pruned": (
        "stations.proof.counterexample.shortening:without_needless_moves"
    ),
    "stations.proof.counterexample.shortening:unturned": (
        "stations.proof.counterexample.shortening:without_needless_turns"
    ),
    "stations.proof.counterexample.train_halts:Pacing": (
        "stations.proof.counterexample.train_halts:TrainHalts"
    ),
    "stations.proof.invariants.at_rest:Resting": "stations.proof.invariants.at_rest:RulesAtRest",
    "stations.proof.invariants.at_rest:RulesAtRest.caused": (
        "stations.proof.invariants.at_rest:RulesAtRest.strengthened_condition"
    ),
    "stations.proof.invariants.at_rest:RulesAtRest.spelled_out": (
        "stations.proof.invariants.at_rest:RulesAtRest.strengthened_guard"
    ),
    "stations.proof.invariants.at_rest:effective": (
        "stations.proof.invariants.at_rest:made_exclusive"
    ),
    "stations.proof.invariants.binary:Pairs": "stations.proof.invariants.binary:BinaryInvariants",
    "stations.proof.invariants.ic3:IC3.way": "stations.proof.invariants.ic3:IC3.find_run",
    "stations.proof.invariants.ic3:Induction": "stations.proof.invariants.ic3:IC3",
    "stations.proof.invariants.local_solver:Focus": (
        "stations.proof.invariants.local_solver:LocalSolver"
    ),
    "stations.proof.invariants.local_solver:LocalSolver.meet": (
        "stations.proof.invariants.local_solver:LocalSolver.add_variable"
    ),
    "stations.proof.search.backward:Hunt": "stations.proof.search.backward:BackwardSearch",
    "stations.proof.search.prover:Prover.acted": (
        "stations.proof.search.prover:Prover.find_realistic_run"
    ),
    "stations.proof.search.prover:Prover.adopt": "stations.proof.search.prover:Prover.adopt_lemmas",
    "stations.proof.search.prover:Prover.confirmed": "stations.proof.search.prover:Prover.confirm",
    "stations.proof.search.prover:Prover.meeting": (
        "stations.proof.search.prover:Prover.danger_wire"
    ),
    "stations.proof.search.prover:Prover.trace": (
        "stations.proof.search.prover:Prover.find_counterexample"
    ),
    "stations.proof.search.prover:Prover.way_to": "stations.proof.search.prover:Prover.find_run_to",
    "stations.proof.search.quick:QuickSearch.corners": (
        "stations.proof.search.quick:QuickSearch.slices"
    ),
    "stations.proof.search.quick:QuickSearch.followed": (
        "stations.proof.search.quick:QuickSearch.find_after_wrong_move"
    ),
    "stations.proof.search.quick:QuickSearch.hunted": (
        "stations.proof.search.quick:QuickSearch.find_counterexample"
    ),
    "stations.proof.search.quick:Scout": "stations.proof.search.quick:QuickSearch",
    "stations.proof.search.realistic_runs:Realism": (
        "stations.proof.search.realistic_runs:RealisticRules"
    ),
    "stations.proof.search.realistic_runs:RealisticRules.acted_out": (
        "stations.proof.search.realistic_runs:RealisticRules.act_out"
    ),
    "stations.proof.search.realistic_runs:RealisticRules.sooner": (
        "stations.proof.search.realistic_runs:RealisticRules.timers_before"
    ),
    "stations.proof.search.slicing:around": "stations.proof.search.slicing:slice_around",
    "stations.proof.search.timed_runs:Clockwork": "stations.proof.search.timed_runs:Clock",
    "stations.proof.search.timed_runs:Met": "stations.proof.search.timed_runs:DangerMet",
    "stations.proof.search.traces:traced": "stations.proof.search.traces:run_to_danger",
    "stations.proof.search.wrong_moves:Aftermath": (
        "stations.proof.search.wrong_moves:WrongMoveSearch"
    ),
    "stations.proof.search.wrong_moves:WrongMoveSearch.of": (
        "stations.proof.search.wrong_moves:WrongMoveSearch.find_counterexample"
    ),
    "stations.proof.system.dangers:Survey": "stations.proof.system.dangers:DangerFinder",
    "stations.proof.system.hand_moves:called": (
        "stations.proof.system.hand_moves:clearing_condition"
    ),
    "stations.proof.system.hand_moves:rules_kept": (
        "stations.proof.system.hand_moves:assumed_guards"
    ),
    "stations.proof.system.history_variables:HistoryVariables.noted": (
        "stations.proof.system.history_variables:HistoryVariables.with_notes"
    ),
    "stations.proof.system.history_variables:Notes": (
        "stations.proof.system.history_variables:HistoryVariables"
    ),
    "stations.proof.system.moves:Doing": "stations.proof.system.moves:MoveKind",
    "stations.proof.system.train_moves:Running": "stations.proof.system.train_moves:TrainMoves",
    "stations.proof.system.transitions:System.timed": (
        "stations.proof.system.transitions:System.timer_target"
    ),
    "stations.proof.system.transitions:build": "stations.proof.system.transitions:build_system",
    "stations.proof.system.transitions:met": "stations.proof.system.transitions:first_danger_met",
    "stations.proof.system.transitions:relevant": (
        "stations.proof.system.transitions:relevant_variables"
    ),
    "stations.proof.coverage.unsettable_routes:never_set": (
        "stations.proof.coverage.unsettable_routes:find_unsettable_routes"
    ),
    "stations.proofs": "stations.services.proofs",
    "stations.reader.access": "stations.reader.permissions",
    "stations.reader.edition_views": "stations.reader.views.edition",
    "stations.reader.finding": "stations.reader.views.addresses",
    "stations.reader.history_views": "stations.reader.views.history",
    "stations.reader.nav": "stations.reader.registrations",
    "stations.reader.registrations:ENTRIES": "stations.reader.registrations:MENU",
    "stations.reader.searching": "stations.reader.services",
    "stations.reader.views": "stations.reader.views.general",
    "stations.registrations:for_pages": "stations.reader.registrations:index_and_draw_editions",
    "stations.registrations:for_trains": "stations.registrations:compile_editions",
    "stations.registrations:prepare": "stations.registrations:load_stations",
    "stations.signing": "stations.services.signing",
    "stations.startup": "stations.registrations",
    "stations.warmup": "stations.registrations",
}
