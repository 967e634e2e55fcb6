format: 1
title: Emergency traffic
brief: >-
  You see something that puts crews in immediate danger, such as a failing roof or a live wire.
  Call emergency traffic, and say who you are, what the danger is and where. Command repeats the
  message and, when the danger is dealt with, ends the emergency traffic.
pack: rock-county
pass_mark: 80

parts:
  caller:
    title: The member who sees the danger
    played_by: [unit, command]
    known_by: emergency_call and not answers_emergency
  command:
    title: Command
    played_by: [command, dispatch]
    known_by: [answers_emergency, repeats and everyone, stand_down and commander, stand_down and everyone]
    unless_alone: yes
  others:
    title: Other crews

phrases:
  answers_emergency:
    - (go ahead|go with your)
    - <start> <commander|dispatch_name>? (copy|copies|roger|received|understood)
    - <start> <commander|dispatch_name> to <everyone>
    - (your|unit with|unit with the) emergency
  danger:
    - <hazard|evacuation|in_trouble>
    - (sag|sags|shifted|dropping|soft|cracked|cracking|crack|bowing|buckling|unstable|shifting|compromised|weak|weakened|failing|failed|failure|burned through|burning through|collapsed|caving|caved|swaying)
    - (fall|falling|come down|coming down|came down|give way|giving way|gave way|let go|letting go|pulling away|about to go|separating)
    - (energized|live line|line down|service drop|transformer|sparking|electrical|gas|fuel|chemical|chemicals|cylinders|acetylene|ammunition|ammo|explosives|explode|exploding|bleve|venting|leaking)
    - (flash over|flashing|flash|rollover|rolling over|turbulent|deteriorating|trusses|truss|bowstring|wind shift|wind has shifted|jumped|extension|extended|fire (is)? (below|beneath|under|above|behind|in the))
    - (burst|ruptured|lost pressure|no water|pump failure|hole|open shaft|missing stairs|swimming pool)
    - (gun|weapon|knife|shots|armed|shooter|dog|oncoming|lost control|sliding|runaway|coming through)
  something_seen:
    - (there is|there are|we have|i have|we got|i see|we see|we found) ... <word>
    - <word> (is|are|has) (about to|going to|starting to)
    - except (problem|problems|situation|issue|something|stuff|thing|emergency traffic)

steps:
  declare:
    title: Says "emergency traffic"
    says: emergency_call
    weight: 3
    critical: yes
    tip: Use the words "emergency traffic". They are what clears the channel.
  unit:
    title: Names the unit
    says: [unit, sector, own_name]
    weight: 2
    tip: Say who is calling, as in "Engine 4 to Command with emergency traffic".
  danger:
    title: Describes the danger
    says: [danger, statement and warning]
    partly: [something_seen, statement]
    weight: 3
    critical: yes
    tip: Say exactly what is wrong, as in "the roof is sagging".
  where:
    title: Says where it is
    says: [position, whereabouts]
    weight: 1
    tip: Give the side or floor, so that crews know what to stay away from.
  answer:
    part: command
    title: Answers at once
    says: [proceed, copy, emergency_traffic, everyone, repeats]
    after: declare
    within: 30 s
    weight: 2
    tip: Say "Unit with emergency traffic, go ahead".
  repeat:
    part: command
    title: Repeats the message
    says: repeats
    after: danger
    within: 30 s
    weight: 2
    tip: Say the danger and its place again, for every crew to hear.
  end:
    part: command
    title: Ends the emergency traffic
    says: stand_down
    after: declare
    weight: 1
    tip: Only Command ends it. Say "Emergency traffic is terminated, resume normal traffic".
  silence:
    part: others
    title: Keep off the air
    rule: emergency-silence
    weight: 2
    tip: Hold all other traffic until Command ends the emergency traffic.
