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

phrases:
  own_story:
    - (i am|i have|i was|i need|i can not|i fell|we are|we were|we have|we need|my)
  answers_mayday:
    - <clear_the_air>
    - (go ahead|go with your)
    - (your|with the|calling the|calling|copy|copy the|copies|copies the|received|received the|heard the|acknowledge the|acknowledges the) <mayday>
    - <mayday> (received|acknowledged|copied|traffic|in progress)
    - <commander|dispatch_name> <copy>
    - (we are|i am)? (sending|activating|deploying) ... <rescue_team>
    - <start> <rescue_team> ... (deploy|go|activate|activated|you)
    - <rescue_team> (is|are) (on|coming|en route|activated|deployed)
    - <dispatch_name> from <commander>
    - (help is|we are) (on the way|coming)
    - <start> (copy|copy that|roger|received) <unit|own_name>
  asks_the_caller:
    - (what is|give me|state|tell me|say again) your
    - (where are you|are you (hurt|injured|trapped)|what do you need|how much air|stay calm|activate your|conserve your)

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
    says: ucan-l.actions
    weight: 2
    tip: Tell rescuers what to listen for, as in "I am staying put and activating my PASS".
  needs:
    title: Says what they need
    says: ucan-l.needs
    weight: 2
    tip: Ask for what would get you out, as in "I need air and wire cutters".
  location:
    title: Gives the location
    says: ucan-l.location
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
    says: rescue_order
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
