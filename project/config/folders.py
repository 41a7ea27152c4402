"""Where an installation keeps its files. Importing this creates nothing."""

import errno
import hashlib
import os
import secrets
import socket
import stat
import tempfile
from pathlib import Path

from django.core.exceptions import ImproperlyConfigured

PACKAGE = Path(__file__).resolve().parents[1]
INSTALLED = (PACKAGE / "bundled").is_dir()
ASSETS = PACKAGE / "bundled" if INSTALLED else PACKAGE.parent

_LONGEST_SOCKET_PATH = 100


def data() -> Path:
    """The folder of the embedded database and the generated secret."""
    if chosen := os.environ.get("SEINHUIS_DATA"):
        return Path(chosen).expanduser().resolve()
    if INSTALLED:
        return Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local/share") / "seinhuis"
    return PACKAGE.parent / "data"


def prepare_data() -> None:
    """Make the data folder and its secret, unless they exist."""
    secret = data() / "secret"
    try:
        data().mkdir(mode=0o700, parents=True, exist_ok=True)
        if not secret.exists() and not os.environ.get("SEINHUIS_SECRET"):
            _create_once(secret, secrets.token_urlsafe(50))
    except OSError as error:
        raise ImproperlyConfigured(
            f"the data folder {data()} cannot be written ({error.strerror}). "
            "Set SEINHUIS_DATA to a folder that can."
        ) from error


def secret_key() -> str:
    """The installation's secret, or a throwaway one for commands that run without data."""
    if chosen := os.environ.get("SEINHUIS_SECRET"):
        return chosen
    try:
        return (data() / "secret").read_text().strip()
    except (FileNotFoundError, NotADirectoryError):
        return secrets.token_urlsafe(50)


def broker_socket() -> Path:
    """The embedded broker's socket: with the data, unless no socket can be there."""
    path = data() / "broker.sock"
    if len(os.fsencode(path)) <= _LONGEST_SOCKET_PATH and _plain(path) and _can_bind(path):
        return path
    return private_temporary() / f"{fingerprint(str(path))}.sock"


def private_temporary() -> Path:
    """A temporary folder that only this system user can enter."""
    path = Path(tempfile.gettempdir()) / f"seinhuis-{os.getuid()}"
    path.mkdir(mode=0o700, exist_ok=True)
    found = path.lstat()
    if not stat.S_ISDIR(found.st_mode) or found.st_uid != os.getuid() or found.st_mode & 0o077:
        raise ImproperlyConfigured(f"{path} is not a private folder of this user. Remove it.")
    return path


def fingerprint(text: str) -> str:
    return hashlib.sha256(os.fsencode(text)).hexdigest()[:12]


def _plain(path: Path) -> bool:
    """Whether the path can stand in a broker URL, which Celery does not unquote consistently."""
    return path.as_uri() == f"file://{path}"


def _can_bind(path: Path) -> bool:
    """Whether the file system takes sockets. A Windows drive under WSL does not."""
    if os.path.exists(path) and path.is_socket():
        return True
    trial = path.with_name(f".{secrets.token_hex(5)}")
    try:
        with socket.socket(socket.AF_UNIX) as probe:
            probe.bind(str(trial))
    except OSError as error:
        # These pass, and all processes of an installation must come to the same answer.
        return error.errno in (errno.ENOENT, errno.ENOTDIR, errno.ENOSPC, errno.EDQUOT)
    trial.unlink()
    return True


def _create_once(path: Path, text: str) -> None:
    """Create a file unless it exists.

    Of processes that start together one wins. Neither they nor a power cut leave half a file.
    """
    with tempfile.NamedTemporaryFile("w", dir=path.parent) as draft:
        draft.write(text)
        draft.flush()
        os.fsync(draft.fileno())
        try:
            os.link(draft.name, path)
        except FileExistsError:
            return
