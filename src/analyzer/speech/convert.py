"""Converts Whisper as OpenAI publishes it on the hub to a folder that faster-whisper can load.

CTranslate2's own converter needs PyTorch and Transformers, which are several times our size.
"""

import json
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
from ctranslate2.specs import WhisperSpec
from numpy.typing import NDArray
from safetensors.numpy import load_file

Weights = Mapping[str, NDArray[Any]]

# A token has a character for each byte. "Ġ" is a space, and "Ã" starts a letter such as é or ñ.
_LATIN = re.compile(r"(?:[!-~Ġ]|Ã.?)+")


def convert(source: Path, target: Path, *, latin_only: bool = False) -> None:
    """`latin_only` leaves out the tokens of other alphabets and of timestamps, a fifth of all.

    The decoder weighs every token for each one that it writes, so it is quicker with fewer. Those
    weights are also stored in the 8 bits that we run them in, which makes them quick to load.
    """
    config, generation, tokenizer = (
        json.loads((source / f"{name}.json").read_bytes())
        for name in ("config", "generation_config", "tokenizer")
    )
    tokens = _tokens(tokenizer)
    kept = [old for old, token in enumerate(tokens) if not latin_only or _is_needed(token)]
    new_ids = {old: new for new, old in enumerate(kept)}

    def renumbered(ids: list[int]) -> list[int]:
        return [new_ids[old] for old in ids if old in new_ids]

    spec = _spec(config, load_file(source / "model.safetensors"), kept)
    spec.register_vocabulary([tokens[old] for old in kept])
    spec.config.suppress_ids = renumbered(generation["suppress_tokens"])
    spec.config.suppress_ids_begin = renumbered(generation["begin_suppress_tokens"])
    spec.config.lang_ids = renumbered(sorted(generation["lang_to_id"].values()))
    spec.config.alignment_heads = generation["alignment_heads"]
    spec.validate()
    spec.optimize("int8" if latin_only else "float16")
    spec.save(str(target))
    if latin_only:
        tokenizer = _renumbered(tokenizer, new_ids)
    (target / "tokenizer.json").write_text(json.dumps(tokenizer))


def _tokens(tokenizer: dict[str, Any]) -> list[str]:
    ids = tokenizer["model"]["vocab"] | {t["content"]: t["id"] for t in tokenizer["added_tokens"]}
    return sorted(ids, key=ids.__getitem__)


def _is_needed(token: str) -> bool:
    """Single bytes stay, so that any text can still be spelled."""
    if token.startswith("<|"):
        return not token[2].isdigit()
    return len(token) <= 1 or bool(_LATIN.fullmatch(token))


def _renumbered(tokenizer: dict[str, Any], new_ids: Mapping[int, int]) -> dict[str, Any]:
    model = tokenizer["model"]
    vocab = {token: new_ids[old] for token, old in model["vocab"].items() if old in new_ids}
    merges = [m for m in model["merges"] if {*m.split(), m.replace(" ", "")} <= vocab.keys()]
    added = [t | {"id": new_ids[t["id"]]} for t in tokenizer["added_tokens"] if t["id"] in new_ids]
    return tokenizer | {
        "model": model | {"vocab": vocab, "merges": merges},
        "added_tokens": added,
        "post_processor": None,  # it holds the old ids, and faster-whisper does not use it
    }


def _spec(config: Mapping[str, int], weights: Weights, kept: list[int]) -> Any:
    spec = WhisperSpec(
        config["encoder_layers"],
        config["encoder_attention_heads"],
        config["decoder_layers"],
        config["decoder_attention_heads"],
    )
    for conv, name in ((spec.encoder.conv1, "conv1"), (spec.encoder.conv2, "conv2")):
        _set_linear(conv, weights, f"model.encoder.{name}")
        del conv.weight_scale  # or it is rounded to 8 bits, even for processors that run it whole
    spec.decoder.embeddings.weight = weights["model.decoder.embed_tokens.weight"][kept]
    spec.decoder.projection.weight = spec.decoder.embeddings.weight
    for stack, name in ((spec.encoder, "model.encoder"), (spec.decoder, "model.decoder")):
        stack.position_encodings.encodings = weights[f"{name}.embed_positions.weight"]
        _set_norm(stack.layer_norm, weights, f"{name}.layer_norm")
        for number, layer in enumerate(stack.layer):
            _set_layer(layer, weights, f"{name}.layers.{number}")
    return spec


def _set_layer(layer: Any, weights: Weights, name: str) -> None:
    _set_attention(layer.self_attention, weights, f"{name}.self_attn", ["q", "k", "v"], ["out"])
    if hasattr(layer, "attention"):
        _set_attention(layer.attention, weights, f"{name}.encoder_attn", ["q"], ["k", "v"], ["out"])
    _set_norm(layer.ffn.layer_norm, weights, f"{name}.final_layer_norm")
    _set_linear(layer.ffn.linear_0, weights, f"{name}.fc1")
    _set_linear(layer.ffn.linear_1, weights, f"{name}.fc2")


def _set_attention(attention: Any, weights: Weights, name: str, *fused: list[str]) -> None:
    _set_norm(attention.layer_norm, weights, f"{name}_layer_norm")
    for linear, parts in zip(attention.linear, fused, strict=True):
        _set_linear(linear, weights, *(f"{name}.{part}_proj" for part in parts))


def _set_linear(linear: Any, weights: Weights, *names: str) -> None:
    """Several names are fused into one matrix. An attention's keys have no bias."""
    matrices = [weights[f"{name}.weight"] for name in names]
    no_bias = np.zeros(len(matrices[0]), matrices[0].dtype)
    linear.weight = np.concatenate(matrices)
    linear.bias = np.concatenate([weights.get(f"{name}.bias", no_bias) for name in names])


def _set_norm(norm: Any, weights: Weights, name: str) -> None:
    norm.gamma, norm.beta = weights[f"{name}.weight"], weights[f"{name}.bias"]
