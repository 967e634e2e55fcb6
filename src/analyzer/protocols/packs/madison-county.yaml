format: 1
title: Madison County, Alabama
description: Fire Communications Procedure 18, Communications Guidelines (amended January 2007).
not_checked:
  - Pausing before speaking, shouting and staying calm (10-08 A to E).
  - Whether a member is responding in a private vehicle, and traffic on talk-around (10.05 B, C).
  - That pager tones were sounded twice (10.05 A).
  - Rosters, logs, alpha pagers and calls to support services (10.11 to 10.13).

dispatch: County Fire
call_order: caller_first
communities: [Big Cove, Bobo, Central, Gurley, Harvest, Hazel Green, Huntsville, Keel Mountain, Killingsworth Cove, Meridianville, Monrovia, Moores Mill, New Hope, New Market, Owens Cross Roads, Toney, Triana]
call_sign_digits: [3, 4]
call_signs: {31xx: New Hope, x31: New Hope}

codes:
  10-1: Unable to copy
  10-2: Acknowledge
  10-4: Copy
  10-6: Busy with assignment
  10-8: En route
  10-9: Repeat message
  10-10: Back at station
  10-12: Unable to relay information
  10-19: Return to station
  10-20: Location
  10-23: Standby
  10-31: Life in danger
  10-56: Person impaired by alcohol or drugs
  10-60: Unable to relay information
  10-97: On scene
  10-98: Completed assignment
  10-99: All is okay

channels:
  Main: {use: dispatch, also: [Channel 1, Dispatch]}
  Capshaw: {use: fireground, also: Tactical}
  Ledges: {use: fireground}

phrases:
  mayday: <10-31>
  returning: (is|are|am|be|going) <10-19>
  call_off: (you can|can go|go ahead and) <10-19>
  dispatch_word: (county fires|county fired|country fire|county far)

reports:
  page:
    department: [unit, community]
    nature: nature
    location: place
    location a second time: said_twice
    cross streets: cross_street
  size-up:
    what was found: situation

