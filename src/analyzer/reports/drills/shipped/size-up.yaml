format: 1
title: Size-up on arrival
brief: >-
  You are the first unit to arrive at a fire or a crash. Say who you are and that you are on scene,
  describe what you see, say what you are doing and take command. Use any unit and any address.
pack: dane-county
pass_mark: 80

parts:
  officer:
    title: The first-in officer
    played_by: [unit, command]
    known_by: [on_scene and not answers_report, own_report and not answers_report]
  dispatch:
    title: Dispatch
    played_by: dispatch
    known_by: [answers_report, repeats and copy]

phrases:
  own_report:
    - (we are|we have|we got|we will|i have|i got|i am|i will)
  answers_report:
    - <start> <dispatch_name|unit|commander>? (copy|copies|roger|received|understood)
    - (do you have|are you|can you (give|provide)|you have|you are)
    - <start> (all|attention all) (responding|incoming)? (units|companies)? (be advised)? <unit> (is|reports|reporting|has|on)

steps:
  unit:
    title: Names the unit
    says: unit
    weight: 2
    tip: Say your unit in full, with its community, type and number.
  arrival:
    title: Reports on scene
    says: on_scene
    weight: 2
    tip: Say "on location" or "on scene", and confirm the address.
  scene:
    title: Describes the building or scene
    says: scene
    weight: 3
    tip: Give the size, height and use, as in "a two-story wood-frame house".
  conditions:
    title: Describes the conditions
    says: [conditions, fire_seen]
    partly: known_nature
    weight: 3
    critical: yes
    tip: Say how much smoke or fire there is and where, or "nothing showing".
  action:
    title: States the first action
    says: [size-up.actions, first_action]
    weight: 2
    tip: Say what your crew is doing, as in "stretching a line" or "out investigating".
  command:
    title: Establishes a named Command
    says: [takes_command and named_command, passes_command, named_command]
    partly: takes_command
    weight: 3
    critical: yes
    tip: Name Command for the street or place, as in "establishing Oak Street Command".
  repeat:
    part: dispatch
    title: Repeats the report
    says: repeats
    after: conditions
    within: 30 s
    weight: 2
    tip: Repeat the report and who has command, for the units that are still responding.
