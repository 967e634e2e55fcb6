format: 1
title: Mukwonago Fire Department, Wisconsin
description: Operating procedure 26, Radio Communications (June 2014). It has headings, not section numbers.
not_checked:
  - Air horn blasts for an evacuation, and PASS alarms.
  - Which talk groups a crew or the RIT is listening to.
  - Orders and accountability reports passed face to face.
  - The procedure is written for incidents with more than one agency; the pack applies it to all traffic.

dispatch: Dispatch
communities: [Big Bend, Brookfield, Eagle, East Troy, Muskego, Mukwonago, New Berlin, North Prairie, Pewaukee, Tess Corners, Vernon, Wales, Waterford, Waukesha]
call_sign_digits: [4]
mayday_report: ucan-l

channels:
  Primary: {use: dispatch, also: [Dispatch, Main]}
  Red: {use: fireground, also: [8tacRed, Fireground]}
  White: {use: fireground, also: 8tacWhite}
  Blue: {use: fireground, also: 8tacBlue}
  IFERN: {use: mutual_aid, also: [IFERN800, MABAS]}

phrases:
  dispatch_word:
    - (wcc|w c c|waukesha county communications)
    - (mabas|mavis)? division (106|107|1 0 6|1 0 7)

reports:
  size-up:
    address: [place, same_place]
    building: scene
    conditions: conditions
    actions: action
    command: [takes_command, under_command]
  # The procedure's own example states no need, and lets the caller's plight speak for it.
  ucan-l:
    unit: [unit, self_named, own_name]
    conditions: own_condition
    actions: own_action
    needs: [own_need, looking_for_exit]
    location: position

rules:
  call-order: {section: Receiver sender model}
  wait-for-go-ahead: {section: Receiver sender model}
  call-answered: {section: Receiver sender model}
  read-back: {section: Receiver sender model}
  read-back-mismatch: {section: "Receiver sender model, example 2"}
  unit-id:
    title: Unit identification at MABAS events
    description: At a MABAS event a company gives its department's name and the kind of apparatus.
    severity: minor
    section: MABAS event radio model
    checks:
      - check: wording
        on:
          - identified and box_incident and not urgent and not from_command
          - identified and on_mutual_aid and not urgent and not from_command
        require: id_community and id_type
        once_per: exchange
        fault: The company did not give its department and kind of apparatus.
        fine: The company gave its department and kind of apparatus.
  size-up:
    description: The first unit to arrive confirms the address and gives the building, the conditions, its actions and who has command. A call for one patient needs none.
    section: First in report
  command-established: {section: First in report}
  command-name: {section: Definitions}
  progress-report:
    description: Command reports conditions at least once in every limit, until the incident is under control.
    section: Definitions
    limit: 20 min
    severity: minor
    our_default: the 2 min of grace, and the severity, as the procedure says "should"
    checks:
      - check: recurring
        after: [on_scene and first and not medical_incident, command_taken and not medical_incident]
        expect: progress
        until: [under_control, command_ended, incident_ended]
        same: incident
        grace: 2 min
        duty_of: command
        what: report of conditions
  par-after-benchmark: {section: Report significant events}
  standby-check-in: {section: Definitions}
  channel-use:
    title: Use of talk groups
    description: With mutual aid or a box alarm, fireground work is done on Red, White or Blue. Companies due on a box alarm report en route and in staging on IFERN, not on the fireground.
    severity: minor
    section: Mutual aid; MABAS event radio model
    checks:
      - check: wording
        on:
          - message and channel_known and tactical and aid_incident and not to_dispatch and not from_dispatch and not urgent and not staging_area
        require: on_fireground
        once_per: exchange
        fault: Fireground traffic was passed off the fireground talk groups.
        fine: Fireground traffic was on a fireground talk group.
      - check: wording
        on: [en_route and channel_known and box_incident, returning and channel_known and box_incident]
        forbid: on_fireground
        fault: This status belongs on IFERN, not on the fireground.
        fine: The status was kept off the fireground.
  mayday-wording:
    description: A crew in trouble says "mayday" three times. No other term will do.
    section: Mayday
  mayday-ack:
    description: Command answers a mayday at once and repeats the message back.
    section: Mayday
    our_default: the 10 s limit, and 30 s for the repeat
    checks:
      - {check: deadline, after: mayday_declared and not overheard, expect: mayday_answered, unless: mayday_ended, same: emergency, from_end: yes, duty_of: command, what: answer to the mayday, done: Mayday answered}
      - {check: deadline, after: mayday_reported, expect: mayday_repeated, unless: mayday_ended, same: emergency, limit: 30 s, from_end: yes, duty_of: command, what: repeat of the mayday message, done: Mayday repeated back}
  mayday-report:
    description: The caller gives a UCAN-L report (unit, conditions, actions, needs, location).
    section: Mayday
    checks:
      - {check: contents, on: mayday_declared and not overheard, also: transmission and from_caller, same: emergency, report: ucan-l, what: UCAN-L report}
  mayday-rit:
    description: Command activates the RIT.
    section: Mayday
  mayday-extra-alarm: {section: Mayday}
  emergency-ack:
    title: Command declares emergency traffic
    description: When a crew asks for emergency traffic, Command declares it and has the crew go ahead.
    severity: major
    section: Emergency traffic
    limit: 30 s
    our_default: the 30 s limit
    checks:
      - check: deadline
        after: emergency_declared and not from_command and not from_dispatch
        expect: [transmission and from_command and emergency_traffic and not stand_down, transmission and from_command and clear_the_air]
        same: emergency
        from_end: yes
        duty_of: command
        what: declaration of emergency traffic by Command
        done: Declared by Command
  emergency-cleared:
    title: Emergency traffic cleared
    description: The member who declared emergency traffic ends it and returns the channel to normal traffic.
    severity: minor
    section: Emergency traffic
    limit: 5 min
    our_default: the 5 min limit
    checks:
      - check: speaker
        on: emergency_ended
        allow: from_caller
        fault: The emergency traffic was ended by someone other than the member who declared it.
        fine: The member who declared the emergency traffic ended it.
      - {check: deadline, after: emergency_declared, expect: emergency_ended, unless: mayday_declared, same: emergency, what: end of the emergency traffic, done: Ended}
