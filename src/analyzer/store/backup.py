"""Backups: one ZIP file with the store as an SQLite database, and the user's own files."""

import shutil
import tempfile
import time
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import closing, contextmanager
from datetime import datetime
from pathlib import Path

from analyzer.errors import ConfigError, InputError, StoreError
from analyzer.folders import data_folder
from analyzer.store.copy import copy_store, is_empty
from analyzer.store.database import Store, sqlite_url
from analyzer.store.live_status import load_status

_DATABASE = "radio.db"
_OWN = ("protocols", "drills", "listen.yaml", "oidc.toml")  # in the data folder


def back_up(store: Store, path: Path) -> int:
    """Write a backup, while others go on writing. Returns the number of transmissions."""
    if path.is_dir():
        raise ConfigError(f"{path}: is a folder; name a file, such as {path / 'backup.zip'}")
    if path.exists():
        raise ConfigError(f"{path}: exists already; choose a new name for the backup")
    # Beside the target, so that the file takes its name only once it is whole.
    with _scratch(path.absolute().parent, path) as scratch:
        with closing(Store(sqlite_url(scratch / _DATABASE))) as snapshot:
            count = copy_store(store, snapshot)
        draft = scratch / "backup.zip"
        draft.touch(mode=0o600)
        with zipfile.ZipFile(draft, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
            archive.write(scratch / _DATABASE, _DATABASE, compresslevel=1)
            for file in _own_files(data_folder()):
                archive.write(data_folder() / file, file)
        draft.replace(path)
    return count


def restore(store: Store, path: Path, *, replace: bool = False) -> tuple[int, Path | None]:
    """Put a backup in place of the store.

    Returns the number of transmissions, and the backup made of what was there before.
    """
    with store.read() as db:
        listener = load_status(db)
    if listener and listener.is_running(time.time()):
        raise ConfigError(f"{store.name}: a listener is using this store; stop it first")
    occupied = not is_empty(store) or bool(_own_files(data_folder()))
    if occupied and not replace:
        raise ConfigError(f"{data_folder()}: holds data already; --replace sets that aside first")
    with _scratch(data_folder(), data_folder()) as scratch:
        _unpack(path, scratch)
        with closing(_open_snapshot(path, scratch / _DATABASE)) as snapshot:
            set_aside = None
            if occupied:
                stamp = f"{datetime.now().astimezone():%Y%m%d-%H%M%S-%f}"
                set_aside = data_folder("backups") / f"before-restore-{stamp}.zip"
                back_up(store, set_aside)
            count = copy_store(snapshot, store, replace=True)
        for file in _own_files(scratch):
            (scratch / file).chmod(0o600)
            (scratch / file).replace(data_folder(*file.parts[:-1]) / file.name)
    return count, set_aside


def _own_files(folder: Path) -> list[Path]:
    """The packs, drills and settings in a data folder, relative to it."""
    found = (path for name in _OWN for path in (folder / name, *folder.glob(f"{name}/**/*")))
    return sorted(path.relative_to(folder) for path in found if path.is_file())


def _unpack(path: Path, scratch: Path) -> None:
    """Unpack what a backup may hold, and nothing else."""
    try:
        archive = zipfile.ZipFile(path)
    except zipfile.BadZipFile as error:
        raise InputError(str(path), "not a radio-analyzer backup") from error
    except OSError as error:
        raise InputError(str(path), error.strerror or "cannot be read") from error
    with archive:
        if _DATABASE not in archive.namelist():
            raise InputError(str(path), "not a radio-analyzer backup")
        wanted = [
            member
            for member in archive.infolist()
            if member.filename == _DATABASE or member.filename.partition("/")[0] in _OWN
        ]
        if sum(member.file_size for member in wanted) > shutil.disk_usage(scratch).free:
            raise InputError(str(path), "there is not enough disk space to unpack it")
        try:
            archive.extractall(scratch, wanted)  # which drops ".." and drives from the names
        except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError) as error:
            raise InputError(str(path), "the backup is damaged") from error


def _open_snapshot(path: Path, database: Path) -> Store:
    """Opening it migrates a backup that an earlier release made."""
    try:
        return Store(sqlite_url(database))
    except StoreError as error:
        raise InputError(str(path), str(error).removeprefix(f"{database}: ")) from error


@contextmanager
def _scratch(parent: Path, named: Path) -> Iterator[Path]:
    try:
        with tempfile.TemporaryDirectory(dir=parent, prefix=".radio-analyzer-") as folder:
            yield Path(folder)
    except OSError as error:
        raise StoreError(f"{named}: {error.strerror}") from error
