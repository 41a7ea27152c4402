from dataclasses import replace

from stations.interlocking import fingerprint
from stations.interlocking.compiler.station import compile_station
from stations.interlocking.library import find_folder
from stations.interlocking.model import Var


def westwoud(file="apparatus.yaml", old="", new=""):
    folder = find_folder("westwoud")
    files = folder.files(folder.edition())
    assert old in files[file]
    return compile_station(files | {file: files[file].replace(old, new, 1)})


def test_other_words_leave_the_digest_as_it_is():
    reworded = westwoud(old="Counts as a stroke", new="Stands for a stroke")
    assert fingerprint.of_station(reworded) == fingerprint.of_station(westwoud())


def test_a_variable_that_no_file_mentions_changes_the_digest():
    model = westwoud().model
    extra = Var(len(model.vars), "extra", "T.handel.1", ("off", "on"))
    grown = replace(model, vars=(*model.vars, extra), initial=(*model.initial, 0))
    assert fingerprint.of_model(grown) != fingerprint.of_model(model)


def test_another_step_changes_the_stations_digest_but_not_the_models():
    plain, shorter = westwoud(), westwoud("procedures.yaml", "      - do: T announce Hks\n", "")
    assert fingerprint.of_model(shorter.model) == fingerprint.of_model(plain.model)
    assert fingerprint.of_station(shorter) != fingerprint.of_station(plain)
