"""Fits the primer, so that Whisper writes with it as it would with the long prompt and the ending.

That teacher's choices are most of the target. They keep the primer from learning much about
synthetic voices, and the true text makes up the rest.
"""

import random
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor
from torch.nn.utils.rnn import pad_sequence

from analyzer.records import Hints
from analyzer.speech import prompts, windows
from analyzer.speech.whisper import Whisper
from benchmarks.speech.training.primer.decoder import Decoder
from benchmarks.speech.training.primer.lessons import Lesson
from benchmarks.speech.training.primer.sentences import all_types

_FRAMES = 100
_BATCH = 8
_EPOCHS = 5
_LEARNING_RATE = 0.15
_TRUE_SHARE = 0.4
_CHOICES = 24  # of the teacher's, for each token
_END_OF_TEXT = 50257


@dataclass(frozen=True, slots=True)
class Exercise:
    frames: Tensor
    start: list[int]
    text: list[int]


@dataclass(frozen=True, slots=True)
class Target:
    """A row for each token of the text, and one for its end."""

    tokens: Tensor
    shares: Tensor


def fit(whisper: Whisper, decoder: Decoder, lessons: Sequence[Lesson]) -> NDArray[np.float16]:
    rng = random.Random(0)
    ending = torch.from_numpy(np.load(windows.ENDING)).float()
    taught, exercises = zip(*(_exercises(whisper, lesson, rng) for lesson in lessons), strict=True)
    targets: dict[int, Target] = {}
    for batch in _batches(taught, rng):
        answers = _targets(decoder, [taught[n] for n in batch], ending)
        targets.update(zip(batch, answers, strict=True))

    primer = ending[np.linspace(0, len(ending) - 1, _FRAMES).round()].requires_grad_()
    optimizer = torch.optim.Adam([primer])
    batches = [batch for _ in range(_EPOCHS) for batch in _batches(exercises, rng)]
    schedule = torch.optim.lr_scheduler.OneCycleLR(
        optimizer, _LEARNING_RATE, len(batches), pct_start=0.05
    )
    for batch in batches:
        log_probs = _log_probs(decoder, [exercises[n] for n in batch], primer, windows.filling)
        tokens = torch.cat([targets[n].tokens for n in batch])
        shares = torch.cat([targets[n].shares for n in batch])
        optimizer.zero_grad()
        (-(log_probs.gather(1, tokens) * shares).sum(1).mean()).backward()
        torch.nn.utils.clip_grad_norm_([primer], 0.1)
        optimizer.step()
        schedule.step()
    return np.asarray(primer.detach().numpy(), np.float16)


def _exercises(whisper: Whisper, lesson: Lesson, rng: random.Random) -> tuple[Exercise, Exercise]:
    """The teacher's and the pupil's."""
    said = lesson.sentence
    kinds = [kind for kind in all_types() if kind in said.text or rng.random() < 0.1]
    roster = tuple(f"{kind} 1" for kind in kinds) if rng.random() < 0.3 else ()
    hints = Hints((said.centre, *said.towns), all_types(), roster)
    spotted = "Mayday" in said.text and rng.random() < 0.9
    # Other numbers each time, so that the primer favours none.
    long = re.sub(
        r"(?<= )\d+(?=[,.])",
        lambda _: str(rng.randint(1, rng.choice((9, 9, 99, 99, 499)))),
        prompts.decoding_prompt(hints, spotted),
    )
    frames, text = torch.from_numpy(lesson.frames), whisper.tokens(f" {said.text}")
    return (
        Exercise(frames, whisper.start(long), text),
        Exercise(frames, whisper.start(prompts.primed_prompt(hints, spotted)), text),
    )


def _targets(decoder: Decoder, batch: list[Exercise], ending: Tensor) -> Iterator[Target]:
    chances, choices = _log_probs(decoder, batch, ending, lambda _: 0).exp().topk(_CHOICES)
    truth = torch.tensor([[token] for each in batch for token in (*each.text, _END_OF_TEXT)])
    shares = (1 - _TRUE_SHARE) * chances / chances.sum(1, keepdim=True)
    shares = torch.nn.functional.pad(shares, (0, 1), value=_TRUE_SHARE)
    sizes = [len(each.text) + 1 for each in batch]
    return map(Target, torch.cat([choices, truth], 1).split(sizes), shares.split(sizes))


def _log_probs(
    decoder: Decoder, batch: list[Exercise], extra: Tensor, filling: Callable[[int], int]
) -> Tensor:
    """For each token of each text, and each text's end."""
    tokens = pad_sequence([torch.tensor(each.start + each.text) for each in batch], True)
    frames = pad_sequence([each.frames for each in batch], True)
    counts = torch.ones(len(batch), frames.shape[1] + len(extra))
    wanted = torch.zeros_like(tokens, dtype=torch.bool)
    for row, each in enumerate(batch):
        counts[row, len(each.frames) : frames.shape[1]] = 0
        counts[row, -1] += filling(len(each.frames))
        wanted[row, len(each.start) - 1 : len(each.start) + len(each.text)] = True
    return decoder.log_probs(decoder.read(tokens, frames, extra, counts.log())[wanted])


def _batches(exercises: Sequence[Exercise], rng: random.Random) -> list[list[int]]:
    """Of about one size each, so that little is padding."""
    sizes = [(len(each.frames) + 8 * len(each.start)) * rng.uniform(0.9, 1.1) for each in exercises]
    ordered = np.argsort(sizes).tolist()
    batches = [ordered[at : at + _BATCH] for at in range(0, len(ordered), _BATCH)]
    return rng.sample(batches, len(batches))
