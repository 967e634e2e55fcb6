format: 1
title: Dane County, Wisconsin
description: Fire/EMS Services Radio Communications Protocols, version 9.1 (March 2020).
not_checked:
  - Statuses sent from a mobile computer, and acknowledgements by telephone (7.1 C, 8.1 B). A finding says only that none was heard on the radio.
  - Pausing after keying up, tone of voice and rate of speech (3.1, Appendix E).
  - Whether a page had cross streets or a place name available to give (6.3).
  - The warble and marker tones of a mayday or evacuation, and PASS alarms (21.2, 21.4). The spoken announcement is checked.
  - Entries in CAD, and telephone calls to supervisors and chiefs (7.3, 13.8, 14.1).
  - The monthly IFERN test, whose time is set in another document (6.7).

dispatch: Comm Center
home_community: Madison
communities: [Belleville, Black Earth, Blanchardville, Blooming Grove, Brooklyn, Cambridge, Columbus, Cottage Grove, Cross Plains, Dane, Deer-Grove, Deerfield, DeForest, Edgerton, Fitch-Rona, Fitchburg, Madison, Maple Bluff, Marshall, Mazomanie, McFarland, Middleton, Monona, Mount Horeb, New Glarus, Oregon, Sauk City, Shorewood Hills, Stoughton, Sun Prairie, Truax, Verona, Waunakee]
corrections: {mt horeb: mount horeb}
unit_types:
  Rescue: {service: ems}
  Fire: {service: fire}
  Foam: {service: fire}
  Decon: {}
  Mass Casualty: {}
  Med Flight: {service: ems, also: medflight}
  Lake Rescue: {}
  Paramedic Car: {service: ems}

channels:
  A-Adam: {use: admin, also: [Adam, Admin]}
  MFD-Admin: {use: admin}
  B-Baker: {use: operations, also: Baker}
  C-Charlie: {use: operations}
  D-David: {use: operations, also: David}
  E-Edward: {use: operations, also: Edward}
  F-Frank: {use: operations, also: Frank}
  G-George: {use: operations, also: George}
  H-Henry: {use: operations, also: Henry}
  J-John: {use: operations, also: John}
  FireTac2: {use: home}
  FireTac3: {use: home}
  FireTac4: {use: home}
  Fireground: {use: fireground, also: [FG, DaneTac1, DaneTac2, VTAC12]}
  IFERN: {use: mutual_aid, also: IFERN1}

phrases:
  dispatch_word: (mabas|mavis|maybus|mabus)? division (115|1 15|1 1 5)
  channel: (a adam|b baker|c charlie assignment|d david|e edward|f frank|g george|h henry|j john|ifern|i fern|baker|edward)

reports:
  page:
    the word "Attention": attention
    units: [unit, community]
    location: place
    nature: nature
    channel: channel
    time: time_given
  special-call:
    the word "Attention": attention
    units: [unit, community]
    channel: channel
    time: time_given
  information-message:
    time: time_given
  box-alarm:
    call to all locals: all_locals
    department: [unit, community]
    box number: box_number
    alarm level: alarm_level
    nature: nature
    location: place
    departments due: due
    staging: staging_area
    channel to acknowledge on: acknowledge_on
  size-up:
    scene: [scene, report_deferred]
    conditions: [conditions, report_deferred]
    actions: [action, report_deferred, takes_command]

