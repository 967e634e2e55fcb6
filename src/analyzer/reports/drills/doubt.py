"""How much of what a trainee said the recogniser may have got wrong."""

import math
from collections.abc import Collection
from itertools import groupby

from analyzer.parsing.phrases import Span
from analyzer.parsing.scan import function_words
from analyzer.reports.drills.utterances import Utterance

_SURE = 0.8
_WORDS_A_STEP = 3
_WORDS_PER_S = 2.5
_SLOWEST_WORDS_PER_S = 1.0  # fewer than this, and the recogniser has dropped some


def hidden_steps(utterance: Utterance, explained: Collection[Span]) -> int:
    """How many steps could lie in its poorly heard words, apart from those that met a step."""
    heard, tokens = utterance.heard, utterance.message.scan.tokens
    speech, duration_s = heard.speech, heard.end_s - heard.start_s
    sparse = speech.words and len(speech.words) < _SLOWEST_WORDS_PER_S * (duration_s - 3)
    if speech.unintelligible or speech.doubtful or (sparse and not heard.tones):
        return math.ceil(max(len(tokens), _WORDS_PER_S * duration_s) / _WORDS_A_STEP)
    used = {index for span in explained for index in range(*span)}
    unsure = [token.confidence < _SURE and index not in used for index, token in enumerate(tokens)]
    runs = [
        list(run) for doubted, run in groupby(range(len(tokens)), unsure.__getitem__) if doubted
    ]
    return sum(
        math.ceil(len(run) / _WORDS_A_STEP)
        for run in runs
        if len(run) > 1 or tokens[run[0]].text not in function_words()
    )
