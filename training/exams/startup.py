from training.exams.ready_made import load_all


def prepare() -> None:
    load_all()
