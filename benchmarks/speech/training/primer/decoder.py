"""Whisper's decoder in PyTorch, with frozen weights: CTranslate2 has no gradients."""

import struct
from pathlib import Path
from typing import Any, BinaryIO

import torch
from torch import Tensor
from torch.nn import functional

PRECISION = torch.bfloat16

_LAYERS = 6
_HEADS = 8
_FLOAT16 = 4  # CTranslate2's number for the type


class Decoder:
    def __init__(self, folder: Path) -> None:
        with (folder / "model.bin").open("rb") as file:
            self._weights = _read_weights(file)

    def read(self, tokens: Tensor, frames: Tensor, extra: Tensor, log_counts: Tensor) -> Tensor:
        """The state after each token. Every row of the batch hears its frames, then `extra`.

        `log_counts` says how many times each of those is there: minus infinity for padding.
        """
        state = self._weights["embeddings/weight"][tokens].float()
        state = state + self._weights["position_encodings/encodings"][: tokens.shape[1]]
        mask = log_counts[:, None, None]
        for layer in range(_LAYERS):
            own, cross, ffn = (f"layer_{layer}/{n}" for n in ("self_attention", "attention", "ffn"))
            projected = self._linear(self._normed(state, own), own, 0)
            state = state + self._linear(_attend(*projected.chunk(3, -1), is_causal=True), own, 1)

            query = self._linear(self._normed(state, cross), cross, 0)
            shared = self._linear(extra, cross, 1).expand(len(frames), -1, -1)
            memory = torch.cat([self._linear(frames, cross, 1), shared], 1).chunk(2, -1)
            state = state + self._linear(_attend(query, *memory, attn_mask=mask), cross, 2)

            wide = functional.gelu(self._linear(self._normed(state, ffn), ffn, 0))
            state = state + self._linear(wide, ffn, 1)
        return state

    def log_probs(self, states: Tensor) -> Tensor:
        """Of the next token."""
        normed = self._normed(states, "").to(PRECISION)
        return (normed @ self._weights["embeddings/weight"].T).float().log_softmax(-1)

    def _linear(self, values: Tensor, block: str, number: int) -> Tensor:
        weight, bias = (self._weights[f"{block}/linear_{number}/{n}"] for n in ("weight", "bias"))
        return functional.linear(values.to(PRECISION), weight, bias)

    def _normed(self, state: Tensor, block: str) -> Tensor:
        name = f"{block}/layer_norm".lstrip("/")
        scale, shift = (self._weights[f"{name}/{n}"].float() for n in ("gamma", "beta"))
        return functional.layer_norm(state, scale.shape, scale, shift)


def _attend(*queries_keys_values: Tensor, **options: Any) -> Tensor:
    """At full precision, in which PyTorch's attention is the faster on a processor."""
    heads = (v.float().unflatten(-1, (_HEADS, -1)).transpose(1, 2) for v in queries_keys_values)
    return functional.scaled_dot_product_attention(*heads, **options).transpose(1, 2).flatten(2)


def _read_weights(file: BinaryIO) -> dict[str, Tensor]:
    """The decoder's part of a model in version 6 of CTranslate2's format."""

    def number(form: str) -> int:
        return int(struct.unpack(form, file.read(struct.calcsize(form)))[0])

    def text() -> str:
        return file.read(number("H"))[:-1].decode()

    _version, _kind, _revision = number("I"), text(), number("I")
    weights = {}
    for _ in range(number("I")):
        name, shape = text(), [number("I") for _ in range(number("B"))]
        kind, content = number("B"), file.read(number("I"))
        if kind == _FLOAT16 and name.startswith("decoder/"):
            values = torch.frombuffer(bytearray(content), dtype=torch.float16)
            weights[name.removeprefix("decoder/")] = values.reshape(shape).to(PRECISION)
    return weights