rules:
  unit-id:
    title: Unit identification
    description: Apparatus use their 3-digit number and members their 4-digit number. First names are not used.
    severity: minor
    section: 10-08 F to I
    checks:
      - check: wording
        on: identified and not urgent
        require: [id_3_digits, id_4_digits and not id_type, id_department]
        once_per: exchange
        fault: The unit did not use a 3-digit apparatus number or a 4-digit personal number.
        fine: The unit used its full number.
      - check: wording
        on: transmission and id_person and not urgent and not during_mayday
        forbid: id_person
        fault: A first name was used instead of a unit number.
        fine: No first name was used.
  approved-codes:
    description: Only the 10-codes on the county's list are used. 10-77 is retired in favour of "Priority 0".
    section: "10.10"
  use-codes:
    title: Use the 10-codes
    description: Statuses are given with the approved codes.
    severity: advisory
    section: 10-08 H
    our_default: the severity, as the procedure says "should"
    checks:
      - check: wording
        on:
          - acknowledged and not from_dispatch
          - en_route and not from_dispatch
          - on_scene and not from_dispatch
          - returning and not from_dispatch
          - available and not from_dispatch
          - in_quarters and not from_dispatch
        require: code
        fault: The status was given in plain words instead of its code.
        fine: The status was given with its code.
  needless-traffic:
    title: Keep it brief
    description: A transmission lasts no longer than the limit. Pages and emergencies are exempt.
    severity: advisory
    section: 10-08 B
    limit: 30 s
    our_default: the 30 s limit and the severity, for "brief"
    checks:
      - check: wording
        on: transmission and not is_page and not test and not urgent and not during_mayday
        too_long: yes
        credit: [status_given, opening]
        fault: The transmission was not brief.
        fine: The transmission was brief.
  page-contents:
    description: A page names the department and the nature of the call, gives the location twice, and gives cross streets.
    section: 10.05 A
  page-ack-time:
    description: A member of the paged department acknowledges within the limit, counted from the end of the page.
    section: 10.05 A
    limit: 45 s
    checks:
      - {check: deadline, after: paged, expect: page_acknowledged, unless: cancelled, same: assignment, from_end: yes, what: acknowledgement of the page, done: Acknowledged}
  page-ack-contents:
    description: One member acknowledges the page, with a 4-digit number.
    section: 10.05 B
    checks:
      - {check: wording, on: page_acknowledged and not from_dispatch, require: id_4_digits, fault: The acknowledgement did not give the member's 4-digit number., fine: One member acknowledged with a 4-digit number.}
      - {check: wording, on: acknowledged_again and not on_fireground, forbid: acknowledged_again, fault: A second member acknowledged a page that was already acknowledged., fine: Only one member acknowledged.}
  page-follow-up:
    title: Dispatch follows up a silent page
    description: With no acknowledgement, County Fire pages again at the limit, and pages the backup department the same time after that.
    severity: major
    section: 10.05 A
    limit: 45 s
    our_default: the 30 s of grace
    checks:
      - {check: deadline, after: paged and not backup, expect: paged_again, unless: [page_acknowledged, cancelled], same: assignment, grace: 30 s, from_end: yes, duty_of: dispatch, what: second page, done: Paged again}
      - {check: deadline, after: [paged_again and not backup, paged and backup], expect: backup_paged, unless: [page_acknowledged, transmission and page_answered, cancelled], same: assignment, grace: 30 s, from_end: yes, duty_of: dispatch, what: page to the backup department, done: Backup paged}
  status-sequence:
    description: A call runs 10-2, 10-8, 10-97, 10-98, 10-10. Members in their own vehicles need not go 10-8.
    section: 10.05 B to F
    checks:
      - {check: sequence, on: en_route, needs: [acknowledged, page_acknowledged and id_4_digits, page_acknowledged and acknowledged], since: page, same: incident, step: En route, what: acknowledgement (10-2)}
      - {check: sequence, on: on_scene and not id_4_digits, needs: en_route, since: page, same: unit, step: On scene, what: report of responding (10-8)}
      - {check: sequence, on: on_scene and id_4_digits and first, needs: en_route, since: page, same: incident, step: On scene, what: report of responding (10-8)}
      - {check: sequence, on: [available and not id_4_digits, returning and not id_4_digits], needs: [on_scene, staged, cancelled], since: [page, en_route], same: unit, step: Leaving, what: report of arriving (10-97)}
      - {check: sequence, on: in_quarters, needs: [available, returning, cancelled], since: [page, en_route, on_scene], same: unit, step: Back at the station, what: report of leaving (10-98)}
  scheduled-test:
    title: Weekly pager test
    description: County Fire tests the pagers each Monday at 16:00, unless it is busy with alarms.
    severity: minor
    section: "10.12"
    limit: 10 min
    our_default: the 10 min allowed either side
    checks:
      - {check: schedule, at: "16:00", weekday: monday, expect: test, doubt_on: page, duty_of: dispatch, what: weekly pager test}
  size-up:
    description: The first unit to arrive, at any scene, reports what it finds.
    section: 10.06 B
    checks:
      - {check: contents, on: on_scene and first, also: [transmission and from_command, transmission and from_scene], same: incident, report: size-up, free_wording: yes, what: on-scene report}
  command-established:
    description: The first unit to arrive, at any scene, says who is IC.
    section: 10.06 A to C
    checks:
      - {check: deadline, after: on_scene and first, expect: [command_taken, transmission and under_command], unless: incident_ended, same: incident, what: word of who is IC, done: IC named}
  through-command: {section: 10.06 D}
  channel-use:
    title: Use of channels
    description: Pages, 10-2, 10-8, 10-98 and 10-10 go on Main. The work of a working incident goes on a tactical channel.
    severity: minor
    section: "10.07"
    checks:
      - check: wording
        on:
          - page and channel_known
          - acknowledged and channel_known and not from_dispatch
          - en_route and channel_known and not from_dispatch
          - available and channel_known and not from_dispatch
          - in_quarters and channel_known and not from_dispatch
        require: on_dispatch
        fault: This belongs on Main.
        fine: This was given on Main.
      - check: wording
        on: message and channel_known and tactical and under_command and not medical_incident and not to_dispatch and not from_dispatch and not status_given and not urgent
        require: on_fireground
        once_per: exchange
        fault: Fireground traffic was passed on Main instead of a tactical channel.
        fine: Fireground traffic was on a tactical channel.
