"""A sound card's microphone or line input."""

from dataclasses import dataclass
from queue import Empty, SimpleQueue
from typing import Any

from analyzer.errors import ConfigError
from analyzer.sources.live.sink import STALL_S, FeedError, Sink

_BLOCK_S = 0.1


@dataclass(frozen=True, slots=True)
class Device:
    number: int
    name: str
    rate_hz: int
    is_default: bool


def list_devices() -> list[Device]:
    sounddevice = _sounddevice()
    default = sounddevice.default.device[0]
    return [
        Device(number, each["name"], round(each["default_samplerate"]), number == default)
        for number, each in enumerate(sounddevice.query_devices())
        if each["max_input_channels"]
    ]


def find_device(wanted: str) -> Device:
    """The input with this number or name, or part of a name; the default one for ""."""
    devices = list_devices()
    if not wanted:
        matches = [each for each in devices if each.is_default]
    else:
        exact = [each for each in devices if wanted in (str(each.number), each.name)]
        partly = [each for each in devices if wanted.casefold() in each.name.casefold()]
        matches = exact if exact or wanted.isdigit() else partly
    # Windows lists one card several times, once for each of its audio interfaces.
    if len({each.name for each in matches}) == 1:
        return matches[0]
    problem = "matches several sound inputs" if matches else "no such sound input"
    written = f"device:{wanted}" if wanted else "device"
    raise ConfigError(f"{written}: {problem}; `radio-analyzer devices` lists them")


@dataclass(frozen=True)
class DeviceSource:
    device: Device
    delay_s: float = 2.0

    @property
    def name(self) -> str:
        return self.device.name

    def run(self, sink: Sink) -> None:
        sounddevice = _sounddevice()
        # The card's buffer is short, so its callback must never wait for the store.
        blocks: SimpleQueue[bytes] = SimpleQueue()
        try:
            with sounddevice.RawInputStream(
                samplerate=self.device.rate_hz,
                blocksize=round(self.device.rate_hz * _BLOCK_S),
                device=self.device.number,
                channels=1,
                dtype="int16",
                callback=lambda block, *_: blocks.put(bytes(block)),
            ):
                line = sink.open_line(self.device.rate_hz)
                while not sink.stopping.is_set():
                    line.push(blocks.get(timeout=STALL_S))
                    sink.up()
        except Empty:
            raise FeedError("the sound card stopped sending audio") from None
        except sounddevice.PortAudioError as error:
            raise FeedError(str(error.args[0])) from error


def _sounddevice() -> Any:
    try:
        import sounddevice
    except OSError as error:
        raise ConfigError("Sound cards need PortAudio: sudo apt install libportaudio2") from error
    return sounddevice
