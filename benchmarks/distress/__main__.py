"""How often wording alone raises the right alert: `python -m benchmarks.distress`."""

import re
from pathlib import Path

from analyzer.protocols.load import load_pack
from analyzer.protocols.yamlfile import read_yaml
from analyzer.rules.examples import judge_text


def _as_recognised(text: str) -> str:
    return re.sub(r"[,.?!]", "", text.lower())


def _alerts(text: str) -> bool:
    alerts = judge_text(load_pack(), f"10:00:00 {text}").alerts
    return any(alert.kind != "unanswered" for alert in alerts)


def main() -> None:
    print("| Sentences | Alerted, as typed | In lower case, unpunctuated |")
    print("|---|---|---|")
    for kind, texts in read_yaml(Path(__file__).with_name("held_out.yaml")).data.items():
        typed, plain = sum(map(_alerts, texts)), sum(_alerts(_as_recognised(t)) for t in texts)
        print(f"| {len(texts)} {kind} | {typed} | {plain} |")


if __name__ == "__main__":
    main()
