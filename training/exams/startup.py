from training.exams.services.setting.ready_made import load_all


def prepare() -> None:
    load_all()
