format: 1
title: Rock County, Wisconsin
description: Communications Center policy M2, Mutual Aid Box Alarm System (as proposed in March 2010).
not_checked:
  - Departments that were notified by telephone (E.4.f). A finding says only that no call was heard on the radio.
  - The weather. The longer limit applies for two hours after severe weather is announced on the radio.
  - Whether the departments read out match the box card (E.3.b, E.4.g to i).
  - That an evacuation was repeated on every frequency in use (E.7.e).
  - CAD records, alarm forms and calls to the duty officer (C1, E.3.d, E.5).

dispatch: Dispatch
call_order: caller_first
communities: [Beloit, Brodhead, City of Beloit, Clinton, Edgerton, Evansville, Footville, Janesville, Lakeside, Milton, Orfordville, South Beloit, Town of Beloit, Turtle, Whitewater]

channels:
  IFERN: {use: mutual_aid, also: [IFERN1, MABAS, Mutual Aid]}
  Paging: {use: dispatch, also: [Dispatch, Main, Rock Fire]}
  Fireground: {use: fireground, also: [Red, White, Blue]}

phrases:
  dispatch_word:
    - (mabas|mavis|maybus|mabus)? division (104|1 0 4|10 4)
    - rock county (dispatch|communications)?

reports:
  box-request:
    department: [unit, community, self_named]
    box number: box_number
    alarm level: alarm_level
    nature: nature
    location: [place, same_place]
    staging area: staging_area
  box-alarm:
    call to all locals: all_locals
    department: [unit, community]
    alarm level: alarm_level
    box number: box_number
    nature: [nature, drill]
    location: place
    staging area: staging_area
    departments due: due
    channel to acknowledge on: acknowledge_on
  strike-out:
    call to all locals: all_locals
    department: [unit, community]
    box number: box_number
    authority: authority

rules:
  page-ack-time:
    description: A department that is due acknowledges within the limit, or within 10 minutes in severe weather.
    section: E.4.f
    limit: 5 min
    checks:
      - {check: deadline, after: paged, expect: page_acknowledged, unless: cancelled, same: assignment, limit_when: {during_severe_weather: 10 min}, what: acknowledgement of the page, done: Acknowledged}
  page-follow-up:
    title: Dispatch follows up a silent page
    description: Dispatch notifies a department that has not acknowledged by the limit, or by 10 minutes in severe weather.
    severity: major
    section: E.4.f
    limit: 5 min
    our_default: the 30 s of grace
    checks:
      - {check: deadline, after: paged, expect: called_again, unless: [page_acknowledged, cancelled], same: assignment, limit_when: {during_severe_weather: 10 min}, grace: 30 s, from_end: yes, duty_of: dispatch, what: call to the silent department, done: Called again}
  request-contents:
    title: Contents of a box alarm request
    description: A request for a box alarm gives the department, box number, level, nature, location and staging area.
    severity: minor
    section: E.3.a
    limit: 1 min
    our_default: the 1 min in which the request may be completed
    checks:
      - {check: contents, on: request and box_alarm and not strike_out and not box_incident, also: transmission and not from_dispatch, report: box-request, what: box alarm request}
  box-alarm-script:
    title: Box alarm script
    description: A box alarm and its striking out are announced with every part of the script, and each announcement for a drill says that it is one.
    severity: minor
    section: E.2, E.4, E.6
    checks:
      - {check: contents, on: page and box_alarm and not repeat, report: box-alarm, what: box alarm announcement}
      - {check: contents, on: transmission and strike_out and from_dispatch and not copy and not repeats, report: strike-out, what: strike-out announcement}
      - {check: wording, on: page and drill_incident, require: drill, fault: The announcement did not say that it was for a drill., fine: The announcement said that it was for a drill.}
  scheduled-test:
    title: Monthly MABAS test
    description: The division tests its alerting receivers at 10:07 on the third Wednesday of the month.
    severity: minor
    section: E.1.c
    limit: 10 min
    our_default: the 10 min allowed either side
    checks:
      - {check: schedule, at: "10:07", weekday: wednesday, week: 3, expect: test, duty_of: dispatch, what: monthly MABAS test}
  benchmark-timer:
    description: On a box alarm, Dispatch tells Command the elapsed time 10, 20 and 30 minutes after the first arrival or the request, then at every limit.
    section: E.4.m
    checks:
      - check: recurring
        after: [on_scene and first, alarm and not box_incident, page and box_alarm and first]
        only_once: transmission and box_incident
        expect: time_check
        until: [under_control, command_ended, incident_ended, transmission and strike_out, transmission and no_more_timers]
        same: incident
        marks: [10 min, 20 min, 30 min]
        grace: 2 min
        duty_of: dispatch
        what: time check
  channel-use:
    title: Box alarms on IFERN
    description: A box alarm is announced and acknowledged on IFERN. It may also be repeated on the paging channel.
    severity: minor
    section: E.1.b, E.4
    checks:
      - check: wording
        on:
          - page and box_alarm and not repeat and channel_known
          - page_acknowledged and box_incident and channel_known and not from_dispatch
        require: on_mutual_aid
        fault: This box alarm traffic belongs on IFERN.
        fine: The box alarm traffic was on IFERN.
  mayday-wording:
    title: Mayday kept for a responder in trouble
    description: '"Mayday" is the term for a responder who is trapped, injured or buried, and for nothing else. Other dangers are "emergency traffic".'
    section: E.7.a
    checks:
      - check: wording
        on: [mayday_reported and crew_harmed, mayday_reported and hazard]
        require: crew_harmed
        fault: '"Mayday" was used with no responder trapped, injured or buried.'
        fine: '"Mayday" was used for a responder in trouble.'
      - check: wording
        on: distress
        forbid: distress
        fault: A responder in trouble did not say "mayday".
        fine: '"Mayday" was used.'
  mayday-ack: {section: E.7}
  mayday-silence: {section: E.7.c}
  mayday-cleared: {section: E.7.d}
  emergency-ack:
    title: Emergency traffic repeated back
    description: Command or Dispatch answers emergency traffic and repeats the message.
    severity: major
    section: E.7.b
    limit: 30 s
    our_default: the 30 s limit
    checks:
      - {check: deadline, after: emergency_declared and not from_command and not from_dispatch, expect: emergency_answered, same: emergency, from_end: yes, duty_of: command, what: answer to the emergency traffic, done: Answered}
      - {check: deadline, after: emergency_reported and not from_command and not from_dispatch, expect: emergency_repeated, same: emergency, from_end: yes, duty_of: command, what: repeat of the emergency message, done: Repeated back}
  emergency-silence: {section: E.7.c}
  emergency-cleared:
    title: Emergency traffic ended by Command
    description: Only Command ends emergency traffic.
    severity: major
    section: E.7.d
    checks:
      - check: speaker
        on: emergency_ended
        allow: [from_command, from_dispatch and authority]
        fault: The emergency traffic was ended by someone other than Command.
        fine: Command ended the emergency traffic.
  evacuation-rebroadcast: {section: E.7.e}
