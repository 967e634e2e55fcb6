format: 1
title: Mayday with a LUNAR report
brief: >-
  You are lost, trapped or hurt inside a building. Call a mayday, then give your location, unit,
  name, air or assignment, and the resources you need. Use any unit and any building.
pack: dane-county
pass_mark: 80

parts:
  caller:
    title: The firefighter in trouble
    known_by:
      - triple_call
      - mayday_call and not answers_mayday
      - own_story and not answers_mayday and not asks_the_caller
  command:
    title: Command
    played_by: [command, dispatch]
    known_by: [answers_mayday, asks_the_caller, repeats and copy, repeats and everyone]
    unless_alone: yes
  others:
    title: Other crews

steps:
  mayday:
    title: Says "mayday" three times
    says: triple_call
    partly: mayday_call
    weight: 3
    critical: yes
    tip: Open with "Mayday, mayday, mayday", before anything else.
  location:
    title: Gives the location
    says: [lunar.location, whereabouts]
    partly: some_place
    after: mayday
    weight: 3
    critical: yes
    tip: Give the floor and side, or where you last knew you were, as in "second floor, Charlie side".
  unit:
    title: Names the unit
    says: lunar.unit
    weight: 2
    tip: Say your unit in full, with its community, type and number.
  name:
    title: Gives a name
    says: lunar.name
    weight: 2
    tip: Say "This is Firefighter" and your name, so that rescuers know whom to call for.
  air:
    title: Gives the air supply or assignment
    says: lunar.air or assignment
    weight: 2
    tip: Read your gauge and say what you were doing, as in "half a bottle, we were searching".
  resources:
    title: Says what help is needed
    says: own_need
    partly: own_condition
    weight: 2
    tip: Say what is wrong and what would get you out, as in "I am pinned, I need a crew with a saw".
  answer:
    part: command
    title: Answers the mayday at once
    says: [mayday, proceed, copy, unit, asks_the_caller, repeats]
    after: mayday
    within: 10 s
    weight: 2
    critical: yes
    tip: Answer by name straight away, as in "Engine 4 with the mayday, go ahead with your LUNAR report".
  clear-the-air:
    part: command
    title: Clears the air
    says: clear_the_air
    after: mayday
    weight: 1
    tip: Say "All units, clear the air".
  rescue:
    part: command
    title: Sends a rescue team
    says: [rescue_order, rescue_team]
    after: mayday
    within: 2 min
    weight: 1
    tip: Activate the RIT, and tell it where to go.
  silence:
    part: others
    title: Keep off the air
    rule: mayday-silence
    weight: 2
    tip: Hold all other traffic until Command says that the mayday is over.
