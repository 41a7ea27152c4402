"""The properties, the dangers and the standing assumptions in words."""

from stations.interlocking.text import Text

PROPERTIES = {
    "conflict": Text(
        "Er worden nooit twee strijdige of tegengestelde bewegingen tegelijk toegelaten, "
        "ook niet op enkelspoor",
        "No two conflicting or opposing movements are signalled at once, single lines included",
    ),
    "points": Text(
        "De wissels achter een veilig sein liggen goed en worden vastgehouden",
        "The points beyond a cleared signal lie right and are held",
    ),
    "route-lock": Text(
        "Wissels met een rijwegvasthouding lopen niet om voordat de trein eraf is",
        "Points that have a route lock cannot move before the train has cleared them",
    ),
    "bridge": Text(
        "Geen sein en geen trein gaat over een brug die open is of open kan",
        "No signal and no train leads over a bridge that is open or can be opened",
    ),
    "barriers": Text(
        "Overwegbomen zijn dicht voor een trein, en automatische zijn in werking",
        "Barriers are closed for a train, and automatic ones have been set off",
    ),
    "block": Text(
        "Er wordt geen tweede trein tot een blok of een bezet spoor toegelaten",
        "No second train is admitted to a block section or an occupied track",
    ),
    "distant": Text(
        "Geen voorsein toont veilig terwijl zijn hoofdsein op onveilig staat",
        "No distant shows clear while its main signal is at stop",
    ),
}

DANGERS = {
    "astray": Text(
        "{part} staat niet op onveilig, terwijl de wissels erachter verkeerd of los liggen",
        "{part} is off while the points beyond it lie wrong or are not secured",
    ),
    "over derailer": Text(
        "{signal} staat niet op onveilig, terwijl {part} erachter op het spoor of los ligt",
        "{signal} is off while {part} beyond it is on the rail or not secured",
    ),
    "dead end": Text(
        "{part} stuurt een trein naar het stootblok van spoorstuk ‘{piece}’, dat geen spoornaam "
        "heeft. Is het een zijspoor, geef het dan een naam met ‘track’",
        "{part} sends a train to the buffer stop of piece ‘{piece}’, which has no track name. "
        "If it is a siding, name it with ‘track’",
    ),
    "false distant": Text(
        "{part} toont veilig terwijl zijn hoofdsein op onveilig staat",
        "{part} shows clear while its main signal is at stop",
    ),
    "broken": Text(
        "het toestel houdt deze belofte niet: {promise}",
        "the apparatus does not keep this promise: {promise}",
    ),
    "moved": Text(
        "{part} loopt om terwijl {signal} een trein erover toelaat",
        "{part} moves while {signal} lets a train over it",
    ),
    "over open": Text(
        "{signal} laat een trein toe terwijl {part} niet gesloten is",
        "{signal} lets a train in while {part} is not closed",
    ),
    "opened": Text(
        "{part} gaat open terwijl {signal} een trein erover toelaat",
        "{part} opens while {signal} lets a train over it",
    ),
    "both": Text(
        "{signal} en {other} laten tegelijk een trein toe op hetzelfde spoor",
        "{signal} and {other} each let a train onto the same track at once",
    ),
    "thrown": Text(
        "{part} loopt om terwijl trein {train} er nog niet voorbij is",
        "{part} moves before train {train} has cleared it",
    ),
    "open to train": Text(
        "{part} is niet gesloten terwijl trein {train} er nog over moet",
        "{part} is not closed while train {train} has yet to clear it",
    ),
    "occupied": Text(
        "{signal} laat een tweede trein toe terwijl trein {train} nog in de weg is",
        "{signal} admits a second train while train {train} is still in the way",
    ),
    "oncoming": Text(
        "{signal} laat een trein toe tegen trein {train} in",
        "{signal} lets a train in against train {train}",
    ),
}

STANDING = (
    Text(
        "Het toestel is niet gestoord, en geen trein krijgt opdracht een onveilig sein voorbij te "
        "rijden.",
        "Nothing in the apparatus has failed, and no train is ordered past a signal at stop.",
    ),
    Text(
        "Treinen zijn 30 tot 200 m lang, rijden zo langzaam als ze willen, zetten niet terug en "
        "stoppen voor elk onveilig sein. Een sein dat achter een trein veilig blijft, geldt niet "
        "voor de volgende.",
        "Trains are 30 to 200 m long, run as slowly as they like, do not set back and stop at "
        "every signal at stop. A signal that stays clear behind one train is not taken by the "
        "next.",
    ),
    Text(
        "Wie op zicht rijdt, wacht tot de weg vrij is. Een trein wordt alleen gevormd of keert "
        "alleen op een vrij spoor waarheen geen sein veilig staat.",
        "A driver on sight waits until the way is free. A train is formed or changes ends only on "
        "a free track that no signal leads into.",
    ),
)
NOT_COVERED = (
    Text(
        "Storingen, verbroken zegels en opdrachten om een onveilig sein voorbij te rijden.",
        "Failures, broken seals, and orders to pass a signal at stop.",
    ),
    Text(
        "Tijden: of een overweg lang genoeg waarschuwt, en of een tijdslot lang genoeg duurt.",
        "Times: whether a crossing warns for long enough, and whether a time release is long "
        "enough.",
    ),
    Text(
        "Snelheden en remwegen, en of het beeld van een lichtsein bij het volgende sein past.",
        "Speeds and braking distances, and whether a light signal's aspect suits the next signal.",
    ),
    Text(
        "Treinen die doorschieten, terugzetten, breken of weglopen. Flankbeveiliging en "
        "doorschietlengte worden vermeld, niet geëist.",
        "Trains that overrun, set back, part or run away. Flank protection and overlaps are "
        "listed, not demanded.",
    ),
    Text(
        "Rangeren zonder sein, op zicht een bezet spoor oprijden, het omleggen van handwissels en "
        "het profiel bij wissels.",
        "Shunting without a signal, running on sight into an occupied track, the throwing of hand "
        "points, and clearance at points.",
    ),
    Text(
        "Of een trein op het spoor komt waarvoor hij bestemd is, en of het verkeer kan vastlopen.",
        "Whether a train gets to the track that it is meant for, and whether traffic can deadlock.",
    ),
)
NEVER = Text("Deze fout wordt niet gemaakt: {breach}", "This mistake is not made: {breach}")
AT_POSTS = Text("{breach} (bij {posts})", "{breach} (at {posts})")

