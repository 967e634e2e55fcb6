format: 1
title: Bayfield County, Wisconsin
description: Field radio and dispatch procedures (updated February 2019). The text names no agency; the name comes from its towns.
not_checked:
  - Acknowledgements and notifications by telephone (II.A.9, V.D). A finding says only that none was heard on the radio.
  - Whether a unit needed to name its tower (I.A).
  - Whether a page went to the right department for the area, or to one that is covering for it (II.C, III).
  - A pager test put off to Tuesday (IV.A). A silent Monday with incident traffic is left for review.

dispatch: Dispatch
call_order: caller_first
communities: [Ashland, Barnes, Bayfield, Bell, Brule, Cable, Clover, Cornucopia, Drummond, Grand View, Great Divide, Herbster, Iron River, Mason, Namakagon, Port Wing, Red Cliff, South Shore, Washburn]

phrases:
  dispatch_word: bayfield (county|dispatch|county dispatch)

reports:
  page:
    department: [unit, community]
    nature: nature
    location: place
    repeat of the message: said_twice
    time: time_given
  mutual-aid-request:
    equipment or personnel wanted: resource
  intercept-request:
    agency wanted: named_agency
    reason: patient_trouble
    route: route
  helicopter-request:
    requesting agency: [unit, self_named]
    helicopter service: helicopter_service
    location or landing zone: [place, landing_zone]
    type of incident: patient_trouble
    radio frequency: frequency

rules:
  call-order:
    description: A unit calling Dispatch names itself first, as in "Mason Fire to Dispatch".
    section: I.A
    checks:
      - check: wording
        on: call_up and to_dispatch and not anonymous and not urgent
        require: caller_first
        fault: Dispatch was named first; the caller comes first.
        fine: The caller named itself first.
  call-answered:
    description: Dispatch answers when it is addressed. Traffic for other responders needs no answer.
    section: I.B
    checks:
      - {check: deadline, after: call_up and to_dispatch and not urgent, expect: answer, same: exchange, from_end: yes, duty_of: dispatch, what: answer from Dispatch, done: Answered}
  unit-id:
    title: Department name
    description: A unit calling Dispatch gives its department's name.
    severity: minor
    section: I.A
    checks:
      - check: wording
        on: identified and to_dispatch and not urgent
        require: id_community
        once_per: exchange
        fault: The caller did not give its department's name.
        fine: The caller gave its department's name.
  plain-language: {section: I.C}
  page-contents:
    description: A page gives the department, the type of emergency and the location, repeats them, and ends with the time.
    section: II.A
  page-ack-time: {section: II.A, limit: 2 min}
  page-follow-up:
    title: Dispatch follows up a silent page
    description: With no answer, Dispatch pages again at the limit, and pages another department the same time after that.
    severity: major
    section: II.A.8, 9
    limit: 2 min
    our_default: the 30 s of grace
    checks:
      - {check: deadline, after: paged, expect: paged_again, unless: [page_acknowledged, cancelled], same: assignment, grace: 30 s, from_end: yes, duty_of: dispatch, what: second page, done: Paged again}
      - {check: deadline, after: paged_again, expect: backup_paged, unless: [page_acknowledged, cancelled], same: assignment, grace: 30 s, from_end: yes, duty_of: dispatch, what: page to another department, done: Another department paged}
  joint-dispatch:
    title: Fire and ambulance paged together
    description: An ambulance is notified whenever a fire department is sent, and a fire department whenever an ambulance is sent to a crash.
    severity: major
    section: II.C, D
    limit: 2 min
    our_default: the 2 min limit
    checks:
      - {check: deadline, after: page and first and fire_paged, expect: transmission and ems_paged, same: incident, from_end: yes, duty_of: dispatch, what: page to an ambulance, done: Ambulance paged}
      - {check: deadline, after: page and first and crash_incident and ems_paged, expect: transmission and fire_paged, same: incident, from_end: yes, duty_of: dispatch, what: page to a fire department, done: Fire department paged}
  status-sequence:
    description: A department reports acknowledging, en route, at the scene, leaving and back at the hall. An ambulance also reports going to and arriving at the hospital.
    section: I.E to I.G
    checks:
      - {check: sequence, on: on_scene, needs: en_route, since: page, same: assignment, step: At the scene, what: report of being en route}
      - {check: sequence, on: transporting, needs: on_scene, since: [page, en_route], same: assignment, step: En route to the hospital, what: report of arriving at the scene}
      - {check: sequence, on: at_hospital, needs: transporting, since: [page, en_route, on_scene], same: assignment, step: At the hospital, what: report of being en route to it}
      - {check: sequence, on: returning, needs: [on_scene, staged, cancelled, transmission and intercept], since: [page, en_route], same: assignment, step: Leaving, what: report of arriving at the scene}
      - {check: sequence, on: in_quarters, needs: [returning, available, cancelled], since: [page, en_route, on_scene], same: assignment, step: Back at the hall, what: report of leaving}
  request-contents:
    title: Contents of a request
    description: A request for mutual aid names what is wanted. One for an intercept gives the agency, reason and route. One for a helicopter gives the agency, service, location, type of incident and frequency.
    severity: minor
    section: V
    limit: 1 min
    our_default: the 1 min in which the request may be completed
    checks:
      - {check: contents, on: [request and mutual_aid and not intercept and not helicopter, request and some_help and named_agency and not intercept and not helicopter], also: transmission and not from_dispatch, report: mutual-aid-request, what: mutual aid request}
      - {check: contents, on: request and intercept and not helicopter, also: transmission and not from_dispatch, report: intercept-request, what: intercept request}
      - {check: contents, on: request and helicopter, also: transmission and not from_dispatch, report: helicopter-request, what: helicopter request}
  scheduled-test:
    title: Weekly pager test
    description: Dispatch tests the pagers on Monday between 18:00 and 20:00, unless incident traffic prevents it.
    severity: minor
    section: IV
    limit: 1 h
    checks:
      - {check: schedule, at: "19:00", weekday: monday, expect: test, doubt_on: page, duty_of: dispatch, what: weekly pager test}
  command-established:
    description: A fire department declares command when it reaches the scene.
    section: I.E.3
    checks:
      - {check: deadline, after: on_scene and first_fire_unit and not medical_incident, expect: [command_taken, transmission and under_command], unless: incident_ended, same: incident, what: declaration of command, done: Command declared}
