format: 1
title: General
description: >
  Common incident-command practice, for a department with no pack of its own. It has no local
  wording and no ban on codes, and every limit in it is our default.

rules:
  call-order:
    description: A call-up names both parties. Either order will do, as agencies differ.
    checks:
      - check: wording
        on: call_up and not urgent and not during_mayday
        forbid: anonymous
        fault: The call-up did not say who was calling.
        fine: The call-up named both parties.
  call-answered: on
  read-back:
    description: The receiver repeats the key points of an order. A bare "copy" is not enough.
    checks:
      - check: wording
        on:
          - reply and repeats
          - reply and bare and to_an_order and not during_mayday and not during_emergency
        forbid: bare
        fault: The order was acknowledged but not repeated back.
        fine: The message was repeated back.
  read-back-mismatch: on
  page-ack-time: {our_default: the 3 min limit}
  response-time: {our_default: the 6 min limit}
  size-up: on
  command-established: on
  mayday-wording: on
  mayday-ack: on
  mayday-report: on
  mayday-silence: on
  mayday-rit: on
  mayday-par: on
  mayday-cleared: on
