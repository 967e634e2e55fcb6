format: 1
title: Mayday with a UCAN-L report
brief: >-
  You are lost, trapped or hurt inside a building. Call a mayday and go straight on with your unit,
  conditions, actions, needs and location. Use any unit and any building.
pack: mukwonago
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

steps:
  mayday:
    title: Says "mayday" three times
    says: triple_call
    partly: mayday_call
    weight: 3
    critical: yes
    tip: Open with "Mayday, mayday, mayday", and do not wait for an answer.
  unit:
    title: Gives the unit or a name
    says: ucan-l.unit
    weight: 2
    tip: Say your unit, your company or your last name.
  conditions:
    title: Describes the conditions
    says: ucan-l.conditions
    after: mayday
    weight: 2
    tip: Say what has happened and what it is like, as in "I am trapped, with no visibility".
  actions:
    title: Says what they are doing
    says: [ucan-l.actions, doing_something]
    weight: 2
    tip: Tell rescuers what to listen for, as in "I am staying put and activating my PASS".
  needs:
    title: Says what they need
    says: ucan-l.needs
    weight: 2
    tip: Ask for what would get you out, as in "I need air and wire cutters".
  location:
    title: Gives the location
    says: [ucan-l.location, whereabouts]
    partly: some_place
    weight: 3
    critical: yes
    tip: Give the floor and side, or where you last knew you were, as in "basement, Delta side".
  answer:
    part: command
    title: Answers the mayday at once
    says: [mayday, proceed, copy, unit, asks_the_caller, repeats]
    after: mayday
    within: 10 s
    weight: 2
    critical: yes
    tip: Answer as soon as the caller stops, so that they know they were heard.
  repeat:
    part: command
    title: Repeats the message
    says: repeats
    after: conditions
    weight: 1
    tip: Say back who is in trouble, what is wrong and where.
  rescue:
    part: command
    title: Activates the RIT
    says: [rescue_order, rescue_team]
    after: mayday
    within: 2 min
    weight: 1
    tip: Activate the RIT, and tell it where to go.
  alarm:
    part: command
    title: Calls for another alarm level
    says: [higher_alarm, box_alarm]
    after: mayday
    within: 3 min
    weight: 0.5
    tip: Once the RIT is moving, ask Dispatch for the next alarm.
