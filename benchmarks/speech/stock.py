"""faster-whisper as it comes, with the same weights, for comparison."""

from faster_whisper import BatchedInferencePipeline, WhisperModel

from analyzer.records import Samples
from analyzer.speech.model import default_model_folder


class Stock:
    def __init__(self, threads: int = 0) -> None:
        folder = str(default_model_folder())
        self._model = WhisperModel(folder, "cpu", compute_type="int8", cpu_threads=threads)

    def transcribe(self, samples: Samples) -> str:
        segments, _ = self._model.transcribe(samples, language="en")
        return "".join(segment.text for segment in segments)

    def transcribe_batched(self, samples: Samples) -> list[str]:
        pipeline = BatchedInferencePipeline(self._model)
        segments, _ = pipeline.transcribe(samples, language="en", beam_size=1)
        return [segment.text for segment in segments]
