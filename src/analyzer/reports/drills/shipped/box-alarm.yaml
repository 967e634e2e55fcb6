format: 1
title: MABAS box alarm
brief: >-
  Command asks for a box alarm, and the dispatcher announces it to all locals. Do either part
  or both, for any department, box number and address.
pack: rock-county
pass_mark: 80

parts:
  command:
    title: Command, who asks for the alarm
    played_by: [command, unit]
    known_by: [asks and calls_dispatch and not announces, own_request and not announces]
  dispatcher:
    title: The dispatcher, who announces it
    played_by: dispatch
    known_by: announces

phrases:
  announces:
    - <all_locals>
    - <start|attention> <everyone>
    - to <everyone>
    - departments due
  calls_dispatch:
    - <dispatch_name> (from|this is)
    - <commander|unit> to <dispatch_name>
    - <dispatch_name> <commander|unit>
  incident_type:
    - (for|have|with) (a|an) ... (fire|incident|rescue|spill|leak|collapse|derailment|search)
    - mass casualty
  requesting_department: (department|district|fire) (is|has)? (requesting|requests|requested)
  own_request:
    - (i|we) (am|are|would)? (need|request|requesting|want|like)
    - (give|get) (me|us)

steps:
  request-department:
    title: Names the department or commander
    says: [box-request.department, named_command]
    weight: 1
    tip: Give your department and your radio ID.
  request-level:
    title: Gives the alarm level
    says: [box-request.alarm level, box_alarm]
    weight: 2
    tip: Say which level you want, as in "a box alarm" or "the second alarm".
  request-box:
    title: Gives the box number
    says: box-request.box number
    weight: 3
    critical: yes
    tip: Read the number from the box card; it decides who is sent.
  request-nature:
    title: Gives the nature of the incident
    says: [box-request.nature, incident_type]
    weight: 2
    tip: Say what it is, as in "for a barn fire".
  request-location:
    title: Gives the location
    says: box-request.location
    weight: 2
    tip: Give the address, and the building's name if it has one.
  request-staging:
    title: Names the staging area
    says: box-request.staging area
    weight: 2
    tip: Say where incoming units should stage.
  all-locals:
    part: dispatcher
    title: Calls all locals
    says: [box-alarm.call to all locals, everyone]
    weight: 1
    tip: Open with the division's number and "to all locals".
  department:
    part: dispatcher
    title: Names the requesting department
    says: [box-alarm.department, requesting_department]
    weight: 1
    tip: Say which fire department is requesting the alarm.
  level:
    part: dispatcher
    title: Gives the alarm level
    says: [box-alarm.alarm level, box_alarm]
    weight: 2
    tip: Say the level, as in "is requesting a box alarm".
  box:
    part: dispatcher
    title: Gives the box number
    says: box-alarm.box number
    weight: 3
    critical: yes
    tip: Say "on box number" and the number from the card.
  nature:
    part: dispatcher
    title: Gives the nature of the incident
    says: [box-alarm.nature, incident_type]
    weight: 2
    tip: Say what it is, as in "for a barn fire".
  location:
    part: dispatcher
    title: Gives the location
    says: box-alarm.location
    weight: 3
    critical: yes
    tip: Give the address, and the building's name if it has one.
  staging:
    part: dispatcher
    title: Names the staging area
    says: box-alarm.staging area
    weight: 2
    tip: Say "Staging area is at" and the place.
  due:
    part: dispatcher
    title: Lists the departments due
    says: box-alarm.departments due
    after: box
    weight: 2
    tip: Read each kind of equipment and its department from the box card.
  acknowledge:
    part: dispatcher
    title: Says where to acknowledge
    says: box-alarm.channel to acknowledge on
    weight: 1
    tip: Tell all departments to switch to IFERN and acknowledge there.
  repeat:
    part: dispatcher
    title: Repeats the message
    says: repeating
    weight: 1
    tip: Say "Repeating", and give the whole message again.