PROVED = Text(
    "Bewezen: in geen bereikbare toestand doet zich een van de {count} gevaren voor",
    "Proved: none of the {count} dangers arises in any reachable state",
)
PROVED_WITH_STAFF = Text(
    "Bewezen, zolang het personeel zich aan de regels houdt: van de {count} gevallen garandeert "
    "het toestel er {apparatus}, en berusten er {staff} op het personeel",
    "Proved, as long as the staff keep to the rules: of {count} cases the apparatus guarantees "
    "{apparatus}, and {staff} rest on the staff",
)
NEVER_BINDS = Text(
    "Onbeslist: deze belofte zegt niets, want de toestand waarin zij geldt komt nooit voor. Kijk "
    "‘after’ en ‘while’ na: {promise}",
    "Undecided: this promise says nothing, because the state in which it binds never comes about. "
    "Check its ‘after’ and ‘while’: {promise}",
)
NO_TRAINS = Text(
    "Onbeslist: er kan geen trein rijden, dus er is niets aangetoond",
    "Undecided: no train can run, so nothing has been shown",
)
UNSAFE = Text("Onveilig: {danger}", "Unsafe: {danger}")
UNDECIDED = Text(
    "Onbeslist: het bewijs is niet afgekomen, omdat de tijd op was of het emplacement te groot",
    "Undecided: the proof was not finished, because time ran out or the layout is too large",
)
NEVER_CLEARS = Text("{signal} kan nooit veilig komen", "{signal} can never be cleared")
NEVER_SET = Text(
    "de rijweg voor ‘{title}’ kan nooit worden ingesteld",
    "the route for ‘{title}’ can never be set",
)
NEEDLESS = Text(
    "Het bewijs kan zonder deze aanname: {rule}", "The proof can do without this assumption: {rule}"
)
NEEDLESS_PART = Text(
    "Het bewijs kan zonder {part} in deze aanname: {rule}",
    "The proof can do without {part} in this assumption: {rule}",
)
NO_ENTRY = Text("Er komt geen trein uit {boundary}.", "No train enters from {boundary}.")
ONE_WAY = Text(
    "Uit {boundary} komt geen trein over het spoor bij knooppunt ‘{node}’.",
    "No train enters from {boundary} by the line at node ‘{node}’.",
)
UNREACHED = Text("Geen trein bereikt {signal}.", "No train reaches {signal}.")
OFF_TRACK = Text(
    "Geen trein bereikt {signal}: het staat niet langs het spoor.",
    "No train reaches {signal}: it does not stand on the track.",
)
ROUTE = Text("{signal} naar {end}", "{signal} to {end}")
ROUTE_FROM = Text("{signal}, van {origin} naar {end}", "{signal}, from {origin} to {end}")
ROUTE_VIA = Text.same("{route} ({lies})")
DIAMOND = Text("de kruising met ‘{piece}’", "the diamond with ‘{piece}’")
FLANK_SIGNAL = Text(
    "flankbeveiliging bij {place}: {signal} op onveilig",
    "flank protection at {place}: {signal} at stop",
)
FLANK_POINTS = Text(
    "flankbeveiliging bij {place}: {part} in de stand {lie}",
    "flank protection at {place}: {part} lying {lie}",
)
FLANK_DERAILER = Text(
    "flankbeveiliging bij {place}: {part} op het spoor",
    "flank protection at {place}: {part} on the rail",
)
FLANK_OPEN = Text(
    "flankbeveiliging bij {place} tegen voertuigen van {origin}",
    "flank protection at {place} against vehicles from {origin}",
)
FLANK_SHARED = Text(
    "flankbeveiliging bij {place} tegen voertuigen van {origin}, dat hetzelfde sein heeft",
    "flank protection at {place} against vehicles from {origin}, which shares the signal",
)
OVERLAP = Text(
    "doorschietlengte: geen andere rijweg in de {metres} m voorbij {signal}",
    "overlap: no other route within {metres} m beyond {signal}",
)


def place_text(place: str) -> Text:
    return Text(place.replace("track ", "spoor ", 1), place)
