"""A file that the user gave us, on disk or inside a ZIP archive."""

import hashlib
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from datetime import datetime, tzinfo
from functools import lru_cache
from pathlib import Path, PurePath, PurePosixPath
from typing import IO

from analyzer.errors import InputError


class NotTrafficError(InputError):
    """The file is sound, but is no recording or transcript. In a folder it is passed over."""


class NoAudioError(NotTrafficError):
    """A recorder's sidecar alone: a call was made, and we do not have it."""


@dataclass(frozen=True, slots=True)
class InputFile:
    """Members of an archive are read in place, so nothing is ever unpacked onto the disk."""

    path: Path
    member: str | None = None

    @property
    def place(self) -> PurePath:
        return self.path if self.member is None else PurePosixPath(self.member.replace("\\", "/"))

    @property
    def name(self) -> str:
        # A name in a foreign code page holds surrogates, which no store or terminal accepts.
        return self.place.name.encode(errors="replace").decode()

    @property
    def stem(self) -> str:
        return PurePosixPath(self.name).stem

    @property
    def suffix(self) -> str:
        return self.place.suffix.lower()

    @contextmanager
    def open(self) -> Iterator[IO[bytes]]:
        try:
            if self.member is None:
                with self.path.open("rb") as stream:
                    yield stream
            else:
                with open_archive(self.path).open(self.member) as stream:
                    yield stream
        except OSError as error:
            raise InputError(self.name, explain(error)) from error
        except (
            zipfile.BadZipFile,
            zlib.error,
            EOFError,
            NotImplementedError,
            UnicodeError,
        ) as error:
            raise InputError(self.name, f"is damaged inside {self.path.name}") from error

    def read(self, limit_bytes: int) -> bytes:
        with self.open() as stream:
            data = stream.read(limit_bytes + 1)
        if len(data) > limit_bytes:
            cause = f"is larger than the limit of {limit_bytes // 2**20} MB; split it"
            raise InputError(self.name, cause)
        return data

    def digest(self) -> str:
        digest = hashlib.sha256()
        with self.open() as stream:
            while block := stream.read(2**20):
                digest.update(block)
        return digest.hexdigest()

    def modified_at(self, zone: tzinfo) -> datetime:
        if self.member is not None:
            with suppress(ValueError):
                return datetime(
                    *open_archive(self.path).getinfo(self.member).date_time, tzinfo=zone
                )
        return datetime.fromtimestamp(max(0, self.path.stat().st_mtime), zone)


def open_archive(path: Path) -> zipfile.ZipFile:
    status = path.stat()
    return _open_archive(path, status.st_mtime_ns, status.st_size)


@lru_cache(maxsize=2)
def _open_archive(path: Path, modified_ns: int, size_bytes: int) -> zipfile.ZipFile:
    """Kept open, since reading the index again for each of 20,000 members would take hours."""
    return zipfile.ZipFile(path)


def explain(error: OSError) -> str:
    if isinstance(error, FileNotFoundError):
        return "no such file or folder"
    return f"cannot be read: {(error.strerror or str(error)).lower()}"


def natural_order(name: str) -> list[str]:
    """A sort key that puts "part 2" before "part 10"."""
    return [part.zfill(20) if part.isdigit() else part for part in re.split(r"(\d+)", name.lower())]
