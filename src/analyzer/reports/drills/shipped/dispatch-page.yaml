format: 1
title: Dispatch page
brief: >-
  You are the dispatcher. Page a call of your choice, in the standard order: "Attention", the units,
  the municipality and address, cross streets, the nature of the call, the channel and the time.
pack: dane-county
pass_mark: 80

parts:
  dispatcher:
    title: The dispatcher
    played_by: dispatch
    known_by: attention

phrases:
  paged_unit:
    - <unit>
    - except (in|of) <community>
  response_level: (alpha|bravo|charlie|delta|echo|omega) (level)? response
  complaint:
    - <response_level> (for)? (a|an)? <word|civilian>
    - (a|an|1) (elderly|young)? (man|woman|male|female|child|infant|person|patient|worker) (who|with|has|having|is)? <word>
  municipality:
    - (town|city|village|township|borough) of
    - in <community>
    - <address> (in)? <community|name>
    - <community|name> (township|county)
  cross_street:
    - (cross|across|near|off of) <address|name>
    - <address> (and|at) <address>

steps:
  attention:
    title: Opens with "Attention"
    says: attention
    weight: 1
    tip: Start every page with "Attention".
  units:
    title: Names the units
    says: paged_unit
    after: attention
    weight: 3
    critical: yes
    tip: Name every unit that is due, with its community.
  municipality:
    title: Gives the municipality
    says: municipality
    weight: 1
    tip: Say the town, village or city, as in "in the Town of Dunn".
  address:
    title: Gives the address
    says: page.location
    after: units
    weight: 3
    critical: yes
    tip: Give the street address or the intersection.
  cross-streets:
    title: Gives the cross streets
    says: cross_street
    weight: 1
    tip: Add both cross streets, by name only.
  nature:
    title: Gives the nature of the call
    says: [page.nature, complaint]
    partly: response_level
    after: units
    weight: 3
    critical: yes
    tip: Give the response level and a few words, as in "a delta response for a structure fire".
  channel:
    title: Assigns a channel
    says: page.channel
    after: address
    weight: 2
    tip: Name the channel in the page itself; many members hear nothing else.
  time:
    title: Ends with the time
    says: page.time
    after: address
    weight: 2
    tip: Finish with the time, as in "time 14:05".
