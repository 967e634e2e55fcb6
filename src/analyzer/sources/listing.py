"""Walking folders and archives, and gathering the files that belong to one call."""

import os
import zipfile
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path, PurePath

from analyzer.errors import InputError
from analyzer.sources.files import InputFile, explain, natural_order, open_archive
from analyzer.sources.media import MEDIA_SUFFIXES
from analyzer.sources.recorders import trunk_recorder

MAX_ARCHIVE_FILES = 500_000
MAX_ARCHIVE_BYTES = 256 * 2**30
# Recorded silence packs a thousandfold, so the ratio alone proves nothing about a small archive.
_ANY_RATIO_BYTES = 4 * 2**30
_MAX_RATIO = 100
_BEST_FIRST = (".wav", ".flac", ".m4a", ".mp3")
_LONGEST_CALL_S = 300


@dataclass(frozen=True, slots=True)
class Candidate:
    """A file to read, with its poorer copies to fall back on."""

    copies: tuple[InputFile, ...]
    sidecar: InputFile | None = None
    named: bool = False  # by the user, as against found in a folder or an archive


def list_candidates(path: Path) -> Iterator[Candidate | InputError]:
    try:
        if path.is_dir():
            yield from _walk(path)
        elif not path.is_file():
            path.stat()
            yield InputError(InputFile(path).name, "is not a file or a folder")
        elif path.suffix.lower() == ".zip":
            yield from _unzip(path)
        else:
            yield _with_siblings(path)
    except OSError as error:
        yield InputError(InputFile(path).name or str(path), explain(error))


def _walk(top: Path) -> Iterator[Candidate | InputError]:
    faults: list[OSError] = []
    for folder, subfolders, names in os.walk(top, onerror=faults.append):
        subfolders[:] = sorted(filter(_visible, subfolders), key=natural_order)
        paths = [Path(folder, name) for name in names if _visible(name)]
        # A pipe or a device would block for ever; a broken link is left to fail with its reason.
        yield from _gather(InputFile(path) for path in paths if path.is_file() or not path.exists())
        for path in sorted(paths):
            if path.suffix.lower() == ".zip" and path.is_file():
                yield from _unzip(path)
    for fault in faults:
        yield InputError(InputFile(Path(fault.filename)).name, explain(fault))


def _unzip(path: Path) -> Iterator[Candidate | InputError]:
    source = InputFile(path).name
    try:
        members = [member for member in open_archive(path).infolist() if not member.is_dir()]
        packed_bytes = path.stat().st_size
    except (zipfile.BadZipFile, NotImplementedError, ValueError, IndexError, OSError):
        yield InputError(source, "is not a ZIP archive, or is damaged")
        return
    if cause := _refusal(members, packed_bytes):
        yield InputError(source, cause)
        return
    folders: dict[PurePath, list[InputFile]] = defaultdict(list)
    for member in members:
        file = InputFile(path, member.filename)
        if file.suffix == ".zip":
            yield InputError(file.name, f"is an archive inside {source}; unpack that first")
        elif all(_visible(part) or part == ".." for part in file.place.parts):
            folders[file.place.parent].append(file)
    for folder in sorted(folders, key=lambda folder: natural_order(str(folder))):
        yield from _gather(folders[folder])


def _refusal(members: list[zipfile.ZipInfo], packed_bytes: int) -> str | None:
    size_bytes = sum(member.file_size for member in members)
    if len(members) > MAX_ARCHIVE_FILES:
        return f"holds more than the limit of {MAX_ARCHIVE_FILES:,} files"
    if size_bytes > min(MAX_ARCHIVE_BYTES, max(_ANY_RATIO_BYTES, _MAX_RATIO * packed_bytes)):
        return f"would expand to {size_bytes / 2**30:,.0f} GB, over the limit; unpack it first"
    if any(member.flag_bits & 1 for member in members):
        return "has a password; unpack it first"
    if any(m.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for m in members):
        return "is packed by an unusual method; unpack it first"
    return None


def _visible(name: str) -> bool:
    system = name.startswith((".", "~$", "$RECYCLE", "__MACOSX", "System Volume Information"))
    return not system and not trunk_recorder.is_working_file(name)


def _gather(files: Iterable[InputFile]) -> Iterator[Candidate]:
    by_stem: dict[str, list[InputFile]] = defaultdict(list)
    for file in files:
        by_stem[file.stem].append(file)
    for stem in sorted(by_stem.keys() - _pieces_of_calls(by_stem), key=natural_order):
        group = sorted(by_stem[stem], key=_quality)
        media = [file for file in group if file.suffix in MEDIA_SUFFIXES]
        sidecar = next((file for file in group if file.suffix == ".json"), None)
        if media and (sidecar or trunk_recorder.NAME.match(stem)):
            yield Candidate(tuple(media), sidecar)
        else:
            # Text under a recording's own name is its script or an earlier transcription.
            yield from (Candidate((file,)) for file in media or group)


def _pieces_of_calls(by_stem: dict[str, list[InputFile]]) -> set[str]:
    """trunk-recorder can keep each key-up's own WAV beside the call that it joined them into."""
    matches = [match for stem in by_stem if (match := trunk_recorder.NAME.fullmatch(stem))]
    calls = {(m["talkgroup"], int(m["epoch"][:10])) for m in matches if m["call"]}
    return {
        match[0]
        for match in matches
        if calls
        and not match["call"]
        and [file.suffix for file in by_stem[match[0]]] == [".wav"]
        and any(
            (match["talkgroup"], int(match["epoch"][:10]) - ago_s) in calls
            for ago_s in range(_LONGEST_CALL_S)
        )
    }


def _with_siblings(path: Path) -> Candidate:
    """Naming any file of a recorder's call names the call."""
    file, sidecar = InputFile(path), InputFile(path.with_suffix(".json"))
    has_sidecar = sidecar.path.is_file()
    is_call = trunk_recorder.NAME.match(file.stem) or (has_sidecar and _is_sidecar(sidecar))
    if not is_call or file.suffix not in (*_BEST_FIRST, ".json"):
        return Candidate((file,), sidecar if is_call and has_sidecar else None, named=True)
    siblings = [InputFile(path.with_suffix(suffix)) for suffix in _BEST_FIRST]
    copies = tuple(sibling for sibling in siblings if sibling.path.is_file())
    return Candidate(copies or (file,), sidecar if has_sidecar else None, named=True)


def _is_sidecar(file: InputFile) -> bool:
    try:
        return trunk_recorder.read_sidecar(file) is not None
    except InputError:
        return False


def _quality(file: InputFile) -> tuple[int, str]:
    known = file.suffix in _BEST_FIRST
    return _BEST_FIRST.index(file.suffix) if known else len(_BEST_FIRST), file.name
