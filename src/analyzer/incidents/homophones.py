"""Tells "two" from "to" in a call-up, by which units are known to be on the air."""

from dataclasses import replace

from analyzer.incidents.board import Board
from analyzer.parsing.callups import CallUp
from analyzer.parsing.message import Message


def with_known_caller(message: Message, board: Board) -> Message:
    """Mends "Engine 22 Command" and "Engine to Command", written for "Engine 2 to Command"."""
    call = message.call
    if call is None or call.first.kind != "unit" or not call.second.is_control:
        return message
    heard = call.first
    if call.link == "none" and heard.number and heard.number[1:].endswith("2"):
        number = heard.number[:-1]
    elif call.link == "to" and heard.number is None:
        number = "2"
    else:
        return message
    name = f"{heard.name.removesuffix(heard.number or '').strip()} {number}".strip()
    meant = replace(heard, name=name, number=number, guessed=True)
    if message.scan.cased or board.is_expected(heard) or not board.is_expected(meant):
        return message
    return replace(
        message,
        parties=tuple(meant if party is heard else party for party in message.parties),
        lead=meant,
        call=CallUp(meant, "to", call.second, supposed=call.link != "to"),
    )