rules:
  call-order: {section: "3.1"}
  wait-for-go-ahead: {section: "3.1, 8.1"}
  call-answered: {section: "8.1 G, 9.1"}
  read-back: {section: "3.1, 9.1"}
  read-back-mismatch: {section: "3.1"}
  unit-id:
    title: Unit identification
    description: A unit gives its community, type and number. City of Madison units may leave out the community unless they are working with county units.
    severity: minor
    section: "5.1"
    checks:
      - check: wording
        on: identified and not urgent and not during_mayday and not during_emergency
        require: [id_community and id_type and id_number, id_department]
        once_per: exchange
        fault: The unit did not give its community, type and number.
        fine: The unit identified itself in full.
  plain-language:
    section: Appendix A
    severity: advisory
    our_default: the severity, as the appendix is a guide
  needless-traffic:
    title: Needless traffic
    description: Units do not ask for an assignment on arrival, and tenders do not announce each trip for water.
    severity: advisory
    section: 11.2, Appendix E
    our_default: the severity, as the procedure only recommends this
    checks:
      - check: wording
        on: transmission and not from_dispatch and not was_asked
        forbid: needless and not from_command
        credit: [on_scene, staged]
        fault: This told Command nothing that it needed.
        fine: The arrival was reported with no needless remarks.
  page-contents:
    description: A page opens with "Attention" and gives the units, location, nature, channel and time. A special call gives what applies, and an information message ends with the time.
    section: 6.1, 6.3, 6.4
    checks:
      - {check: contents, on: page and not box_alarm and not special_call and not pre_alert and not repeat, report: page, what: page}
      - {check: contents, on: page and special_call and not repeat, report: special-call, what: special call}
      - {check: contents, on: transmission and information and from_dispatch, report: information-message, what: information message}
  page-ack-time: {section: "7.1"}
  page-ack-contents: {section: 7.1 B}
  page-follow-up:
    title: Dispatch follows up a silent page
    description: With no acknowledgement, the Comm Center calls the department at the limit, and alerts the next unit at 4 minutes.
    severity: major
    section: 7.2, 7.3
    limit: 3 min
    our_default: the 30 s of grace
    checks:
      - {check: deadline, after: paged, expect: [called_again, backup_paged], unless: [page_acknowledged, cancelled], same: assignment, grace: 30 s, from_end: yes, duty_of: dispatch, what: call to the silent unit, done: Called again}
      - {check: deadline, after: paged, expect: backup_paged, unless: [page_acknowledged, cancelled], same: assignment, limit: 4 min, grace: 30 s, from_end: yes, duty_of: dispatch, what: page to the next unit, done: Next unit paged}
  response-time: {section: "7.4"}
  response-contents: {section: "8.1"}
  status-sequence: {section: "12.1"}
  box-alarm-script:
    title: Box alarm script
    description: A MABAS alarm is announced to all locals with the department, box number, level, nature, location, departments due, staging and the channel to acknowledge on.
    severity: minor
    section: "6.5"
    checks:
      - {check: contents, on: page and box_alarm and not repeat, report: box-alarm, what: box alarm announcement}
  scheduled-test:
    title: Scheduled pager tests
    description: The Comm Center tests county pagers daily at 18:00, city alerting at 07:00 and the all-county tones at noon on the first Wednesday, unless traffic is heavy.
    severity: minor
    section: 6.6, 6.8
    limit: 10 min
    our_default: the 10 min allowed either side
    checks:
      - {check: schedule, at: "18:00", expect: test, unless: transmission and during_heavy_traffic, duty_of: dispatch, what: daily pager test}
      - {check: schedule, at: "07:00", channel_use: home, expect: test, unless: transmission and during_heavy_traffic, duty_of: dispatch, what: daily city test}
      - {check: schedule, at: "12:00", weekday: wednesday, week: 1, expect: test, unless: transmission and during_heavy_traffic, duty_of: dispatch, what: monthly all-county test}
  size-up: {section: "10.1, 10.2"}
  size-up-rebroadcast: {section: 10.2 C}
  command-established: {section: 10.2 D}
  command-name:
    description: Command takes the name of the incident's street or place. Nothing else is called Command, and the department's name is discouraged.
    section: "15.1"
    checks:
      - {check: contents, on: command_taken and takes_command and not function_command and not department_command, also: transmission, same: incident, report: command-name, what: announcement of command}
      - {check: wording, on: transmission and function_command, forbid: function_command, once_per: incident, fault: A function was called Command; there is one Command and it is named for a place., fine: Command was named for a place.}
      - {check: wording, on: command_taken and department_command, forbid: department_command, severity: advisory, fault: Command was named for the department; a street or place is recommended., fine: Command was named for a place.}
  through-command: {section: 15.1 A}
  benchmark-timer: {section: "12.3"}
  progress-report: {section: 12.3 C}
  all-clear-order: {section: Appendix D}
  channel-use:
    title: Use of channels
    description: An incident's traffic stays off the admin channel, and hospital and in-quarters reports stay off the incident's channels. In heavy traffic, units keep routine traffic off the admin channel.
    severity: minor
    section: 13, 16 to 18, 20
    checks:
      - check: wording
        on: message and channel_known and tactical and not to_dispatch and not from_dispatch and not urgent and under_command
        forbid: on_admin
        once_per: exchange
        fault: Fireground traffic was passed on the admin channel.
        fine: Fireground traffic was kept off the admin channel.
      - check: wording
        on: [in_quarters and channel_known and not from_dispatch, at_hospital and channel_known and not from_dispatch]
        forbid: [on_fireground, on_operations]
        fault: This status belongs on the admin channel.
        fine: The status was given on the right channel.
      - check: wording
        on:
          - en_route and channel_known and sent_to_another_channel and not from_dispatch
          - size_up and channel_known
        forbid: on_admin
        fault: Traffic for an incident was sent on the admin channel instead of the assigned one.
        fine: Traffic for the incident was kept off the admin channel.
      - check: wording
        on: status and during_heavy_traffic and channel_known and not from_dispatch and not urgent and not id_department and not home_unit
        forbid: on_admin
        fault: Routine traffic was sent on the admin channel during heavy traffic.
        fine: Routine traffic was kept off the admin channel.
  mayday-wording:
    description: A crew in trouble says "mayday" three times. Twice is only advisory, as one of the procedure's own examples does it.
    section: "21.2"
    checks:
      - check: wording
        on: [mayday_declared and not overheard and not double_call, distress]
        require: triple_call
        fault: The call for help did not say "mayday" three times.
        fine: The call said "mayday" three times.
      - check: wording
        on: mayday_declared and double_call
        require: triple_call
        severity: advisory
        fault: The call said "mayday" twice; the procedure asks for three times.
        fine: The call said "mayday" three times.
  mayday-ack: {section: "21.2"}
  mayday-report: {section: "21.2"}
  mayday-silence: {section: "21.2"}
  mayday-rit: {section: "21.2"}
  mayday-par: {section: "21.2"}
  mayday-cleared:
    description: Once the crew is safe, Command declares the mayday over and the Comm Center repeats it.
    section: "21.2"
    our_default: the 5 min limit, and 30 s for the repeat
    checks:
      - check: speaker
        on: mayday_ended
        allow: [from_command, from_dispatch and authority, from_dispatch and ems_unit, from_dispatch and not under_command]
        fault: The mayday was declared over by someone other than Command.
        fine: The mayday was properly declared over.
      - {check: deadline, after: mayday_safe and not stand_down, expect: mayday_ended, same: emergency, duty_of: command, what: declaration that the mayday is over, done: Declared over}
      - {check: deadline, after: mayday_ended and from_command, expect: mayday_end_repeated, same: emergency, limit: 30 s, from_end: yes, duty_of: dispatch, what: repeat by the Comm Center that the mayday is over, done: Repeated by the Comm Center}
  evacuation-rebroadcast:
    description: When Command asks for it, the Comm Center announces the evacuation.
    section: "21.4"
    checks:
      - {check: deadline, after: evacuation_ordered and to_dispatch and asks_to_announce, expect: evacuation_repeated, same: incident, from_end: yes, duty_of: dispatch, what: announcement of the evacuation by the Comm Center, done: Evacuation announced}
