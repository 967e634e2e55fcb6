# The rules that packs choose from. Each is off until a pack names it, and a pack may change any
# of its settings. Rules that differ wholly between agencies get their checks from the pack.

rules:
  call-order:
    title: Call-up order
    description: A call-up names the party being called first, then the caller.
    severity: minor
    checks:
      - check: wording
        on: call_up and not anonymous and not urgent and not during_mayday
        require: called_first
        fault: The caller named itself first; the party being called comes first.
        fine: The party being called was named first.

  wait-for-go-ahead:
    title: Wait for the go-ahead
    description: After a call-up, the caller holds the message until the other party answers.
    severity: minor
    checks:
      - check: wording
        on:
          - go_ahead
          - early_message and not urgent and not repeat and not during_mayday and not during_emergency
        forbid: early_message
        once_per: exchange
        fault: The message was sent before the called party had answered.
        fine: The caller waited for an answer.

  call-answered:
    title: Calls are answered
    description: Whoever is called answers, and Dispatch answers a status that is reported to it.
    severity: minor
    limit: 30 s
    our_default: the 30 s limit
    checks:
      - check: deadline
        after:
          - call_up and not urgent and not during_mayday
          - message and addressed and to_dispatch and status_given and not during_mayday
        expect: answer
        unless: mayday_declared
        same: exchange
        from_end: yes
        duty_of: recipient
        what: answer to the call
        done: Answered

  read-back:
    title: Read-back
    description: The receiver repeats the key points of an order or report. A bare "copy" is not enough.
    severity: minor
    checks:
      - check: wording
        on:
          - reply and repeats
          - reply and bare and not during_mayday and not during_emergency
        forbid: bare
        fault: The message was acknowledged but not repeated back.
        fine: The message was repeated back.

  read-back-mismatch:
    title: Wrong read-back
    description: When a read-back changes a unit, number, side or street, the sender corrects it.
    severity: major
    limit: 30 s
    our_default: the 30 s limit
    checks:
      - check: deadline
        after: [reply and mismatch, reply and repeats]
        expect: [correction, reply and repeats]
        same: exchange
        from_end: yes
        what: correction of the wrong read-back
        done: Read back correctly

  plain-language:
    title: Plain language
    description: Say it in plain words, not in 10-codes.
    severity: minor
    checks:
      - check: wording
        on: transmission
        forbid: code
        credit: [status_given, repeats]
        fault: A 10-code was used instead of plain language.
        fine: Plain language was used.

  approved-codes:
    title: Approved codes only
    description: Only the 10-codes on the agency's list are used.
    severity: minor
    checks:
      - check: wording
        on: transmission and code
        forbid: unlisted_code
        fault: A code was used that is not on the approved list.
        fine: The codes used are on the approved list.

  page-contents:
    title: Contents of a page
    description: A page says who is to respond, where and for what.
    severity: minor
    checks:
      - {check: contents, on: page and not box_alarm and not repeat, report: page, what: page}

  page-ack-time:
    title: Page acknowledged in time
    description: A paged unit or department acknowledges within the limit.
    severity: major
    limit: 3 min
    measure: page_to_ack
    checks:
      - check: deadline
        after: paged
        expect: page_acknowledged
        unless: cancelled
        same: assignment
        what: acknowledgement of the page
        done: Acknowledged

  page-ack-contents:
    title: Contents of an acknowledgement
    description: The acknowledgement of a page gives the unit, the location and the type of incident.
    severity: minor
    checks:
      - {check: contents, on: page_acknowledged and not from_dispatch, report: acknowledgement, what: acknowledgement}

  response-time:
    title: Response begun in time
    description: The first unit of a paged department is responding within the limit, counted from the page.
    severity: major
    limit: 6 min
    measure: turnout
    checks:
      - check: deadline
        after: paged
        expect: response_begun
        unless: cancelled
        same: assignment
        what: report of responding
        done: Responding

  response-contents:
    title: Contents of a response message
    description: A unit that starts its response gives its name, says that it is responding and repeats the location.
    severity: minor
    checks:
      - {check: contents, on: en_route and not from_dispatch and not home_unit, report: response, what: response message}

  status-sequence:
    title: Statuses in order
    description: Each unit reports every step of a call, from responding to back in quarters.
    severity: minor
    checks:
      - {check: sequence, on: on_scene, needs: [en_route, staged], since: page, same: unit, step: On scene, what: report of responding}
      - {check: sequence, on: transporting, needs: on_scene, since: [page, en_route], same: unit, step: Transporting, what: report of arriving on scene}
      - {check: sequence, on: at_hospital, needs: transporting, since: [page, en_route, on_scene], same: unit, step: At the hospital, what: report of transporting}
      - {check: sequence, on: [returning, available], needs: [on_scene, staged, cancelled, transporting, at_hospital], since: [page, en_route], same: unit, step: Leaving, what: report of arriving or being cancelled}
      - {check: sequence, on: in_quarters, needs: [returning, available, cancelled, out_of_service], since: [page, en_route, on_scene], same: unit, step: In quarters, what: report of leaving}

  size-up:
    title: Size-up
    description: The first unit to arrive describes the scene, the conditions and what it is doing. A call for one patient needs none.
    severity: major
    limit: 2 min
    our_default: the 2 min in which the report may be completed
    checks:
      - check: contents
        on: [on_scene and first and not medical_incident, on_scene and first and several_patients]
        also: [transmission and from_command, transmission and from_scene]
        same: incident
        report: size-up
        free_wording: yes
        what: size-up

  size-up-rebroadcast:
    title: Size-up repeated by Dispatch
    description: Dispatch repeats the first unit's arrival report for the units still responding.
    severity: minor
    limit: 30 s
    our_default: the 30 s limit
    checks:
      - check: deadline
        after: size_up
        expect: size_up_repeated
        same: incident
        from_end: yes
        duty_of: dispatch
        what: repeat of the arrival report by Dispatch
        done: Repeated

  command-established:
    title: Command established
    description: The first unit to arrive says who has command. A call for one patient needs none.
    severity: major
    limit: 2 min
    our_default: the 2 min limit
    checks:
      - check: deadline
        after: [on_scene and first and not medical_incident, on_scene and first and several_patients]
        expect: [command_taken, transmission and under_command]
        unless: incident_ended
        same: incident
        what: word of who has command
        done: Command established

  command-name:
    title: Command is named for a place
    description: Command takes the name of the incident's street or place.
    severity: minor
    limit: 30 s
    our_default: the 30 s in which the name may follow
    checks:
      - {check: contents, on: command_taken and takes_command, also: transmission, same: incident, report: command-name, what: announcement of command}
      - {check: wording, on: transmission and function_command, forbid: function_command, once_per: incident, fault: Command was named for a function instead of a place., fine: Command was named for a place.}

  through-command:
    title: Traffic goes through Command
    description: Once there is a Command, units on scene send routine traffic to Dispatch through it. Their own statuses are exempt.
    severity: minor
    checks:
      - check: speaker
        on: message and to_dispatch and under_command and from_scene and not status_given and not patient_update and not urgent and not priority_traffic and not was_asked and not during_mayday
        allow: from_command
        fault: A unit on scene went to Dispatch directly instead of through Command.
        fine: Traffic from the scene went through Command.

  benchmark-timer:
    title: Time checks for Command
    description: At a fire, crash, entrapment or hazmat incident, Dispatch tells Command the elapsed time 10, 20 and 30 minutes after the first arrival, then at every limit, until it is under control.
    severity: minor
    limit: 30 min
    our_default: the 2 min allowed either side
    checks:
      - check: recurring
        after: on_scene and first
        only_once:
          - transmission and structure_fire_incident
          - transmission and crash_incident
          - transmission and hazmat_incident
          - transmission and entrapment_incident
        expect: time_check
        until: [under_control, command_ended, incident_ended, transmission and no_more_timers]
        same: incident
        marks: [10 min, 20 min, 30 min]
        grace: 2 min
        duty_of: dispatch
        what: time check

  progress-report:
    title: Progress reports
    description: Command answers each time check with a report on progress.
    severity: advisory
    limit: 2 min
    our_default: the 2 min limit, and the severity, as the procedure says "should"
    checks:
      - check: deadline
        after: time_check
        expect: progress
        unless: [command_ended, incident_ended, mayday_declared]
        same: incident
        duty_of: command
        what: progress report
        done: Progress reported

  par-after-benchmark:
    title: PAR after a benchmark
    description: An accountability report follows the primary search, the all clear, under control and loss stopped.
    severity: major
    limit: 2 min
    our_default: the 2 min limit
    checks:
      - check: deadline
        after: [primary_search, all_clear, under_control, loss_stopped]
        expect: par
        same: incident
        from_end: yes
        duty_of: command
        what: PAR after the benchmark
        done: PAR taken

  all-clear-order:
    title: All clear after the secondary search
    description: The all clear is not given until the secondary search is complete.
    severity: minor
    our_default: the severity, as the procedure says "should"
    checks:
      - check: sequence
        on: all_clear and not crash_incident and not entrapment_incident and not hazmat_incident and not other_fire_incident and not medical_incident
        needs: [secondary_search, extricated]
        since: [page, on_scene, command_taken, primary_search]
        same: incident
        step: All clear
        what: completed secondary search

  standby-check-in:
    title: Check in from standby
    description: A unit left on standby contacts Command when the limit has passed.
    severity: minor
    limit: 15 min
    our_default: the 2 min of grace
    checks:
      - check: deadline
        after: put_on_standby
        expect: standby_over and not from_command and not from_dispatch
        unless: [standby_over, command_ended, incident_ended]
        same: unit
        grace: 2 min
        what: check-in from standby
        done: Checked in

  mayday-wording:
    title: Mayday said three times
    description: A crew in trouble says "mayday" three times.
    severity: major
    checks:
      - check: wording
        on: [mayday_declared and not overheard, distress]
        require: triple_call
        fault: The call for help did not say "mayday" three times.
        fine: The call said "mayday" three times.

  mayday-ack:
    title: Mayday answered
    description: Command answers a mayday at once. If Command does not, Dispatch does.
    severity: critical
    limit: 10 s
    our_default: the 10 s limit, for "immediately"
    measure: mayday_to_answer
    checks:
      - check: deadline
        after: mayday_declared and not overheard
        expect: mayday_answered
        unless: mayday_ended
        same: emergency
        from_end: yes
        duty_of: command
        what: answer to the mayday
        done: Mayday answered

  mayday-report:
    title: Mayday report
    description: The caller gives a LUNAR report (location, unit, name, air or assignment, reason or resources). An EMS crew need not give a name or air supply.
    severity: major
    limit: 2 min
    our_default: the 2 min in which the report may be completed
    checks:
      - {check: contents, on: mayday_declared and not overheard and not ems_unit, also: transmission and from_caller, same: emergency, report: lunar, what: LUNAR report}
      - {check: contents, on: mayday_declared and not overheard and ems_unit, also: transmission and from_caller, same: emergency, report: ems-mayday, what: mayday report}

  mayday-silence:
    title: Radio silence during a mayday
    description: During a mayday the channel is for the caller, Command, Dispatch and the rescuers, and for those whom they call.
    severity: critical
    checks:
      - check: speaker
        after: mayday_declared
        until: mayday_ended
        on: transmission and during_mayday
        allow: [from_caller, from_command and not other_incident, from_dispatch, from_rescuer, was_asked, about_rescue, urgent]
        fault: Other traffic was sent during the mayday.
        fine: The channel was kept clear for the mayday.

  mayday-rit:
    title: Rescue team sent
    description: Command puts a rescue team (RIT, RAT, on-deck crew or rescue group) to work on a firefighter's mayday.
    severity: critical
    limit: 2 min
    our_default: the 2 min limit
    checks:
      - check: deadline
        after: mayday_declared and not overheard and not ems_unit
        expect: rescue_sent
        unless: mayday_safe
        same: emergency
        from_end: yes
        duty_of: command
        what: order to a rescue team
        done: Rescue team sent

  mayday-extra-alarm:
    title: Extra alarm for a mayday
    description: A mayday raises the incident by one alarm level.
    severity: major
    limit: 3 min
    our_default: the 3 min limit
    checks:
      - check: deadline
        after: mayday_declared and not overheard
        expect: alarm
        unless: mayday_safe and not rescue_team
        same: emergency
        from_end: yes
        duty_of: command
        what: request for a further alarm
        done: Further alarm requested

  mayday-par:
    title: PAR during and after a mayday
    description: Command takes an accountability report while the mayday lasts, and again once the crew is safe.
    severity: major
    limit: 5 min
    our_default: the 5 min limit; a mayday that is over within 2 min needs only the second PAR
    checks:
      - check: deadline
        after: mayday_declared and not overheard and not ems_unit
        expect: par
        ends_on: mayday_safe
        excused_within: 2 min
        same: emergency
        duty_of: command
        what: PAR during the mayday
        done: PAR taken during the mayday
      - check: deadline
        after: mayday_safe and not ems_unit and not recent_par
        expect: par
        same: emergency
        duty_of: command
        what: PAR after the mayday
        done: PAR taken after the mayday

  mayday-cleared:
    title: Mayday cleared by Command
    description: Once the crew is safe, Command declares the mayday over. Nobody else may.
    severity: major
    limit: 5 min
    our_default: the 5 min limit
    checks:
      - check: speaker
        on: mayday_ended
        allow: [from_command, from_dispatch and authority, from_dispatch and not under_command]
        fault: The mayday was declared over by someone other than Command.
        fine: Command declared the mayday over.
      - check: deadline
        after: mayday_safe and not stand_down
        expect: mayday_ended
        same: emergency
        duty_of: command
        what: declaration that the mayday is over
        done: Declared over

  emergency-silence:
    title: Radio silence during emergency traffic
    description: All other units stop transmitting until the emergency traffic is ended.
    severity: major
    checks:
      - check: speaker
        after: emergency_declared
        until: emergency_ended
        on: transmission and during_emergency and not during_mayday
        allow: [from_caller, from_command and not other_incident, from_dispatch, was_asked, urgent, par, crew_safe, stand_down]
        fault: Other traffic was sent during emergency traffic.
        fine: The channel was kept clear for the emergency traffic.

  evacuation-rebroadcast:
    title: Evacuation repeated by Dispatch
    description: Dispatch at once repeats an order to evacuate.
    severity: critical
    limit: 30 s
    our_default: the 30 s limit, for "immediately"
    checks:
      - check: deadline
        after: evacuation_ordered and not from_dispatch
        expect: evacuation_repeated
        same: incident
        from_end: yes
        duty_of: dispatch
        what: announcement of the evacuation by Dispatch
        done: Evacuation announced
