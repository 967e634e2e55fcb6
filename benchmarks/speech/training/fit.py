"""Fits the classifier of analyzer.speech.classifier."""

import random
import re
from collections.abc import Iterator

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor, nn
from torch.nn import functional

from analyzer.speech.classifier import DILATIONS, PHRASES
from benchmarks.speech.training.corpus import Example, Span

_WIDTH = 96
_BATCH = 16
_SOUNDS = "abdefhijklmnoprstuvwzæðŋɐɑɔəɚɛɜɡɪɹɾʃʊʌʒʔθᵻ"  # noqa: RUF001 - IPA


class Network(nn.Module):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__()
        self.narrow = nn.Linear(512, _WIDTH)
        self.layers = nn.ModuleList(
            nn.Conv1d(_WIDTH, _WIDTH, 3, padding=gap, dilation=gap) for gap in DILATIONS
        )
        self.phrases = nn.Linear(_WIDTH, len(PHRASES))
        nn.init.constant_(self.phrases.bias, -5)
        # Used in training only: having to name every sound keeps the early layers phonetic,
        # and that is what carries over from synthetic voices to people.
        self.sounds = nn.Linear(_WIDTH, 1 + len(_SOUNDS))

    def forward(self, pairs: Tensor) -> tuple[Tensor, Tensor]:
        hidden = self.narrow(pairs).mT
        stages = []
        for layer in self.layers:
            hidden = hidden + layer(functional.dropout1d(hidden, 0.1)).relu()
            stages.append(hidden.mT)
        return self.phrases(stages[-1]), self.sounds(stages[1])


def fit(examples: list[Example], epochs: int) -> dict[str, NDArray[np.float16]]:
    torch.manual_seed(0)
    torch.set_flush_denormal(True)
    rng = random.Random(0)
    network = Network()
    optimizer = torch.optim.AdamW(network.parameters(), weight_decay=0.1)
    steps = epochs * -(-len(examples) // _BATCH)
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimizer, 3e-3, steps, pct_start=0.1)
    for epoch in range(epochs):
        losses = []
        for batch in _batches(examples, rng):
            loss = _loss(network, batch, rng)
            optimizer.zero_grad()
            loss.backward()
            nn.utils.clip_grad_norm_(network.parameters(), 2)
            optimizer.step()
            schedule.step()
            losses.append(loss.item())
        print(f"epoch {epoch + 1}: loss {np.mean(losses):.3f}", flush=True)
    weights = network.state_dict()
    return {name: weights[name].half().numpy() for name in weights if "sounds" not in name}


def _batches(examples: list[Example], rng: random.Random) -> Iterator[list[Example]]:
    ordered = sorted(examples, key=lambda example: len(example.frames) * rng.uniform(0.9, 1.1))
    starts = range(0, len(ordered), _BATCH)
    return (ordered[start : start + _BATCH] for start in rng.sample(starts, len(starts)))


def _loss(network: Network, batch: list[Example], rng: random.Random) -> Tensor:
    # People draw a mayday out, or gabble it, far more than the synthetic voices do.
    steps_per_frame = rng.uniform(0.4, 0.75)
    inputs = [_disturbed(example, steps_per_frame) for example in batch]
    lengths = [len(steps) for steps in inputs]
    odds, sounds = network(nn.utils.rnn.pad_sequence(inputs, batch_first=True))
    said = [[n for span in example.spans for n in _phrases(span)] for example in batch]
    spelled = [
        [1 + _SOUNDS.index(s) for span in example.spans for s in span.phonemes if s in _SOUNDS]
        for example in batch
    ]
    return (
        _peak_loss(odds, batch, steps_per_frame)
        + 0.3 * _ctc(functional.pad(odds, (1, 0)), said, lengths)
        + 0.05 * _ctc(sounds, spelled, lengths)
    ) / sum(len(example.spans) for example in batch)


def _disturbed(example: Example, steps_per_frame: float) -> Tensor:
    frames = torch.from_numpy(example.frames)
    count = round(len(frames) * steps_per_frame)
    left = (torch.arange(count) / steps_per_frame).long().clamp(max=len(frames) - 2)
    steps = frames.index_select(0, left).add_(frames.index_select(0, left + 1)).float().div_(2)
    steps.mul_(functional.dropout(torch.ones(512), 0.15)).mul_(torch.rand(count, 1) > 0.04)
    return steps.add_(0.25 * torch.randn(512))


def _phrases(span: Span) -> list[int]:
    """A label for each time that the fragment says its phrase, so each saying gets a peak."""
    if span.fragment.phrase is None:
        return []
    count = len(re.findall("may ?day", span.fragment.take.text)) or 1
    return [1 + PHRASES.index(span.fragment.phrase)] * count


def _peak_loss(odds: Tensor, batch: list[Example], steps_per_frame: float) -> Tensor:
    """Each fragment's highest step must say whether the fragment holds the phrase."""
    spans = [(row, span) for row, example in enumerate(batch) for span in example.spans]
    edges = torch.tensor([(span.start, span.end) for _, span in spans]) * steps_per_frame
    steps = torch.arange(odds.shape[1])
    outside = (steps < edges[:, :1]) | (steps >= edges[:, 1:])
    peaks = odds[[row for row, _ in spans]].masked_fill(outside[..., None], -30).amax(1)
    truth = torch.tensor([[span.fragment.phrase == p for p in PHRASES] for _, span in spans])
    return functional.binary_cross_entropy_with_logits(peaks, truth.float(), reduction="sum")


def _ctc(logits: Tensor, labels: list[list[int]], lengths: list[int]) -> Tensor:
    return functional.ctc_loss(
        logits.log_softmax(-1).transpose(0, 1),
        torch.tensor([label for row in labels for label in row], dtype=torch.long),
        lengths,
        [len(row) for row in labels],
        reduction="sum",
        zero_infinity=True,
    )
