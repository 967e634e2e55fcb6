# Maydays, crews in trouble, emergency traffic and evacuations.

unanswered: {page: 3 min, mayday: 10 s}
mayday_report: lunar
distress_signs: [sign_collapse, sign_stuck, sign_way_blocked, sign_pass_alarm, sign_lost, sign_air, sign_hurt, sign_violence, sign_crew_inside, sign_plea]

phrases:
  mayday:
    - (mayday|maydays|may day|mayde|maydae|meday|maday|mei day|mae day)
  # Talk about maydays that is not one. A repeated "mayday" is a call whatever surrounds it.
  mayday_lesson:
    - <mayday> (training|class|classes|course|drill|drills|exercise|practice|procedure|procedures|policy|protocol|sog|sop|review|refresher|lecture|video|scenario|scenarios|evolution|evolutions|prop|props|checklist|paperwork|parade|festival|celebration|weekend|picnic|button|skills|session)
    - (training|class|course|practice|practicing|review|reviewing|teaching|covering|drilling|lecture|refresher|critique|debrief) (on|about|for|of)? (the|a|our|calling|calling a)? <mayday>
    - (last (week|month|year|night|shift)|yesterday) (is)? <mayday>
    - <mayday> (from)? (last (week|month|year|night|shift)|yesterday)
    - (how to|when to|in case of|in the event of|remember to) ... <mayday>
    - (if|when) (you|anyone|anybody|somebody|someone|there is|we get|we have) ... ... (a|call|declare) <mayday>
    - (no|not a|not|never|without a) (calling a|declaring a|call a|need for a|active)? <mayday>
    - except no no <mayday>
  # What a recogniser makes of the call.
  mayday_misheard:
    - (made it|maybe|navy|may they|hey day|heyday|may the|nay day|baby) (made it|maybe|navy|may they|hey day|heyday|may the|nay day|baby) (made it|maybe|navy|may they|hey day|heyday|may the|nay day|baby)
    - (midday|mid day|may 8|may eighth|made a|made day|may date|payday|mady|maidy) (midday|mid day|may 8|may eighth|made a|made day|may date|payday|mady|maidy)
  # Beside a true "mayday", these are the same word again.
  mayday_echo: (made it|maybe|navy|midday|mid day|may they|hey day|heyday|payday|made a|may 8|baby|lady|maidy|mady)
  mayday_quoted: (remember to|practice|practiced|how to|you would|you should|students|class) ... <mayday> <mayday> <mayday>?
  lesson: (training|class|course|lecture|refresher|video|procedure|procedures|policy|prop|practice|practicing|last (week|month|year))
  mayday_talk:
    - (the|your|that|this|their|his|her|for|on) <mayday>
    - <mayday> (traffic|condition|conditions|in progress|operations|operation|situation|firefighter|crew|unit|caller|channel|is|has been|acknowledged|received|copied)
    - (copy|copies|copied|received|acknowledge|acknowledges|acknowledging|calling|called|heard|active|with|working a|had) (a)? <mayday>
    - except (i am|we are) (calling|declaring) (a)? <mayday>
  mayday_answer:
    - (with the|with your|copy|copies|received|acknowledge|acknowledges|acknowledging|heard) (the|your|a)? <mayday>
    - (have|got|hear|for) your <mayday>
    - (unit|crew|firefighter|company|who is|who|whoever) (calling|called|with) (the|a)? <mayday>
    - did you ... <mayday>
    - <mayday> (received|acknowledged|copied)
    - <mayday> <unit>? <proceed>
  another: (second|another|new|additional|separate|different|third) <mayday>
  clear_the_air:
    - (clear|hold) (the|this|all|your) (air|channel|radio|frequency|traffic|radio traffic)
    - (radio silence|emergency traffic only|stay off the (air|radio|channel)|cease (all)? (radio)? (traffic|transmissions))
    - (keep|get) (the|this) (air|channel|frequency) (clear|open)
    - (get|keep|stay) off (the|this) (air|radio|channel|frequency)
    - <everyone> (else)? (stand by|standby)
    - (mayday|priority) traffic only
    - except clear the (air|channel) for normal
  over: (clear|cleared|over|terminated|cancelled|canceled|resolved|ended|lifted|concluded|complete|done|all clear|mitigated|taken care of|handled|closed|finished)
  stand_down:
    - (mayday|may day|emergency traffic|emergency) (condition|situation|traffic|operation|operations)? (is|has been|has|is now|now|was)? <over> <end>
    - (mayday|may day|emergency traffic|emergency) (condition|situation|traffic|operation|operations)? (is|has been|is now) <over>
    - (mayday|may day|emergency traffic) (condition)? (clear|cleared|terminated|cancelled|canceled|resolved|lifted)
    - (done|finished|through) with (the|my|our) (mayday|emergency traffic)
    - (mayday|may day|emergency traffic) (for|on|from) <unit> (is|has been|is now) <over>
    - (cancel|cancelling|canceling|clear|clearing|terminate|terminating|terminates|clears|cancels|end|ending|end of|lift|lifting|close out|closing out|disregard|all clear on) (the|my|our|that|this)? (mayday|may day|emergency traffic)
    - (resume|resuming|return to|back to|clear for|air for|open for|channel for) (normal|regular|routine) (radio|fireground)? (traffic|communications|communication|operations|transmissions)
    - (resume|resuming) (radio)? traffic
    - (channel|channels|air|frequency) (is)? ((open|clear) again|back open|back to normal|reopened)
    - (normal|regular|routine) (radio)? (traffic|communications) (may|can) resume
    - except (mayday|may day) (mayday|may day) <over>
    - except (mayday|may day|emergency traffic) clear (the|this|all) (air|channel|radio|frequency|traffic)
    - except (mayday|may day|emergency traffic|emergency) over
    - except (channel|air|frequency) clear (the|this)? (mayday|emergency traffic)
  asks_to_end: (you can|can you|please|go ahead and|okay to|request to|requesting to|like to) (cancel|clear|end|terminate|disregard)
  goes_on: (still|in progress|active|working|continue|continues|continuing|remain|remains|until)
  crew:
    - (firefighter|firefighters|fire fighter|fire fighters|fireman|firemen|crew member|crewmember|member|probie|captain|lieutenant)
    - (my|our) (partner|crew|guy|guys|man|men|officer|captain|lieutenant|nozzleman|nozzle man|backup|people|medic|emt)
    - (1|2|3) of (ours|mine|us)
    - (my|our) (driver|engineer|rookie|chief)
    - (a|the|that|1|2|whole|entire) (crew|company|crews)
    - (1|2) of (my|our) (guys|men|people|crew|firefighters|members)
    - (interior|attack|search|roof|engine|truck|ladder|hose|entry|vent|backup|nozzle) (crew|team)
    - <unit> (is)? (crew|officer)
    - except (family|staff|gang|church) member
  we_are_safe: (we are|i am|i made it|we made it) (now|all|safely)? (out of the (building|structure|house)|outside|safe|out and safe)
  crew_safe:
    - <crew|unit> <name|first_name>? <name>? (is|are|has been|have been|was|were) (now|all|safely)? (out|outside|removed|rescued|extricated|safe|freed) <end>
    - <crew|unit> <name|first_name>? <name>? (is|are|has been|have been|was|were) (now|all|safely)? (out of the (building|structure|house|basement)|removed|rescued|extricated|safe|freed|out and|outside with|out with)
    - <we_are_safe>
    - (he is|she is|they are|we have (him|her|them)|we got (him|her|them)) (now|all|safely)? (out of the (building|structure|house)|outside|safe|out and safe)
    - (we have|we got) (him|her|them) out
    - (he is|she is|they are) (free|loose|out) <end>

  # A crew in trouble that does not say so in the proper word.
  we: (i am|we are|i have been|we have been|i got|we got|i am getting|we are getting|i was|we were|i think i am|i have gotten|we have gotten|i have become|we have become)
  somewhat: (now|still|all|both|completely|totally|really|kind of|pretty|badly|definitely|also|just|getting|being|currently|possibly)
  # Being hurt or taken ill, said of someone; and something coming down on someone.
  came_to_harm:
    - (having|had|has) (a|an)? (heart attack|seizure|stroke|chest pain|chest pains|medical emergency|trouble breathing)
    - (collapsed|passed out|blacked out|keeled over|seizing|electrocuted|struck by|hit by|run over|took a (bad)? fall|in cardiac arrest|into cardiac arrest)
    - (fell|fallen) (from|off|in|into|down|through)
  fell_on:
    - (collapsed|came down|come down|coming down|came over|fell|falling|caved|tipped|toppled|landed|dropped|crashed) (in|over|down|right)? (on|onto|on top of)
    - (gave way|gave out|let go|dropped|dropped out|fell out|went out|broke|collapsed) (from)? (under|beneath|underneath)
    - (just)? (buried|pinned|trapped|crushed)
  body_part: (leg|legs|ankle|arm|arms|back|neck|hand|hands|shoulder|hip|knee|foot|feet|chest|head|ribs)
  breathing_set: (air pack|scba|mask|regulator|facepiece|face piece|pack)
  bodily_harm:
    - (unconscious|unresponsive|bleeding|shocked|electrocuted|burned|burnt|crushed|impaled|stabbed|overcome|knocked out|blacking out|suffocating|hanging by|dangling|capsized|overboard|swept away|not talking)
    - (broke|broken|busted|crushed|dislocated|burned|can not feel) (a|my|his|her)? <body_part>
    - (hit|struck|run over|knocked (down|over|off)) <end>
    - (can not|unable to) (stand up|walk|get up)
    - (fell|fallen|dropped|slid|stepped) (in|into|down|through) (a|an|the) (pit|hole|shaft|well|tank|trench|stairwell|opening|skylight|pool)
    - except (burned|burnt|crushed|bleeding|overcome|shocked) (the|a|it|off|food|down|out|up|that|at|through)
  no_escape:
    - (need|looking for|have no|no idea|not know) (a|the|which) way (is)? out
    - (fire|flames) (is|are)? (on both sides of|all around) (us|me)
    - (our|my) (ladder|exit|stairs) (is|are|has) (gone|burned through|burnt through)
    - (my|our) <breathing_set> is off ... can not
    - (we are|i am) (going|coming|getting) out (the|a) window
    - locked (us|me) in
    - can not get (this|it|that) (thing)? off (of)? (me|us)
  civilian: (victim|victims|occupant|occupants|patient|patients|person|people|civilian|civilians|driver|passenger|child|children|kid|resident|residents|party|parties|subject|male|female|dog|cat|animal|hiker|worker)
  in_trouble:
    - <we> <somewhat>? (trapped|pinned|buried|entangled|tangled|disoriented|burning up|on fire|in trouble|hurt|injured|surrounded|overrun|being (attacked|assaulted|shot at)|shot|stabbed|under attack|under fire)
    - <crew> <name|first_name>? (is|are|has been|was|got|went|has gone|just went)? <somewhat>? (down|trapped|missing|lost|pinned|buried|entangled|tangled|unaccounted for|unconscious|unresponsive|in trouble|collapsed|not breathing|shot|cut off|stuck)
    - <crew> <name|first_name>? (is|are|has been|was|got) <somewhat>? (hurt|injured|burned)
    - <unit> (is|are)? <somewhat>? (trapped|unaccounted for|disoriented|in trouble|buried|entangled)
    - (downed|down|missing|trapped|lost|unconscious|injured) (firefighter|firefighters|fire fighter|fireman|crew member)
    - (i|we) (have)? (just)? (fell|fallen|went|gone|dropped|broke) (through|into the (basement|cellar|hole)|off the (roof|ladder)|down the (stairs|shaft)|in a hole)
    - <crew|unit> <name|first_name>? (has|have)? (just)? (fell|fallen|went through the (floor|roof)|gone through the (floor|roof))
    - (collapsed|collapse|came down|fell|caved in|gave way|gave out|let go|flashed|flashed over) (in)? (on|under|on top of|beneath|behind|around) (me|us|my (partner|crew|leg|legs)|our crew|the crew)
    - (can not|could not|unable to) find (my|our|the|a|any) (way out|way back|exit|way|partner|crew|egress)
    - (i|we) (can not|are unable to|am unable to) (get out|breathe|move|get free|get back|make it out|self extricate)
    - (i|we) do not know (where (i am|we are)|the way out|how to get out)
    - (we have|i have|we got|i got) no way out
    - (lost|separated from|lost contact with|lost track of) (my|our) (partner|crew|firefighter|officer|way)
    - (lost|can not find|off) (the|my|our) (hose|hoseline|hose line|line) ... (can not|no visibility|zero visibility|lost|disoriented)
    - (out of|running out of|almost out of|no more|ran out of) air
    - (my|our) <breathing_set> (is|has|just|got)? (failed|failing|malfunctioning|not working|came off|quit|broken|broke|cracked|melted|melting|knocked off|ripped off|free flowing)
    - (my|our) <body_part> (is|are) (pinned|trapped|stuck|caught|broken|crushed)
    - (bailing out|bail out the window|bailing|have to bail|going to bail|got to bail|have to jump)
    - get (me|us) out
    - (i|we) can not hold (on|out)
    - <we> <somewhat>? (hung up in|wrapped up in|wedged|jumping|going to jump|dying|choking|hanging (from|out (the|a)))
    - <we> (hit|struck) by (a|the) (car|vehicle|truck|semi|wall|beam|tree)
    - (i|we) (have|got|have got) no air
    - (i|we) need out
    - (we|i) (have)? (just)? (rolled|flipped|overturned|wrecked) (the|our|over)
    - (coming down|falling|collapsing|caving in) (on|on top of|around) (me|us)
    - <fell_on> (the|a|2|3)? <crew>
    - <fell_on> (me|us)
    - <crew> <name|first_name>? (who|that|with a)? (is|has|was|got|just|went|just went|has just|has been)? <came_to_harm>
    - (chief|officer|engineer) (is|has|just)? <came_to_harm>
    - (have|got) (a|1|2) (firefighter|firefighters|fireman|firemen|member|crew member) (hurt|injured|burned|with a medical emergency)
    - (deploying|deploy|deployed|in|getting in) (our|the)? (fire)? shelters
    - (can not|unable to) (account for|find|locate) (1|2|3|a|any) (of)? (my|our)? (guys|men|firefighter|firefighters|members|crew)
    - (can not|unable to) account for <crew|unit>
    - <crew|unit> (is|are) not accounted for
    - (1|2|man|member) short on (the|our|my)? <par>
    - (man|guy|men|guys|member|members|1|2) (is|are)? (missing|unaccounted for|short) (from|on|off) <unit|crew>
    - (do not|does not) have par
    - <crew> (went|fell|is|has gone)? through the (floor|roof)
    - (lost|missing|short|down) (a|1|2|1 of my|1 of our) (firefighter|firefighters|member|crew member)
    - (i|we) (have|got|have got) a man down (in here|up here|down here|inside)
    - (lieutenant|captain|chief|firefighter|lt|capt) <name|first_name> (is|has been|went) (missing|trapped|lost|unaccounted for|hurt|injured|unconscious)
    - <crew> (that|who)? (is)? not (responding|moving|answering me)
    - (my|our) air is (almost|about|nearly)? (gone|out|empty)
    - (cut off|blocked|blocking) (my|our) (exit|way out|egress|escape)
    - (i|we) have no way (down|back)
    - (gun|knife|weapon) (on|at|to) (us|me|my partner)
    - (attacking|assaulting|holding) (us|me|my partner) (hostage)? <end>
    - (shooting|firing|shots fired|shot) at (us|me|the crew|our)
    - (taking|receiving|met with) gunfire
    - (fire|flames) (has|have|is|just)? (cut|cutting|got|blocked|blocking) (us|me|our (exit|way out|egress|escape))
    - (our|my) (exit|way out|egress|escape route) (is|has been) (blocked|cut off|gone)
    - except (trapped|pinned|injured|hurt|buried|entangled|missing|lost) (a|an|the|1|2)? <civilian>
    - except <civilian> ... (out of air|no way out|can not find (the|a) (way out|exit|way))
    - except (bottle|bottles|cylinder|cylinders|cascade|compressor|tire|tires|brakes|trailer|bags) (is|are)? ... (out of|no more) air
    - except <crew> <name|first_name>? (is|are)? down (to|at|the|there|here|by|for|on (the)? (street|corner)|stairs)
    - except <crew> (is|are)? down (in|on) the <position> (checking|shutting|looking|working|searching|pulling|getting|opening|venting)
    - except (fell|fallen) (behind|back|asleep|in line|in behind)
    - except through the (roof|floor|wall|ceiling) with (the|a) (saw|saws|axe|hook|chainsaw)
    # Figures of speech
    - except (buried|in trouble) with
    - except (dying (for|to)|hurt (that|by that|you)|pinned in|on fire today)
    - except surrounded by (people|onlookers|bystanders|cars|traffic|neighbors|cows|water|a crowd)
    - except no air (leak|leaks|horn|conditioning|pressure|bags|truck|movement)
    - except <crew> (is|are)? (missing|lost) (a|an|the|his|her|their|our|some|water|pressure)
    - except <crew> (is|are)? stuck (in traffic|behind|at)
    - except (send|bring|get|need|have|move) (a|another|the|your|1|2)? (firefighter|firefighters|member) down
    - except (no|not|any) <crew> ... (down|trapped|missing|lost|hurt|injured|unaccounted for)
    - except can not move (the|it|this|that|him|her|our|until|up)
    - except can not get (out|back) (to|there|of the (station|driveway|lot|bay)|until)
    - except (we are|i am) on fire (attack|watch|ground|channel|tac|road|lane)
    - except (went|gone|broke) through (the|that|every|all|it|a)? (house|building|rooms|room|structure|door|front|apartment|whole|entire|first|second|checklist|lock|gate|bottles|water|tank|it)
    - except (bailing|bail) (water|hay)
    - except (buried|pinned) (in (paperwork|calls|work|reports)|down the)
    - except (rolled|flipped) (the|our|over) (hose|line|lines|patient|breaker|switch|tarp)
    - except jumping (on|in|that|the call|calls)
    - except <crew> down (drill|drills|training|class)
    - except (the|a) (crew|company) (is|went)? down (the|in|on|there)
    - except out of air (bottles|cylinders|packs|tanks|on (his|her))
    - except <unit> (is)? trapped (behind|by) the (hose|supply|train|gate|trucks|rigs)
  # These also describe a bad drive or a routine bottle change, so `everyday_trouble` cancels them.
  maybe_in_trouble:
    - <we> <somewhat>? (lost|stuck|cut off|caught|separated|turned around)
    - <unit> (is|are) <somewhat>? (lost|stuck|cut off)
    - <we> <somewhat>? low on air ... (can not|need help|lost|no way)
    - (help me|help us|somebody help|someone help|help help|(i|we) need help (now|in here|right now|getting out))
    - except (lost|caught) (the|a|our|water|pressure|power|you|your|it|signal)
    - except caught up <end>
    - except caught up (on|with|to|now|at)
    - except lost (on (which|what|where|who)|as to|for a (second|minute|bit))
    - except stuck (here|there)? (behind|at|waiting|until|till|doing|on (scene|hold|a call|this call|the (other|wrong|phone)))
    - except cut off (the|power|gas|water|from (the|our) (hydrant|water|street|scene))
    - except (can|could|to|will|would|and|come) (you|someone|somebody)? (come)? (help me|help us)
    - except (help me|help us) (with|out with|lift|move|carry|find the|get the|pull|load)
  # Looser than a statement of trouble, and worth two signs of it.
  hint_of_trouble:
    - <we> <somewhat>? <bodily_harm>
    - (i|we) (just|have|think i)? <bodily_harm>
    - <crew> <name|first_name>? (who|that)? (is|was|got|has|has been|just|with a)? <bodily_harm>
    - my <body_part> (is|feels) (broke|busted|tight|numb|burning|bleeding|through the)
    - <no_escape>
    - (hit|struck|ran over|crushed|buried|attacked|shot) <crew>
    - <crew> (is|are)? (under|underneath|beneath) (the|that|a) (wall|ceiling|roof|collapse|debris|rubble|porch|pile)
    - <fell_on> (1|2|3) of (the|our|my) <crew>
    - (i am|we are) (missing|short) (a|1|2) (man|guy|men|guys)
    - (i|we) have not been able to (raise|reach|find|contact) <unit|crew>
    - <name|first_name> (just)? (fell|dropped|went) through <end>
    - (lieutenant|captain|chief|nozzleman|partner) is (unconscious|unresponsive|down|hurt|trapped) <end>
    - <start|unit|commander|dispatch_name> <name|first_name> (is|has been|got|went) (still)? (trapped|missing|pinned|buried|unaccounted for)
    - <start|unit|commander|dispatch_name> <name|first_name> (just)? (fell|went) (through|off the (roof|ladder)|into the)
    - (collapsed|came down|fell|landed) (on|on top of) <name|first_name> <end>
    - <name|first_name|crew> (did not|never|has not) (come|came|make it|made it) (back)? out
    - (can not|unable to) (find|locate|account for) <first_name|unit>
    - (nobody|no 1) has (seen|heard from) <name|first_name|unit|crew>
    - (have not|has not) (seen|heard from) <name|first_name|unit|crew> since
    - (on top of|across|crushing|pinning) (me|us)
    - (on top of|across|crushing|pinning) my <body_part>
    - (i am|we are) (under|underneath|beneath) (a|the|some)? (pile|rubble|debris|ceiling|collapse|wall|beam)
    - (i|we) (just)? (slipped|fell|came|got knocked|got blown) (off|from) (the|a) (ladder|roof|aerial|porch|balcony)
    - (i am|we are) (not going to make it out|in a bad (way|spot)|burning|cooking in here|getting cooked|passing out|going to (die|pass out)|drowning)
    - (do not think|not sure) (i|we) can (make it|get) (back)? out
    - <we> (being)? (shocked|electrocuted|threatened|held hostage|burned|knocked down|run over)
    - <we> (just)? (in|involved in) (a|an) (accident|crash|wreck|rollover|collision)
    - (has|have|got|has got) (us|me) (boxed in|cut off|cornered|trapped|pinned|surrounded)
    - (has|got|grabbed|choking|hitting|punching|stabbed|shot|attacked) my partner
    - (sucking|sucking on) (my|the)? (mask|facepiece|rubber)
    - <start> can not breathe
    - <sign_collapse> ... (while|with|and) (i was|we were|my crew|our crew|my guys|us|me) (still)? (on|in|inside|under)
    - (guys|men|firefighters|crew|he|they) went (down|in) with (the (floor|roof|porch|stairs)|it)
    - (need|send|get) (the|a)? <rescue_team> ... (up|in|down) here
    - except <we> ... (burning|cooking) (the|a|some|off|brush|leaves|up the|through|daylight)
    - except (across|on top of) (me|us) (at|by|is|there)
    - except (my partner) (a|an|the|some|with me|here|on|in|back|up)
  sign_collapse:
    - (collapse|collapsed|caved in|cave in|came down|come down|coming down on|gave way|gave out|let go|burned (out|through|away)|burnt (out|through)|flashed|flashover|lit off|blew up|exploded|explosion)
    - (stairs|steps|stairway|floor|roof|ceiling|ladder|wall|porch) (is|are|just|has)? (gone|went|dropped|fell|failed|gave|broke)
    - (room|floor|ceiling|place) is about to (go|flash|light off)
    - through the (floor|roof|ceiling|stairs)
    - except (fire|flames|smoke) ... through the (floor|roof|ceiling)
    - except (in case of|risk of|danger of|potential|possible|watch for|signs of|about to|going to) (a)? (collapse|flashover)
    - except collapse (zone|zones|hazard|risk|potential)
  sign_stuck:
    - (trapped|stuck|pinned|caught on|caught in|hung up|tangled|entangled|wrapped up|buried|cut off|blocked in|boxed in)
    - (can not|unable to) (move|back (up|out)|lift it off|get (down|out|up|back|free|loose|through|to the (door|window|stairs)))
    - (no way (down|out|back)|nowhere to go)
  sign_way_blocked:
    - (fire|flames) (is|are)? (below|behind|under|all around|above) (me|us)
    - (door|doorway|exit|stairs|stairway|hallway|window) (is|are)? (blocked|jammed|barred|on fire|full of fire)
    - (something|wire|wires|cable) (has|is|has got|got)? (me|my (tank|pack|bottle|leg|foot))
    - (filling|filled) (up)? with smoke
  sign_pass_alarm: (pass alarm|pass device|pass is) ... (going|sounding|activated|ringing)
  sign_lost:
    - (disoriented|turned around|zero visibility|can not see (anything|a thing)|lost the (line|hose|wall)|off the (line|hose)|no idea where|not sure where|do not know where|nowhere near (the|a|an) (door|exit|window|stairs))
    - can not find (the|a|my|our) (door|window|stairs|stairway|line|hose|wall)
    - (can not|unable to) (raise|reach|contact|account for|locate) <unit|crew|first_name>
    - <unit|crew> (is|are) not answering
    - (nobody|no 1) is answering
    - (no (answer|response|contact) (from|with)|lost contact with) <unit|crew|first_name>
  sign_air:
    - (low on air|low air|air is low|running low|vibralert|vibra alert|bell is (ringing|going)|in the red|no air|last of my air|down to my last|(taking in|breathing|eating) smoke)
    - (my|our) (bottle|tank|cylinder) is (almost|about|nearly)? (empty|dry)
  sign_hurt:
    - (broke|broken|hurt|twisted|burned|can not feel) (my|his|her) <body_part>
    - (getting burned|getting cooked|burning up|too hot|not responding|not moving|not breathing|unconscious|passed out|i fell|we fell|he fell|bleeding bad|not getting up)
    - except too hot (for|out)
  sign_violence: (gun|knife|weapon|shots fired|shooting|attacking us|threatening us|swinging at|assaulted|by the throat)
  sign_crew_inside:
    - (guys|men|crew|crews|firefighter|firefighters|members|they|he|partner) (is|are|was|were)? (still)? (inside|in there|under (it|there)|down there|up there|underneath|on the (first|second|third) floor|in the basement)
    - <unit|name|first_name> (is|was|were|are) (still)? (inside|in there|under (it|there|that)|in the (basement|hole))
    - <word> is (still)? under (it|there|that)
    - (my partner|1 of ours)
    - (i am|we are) (still)? (inside|in here|in the (basement|attic|cellar)|taking cover)
  sign_plea:
    - (need help|need some help|send help|get help|hurry|help us|help me|send (somebody|someone)|right now|come get (me|us))
    - (need|get|send|throw) (me|us)? (a|the)? (ladder|rit|rescue|line up here|line in here|police now|pd now|water on (me|us)|cops)
  about_a_civilian:
    - <civilian|hearsay>
    - (homeowner|caller|owner|elevator|tenant|woman|lady|baby|infant|toddler|boy|girl|the man|mr|mrs|ms|horse|cow|deer)
  everyday_trouble:
    - (traffic jam|in traffic|train|railroad|crossing|mud|snow|snowbank|ditch|driveway|gate|detour|construction|directions|gps|map|the address|cross street|red light|tow|wrecker|road|highway|delayed|hospital|paperwork|meeting|on the radio|transmission|rain)
  # Where no trouble is everyday trouble.
  danger_zone:
    - (on|in) the (basement|cellar|attic|roof|hallway|stairwell|stairs|bedroom|smoke|(first|second|third|fourth|top) floor)
    - (by (the)? (fire|flames)|fire (has)? (jumped|crossed|is coming))
  rescue_needed:
    - <in_trouble|maybe_in_trouble|hint_of_trouble>
    - (trapped|pinned|buried|injured|hurt|entangled|stuck|fell|fallen|burned|unconscious|firefighter down|on top of|broken (leg|arm|ankle))

  emergency_traffic:
    - (emergency|emergencies) (traffic|radio traffic|message|transmission)
    - (urgent urgent|emergency emergency|urgent traffic|urgent message)
    - <start> urgent <end|unit|commander>
    - except (no|non|not|any) emergency traffic
    - except emergency traffic (training|class|drill|procedure|procedures|policy|only|control|signal|light|lights)
    - except (responding|respond|transporting|en route|running|continue|going) (in)? emergency traffic
  emergency_talk:
    - (unit|units|crew|company) (with|calling) (the)? emergency traffic
    - (with your|copy your|copy the|copy|copies|copies your) emergency traffic
    - emergency traffic ... <proceed>
  emergency_only: (for|hold for) emergency traffic only
  evacuation_word: (evacuate|evac|vacate|evacuation|evacuating|abandon|get out|exit the|out of the building|withdraw)
  someone_else_safe: (occupant|occupants|victim|patient|civilian|resident|family|dog) (is|are|has been) (out|safe|removed|outside)
  priority_traffic: priority (traffic|message|transmission)
  whole_crew: (all)? (your|our|the|those) (crew|crews|people|guys|men|company|companies)
  the_hazard: ((the|that|this) (building|structure|house|roof|basement|attic|fire floor)|there)
  evacuation:
    - (evacuate evacuate|evacuate now|evacuate immediately|emergency evacuation|(evacuation|evac) (order|signal|tone|tones|announcement)|abandon abandon|get out get out|everyone out|everybody out|come out come out|back out back out|pull out pull out|bail out bail out|out out out|abandon (your|all) positions|clear the building clear the building)
    - (evacuate|abandon|evac|vacate) (the|this)? (building|structure|roof|house|interior|basement|fire building|floor)
    - <everyone> ... (evacuate|get out|out of the (building|structure|house)|back out|pull out|come out|withdraw|(exit|leave|clear) the (building|structure)|off (the|that) roof|(out|outside|exit) (now|immediately)|abandon)
    - <everyone> (inside|on the (interior|roof)|in the (building|structure)) (evacuate|exit|leave|get out|come out|back out|get off)
    - <everyone> (inside)? ... and (get|back|come) out
    - (exit|leave|clear|get out of) the (building|structure) <everyone>
    - (get|pull|back|bring|need|want) <whole_crew|everyone> (out of|off|off of|down from) <the_hazard>
    - (get|pull|back) <whole_crew|everyone> (out|off|outside|down and (out|outside)) (now|right now|immediately)
    - (pull|back) <whole_crew|everyone> out
    - (exit|leave|clear|get out of) the (building|structure) (now|right now|immediately)
    - except (we|i) will (exit|leave|clear)
    - except out of (rehab|staging|service)
    - (get|pull|back) them out of (the|that) (building|structure)
    - (get|back|pull|come) (out of|off|off of|down off) <the_hazard> (now|right now|immediately)
    - (order|ordering|ordered|sound|sounding|announce|broadcast|call|calling for) (an|the|for)? (immediate)? evacuation
    - <everyone> out <end>
    - (pull|pulling|get|want) (everyone|everybody|all crews|all units|all companies) out
    - except (everyone|everybody) out (here|there|front|back|on|at|by)
    - except <everyone> (can|may) (leave|clear|come out)
    - except (back|pull|get) out (of|on|to) the (driveway|lot|street|road|way|bay|station)
    - except get out (your|the) (gas|meters|tools|salvage|tarps|hose|lights)
    - except (have|has|got|is|getting|see) (everyone|everybody) out
    - except <everyone> (is|are|has|have|was|were|got|made it|reported|accounted) ... (out|off|evacuated|withdraw)
    - except (everyone|everybody) out of the (building|structure|house) (per|according|and accounted|safely|prior|before)
    - except (evacuate|vacate) (the|this)? (building|structure|house) (next door|of (occupants|residents)|as a precaution)
  civilian_evacuation:
    - (occupants|residents|staff|employees|students|tenants|neighbors|caller|family|customers|management|police|homeowner|them|public|civilians|manager|gas company|deputies) ... (evacuate|evacuating|evacuated|evacuation|to get)
    - (police|pd|deputies|manager|staff|security) (get|getting|pull|clear) (everyone|everybody) out
    - (evacuate|evacuating) ... (occupants|residents|neighbors|tenants|students|civilians|homes)
  hazard:
    - (wire|wires|power line|power lines|lines down|arcing|collapse|collapsing|sagging|spongy|bulging|leaning|flashover|backdraft|propane|explosion|leak|hole in|defensive|lost water|water supply|out of water|more water|hydrant|spreading|exposure)
  drill:
    - (this is|it is|for|only|just) (a|an)? (only|just)? (a)? (radio|training|mayday)? (drill|exercise) (only)?
    - (drill only|drill drill|radio drill|training only|exercise only|exercise exercise|for training purposes|simulated|drill message|drill traffic|training evolution)
    - (begin|beginning|start|starting|commencing|commence|conducting|running) (the|our|a)? (mayday|rit|training)? (drill|exercise|evolution|scenario)
    - <start> drill <end>
    - except (not|no) (a|an)? (radio|training)? (drill|exercise)
    - except (out of service|unavailable|later|tonight|tomorrow|next week) ... (drill|exercise)
    - except (drill|exercise) ... (tonight|tomorrow|later|next week|this (evening|afternoon|weekend)|on (monday|tuesday|wednesday|thursday|friday|saturday|sunday))
    - except (need|bring|get|grab|send) ... drill
  not_a_drill: ((not|no) (a|an|part of the)? (drill|exercise|test)|real world|for real|(real|actual) (mayday|emergency)|this is real|no duff)
  drill_over:
    - (drill|exercise|evolution|scenario|training) (is|has)? (now)? (over|complete|completed|concluded|ended|terminated|finished|done)
    - (end of|ending|concludes|terminate|terminating|stop|end) (the|this|our)? (radio|mayday)? (drill|exercise|evolution)
  asks_to_announce: (tone|tones|announce|announcement|broadcast|rebroadcast|advise all|tell all|notify all|sound|activate|put out|give (me|us)|need|order|please|signal|repeat)
  rescue_order:
    - (activate|activating|activated|deploy|deploying|deployed|send|sending|launch|launching|commit|assign|assigning|need|get|start|you are|you will be|is now|as|have) ... <rescue_team>
    - <rescue_team> ... (go|going|deploy|deploying|deployed|activated|activate|enter|entering|make entry|making entry|get in|move|moving|coming|on (the|their|its) way|en route|you are up|head|heading|find|locate|inside|is in|to the|proceed|respond|searching)
    - (go|get in there and|going in to|go in and|going to) (get|find|rescue|locate) (him|her|them|the (downed|missing|trapped)? firefighter)
  about_rescue:
    - <mayday|rescue_team|in_trouble|crew_safe|par|stand_down>
    - (pass (alarm|device)|his pass|her pass|their pass|(hear|see|found|located|have|got|reached|with|for|to|get|getting) (him|her|them|the firefighter)|last seen|last saw)

  # The fields of a mayday report
  position:
    - (first|second|third|fourth|fifth|sixth|top|ground|main|upper|lower|1|2|3) (floor|level|story)
    - (floor|division|level|side|sector|apartment|room) (1|2|3|4|5|6|a|b|c|d|alpha|bravo|charlie|delta)
    - (alpha|bravo|charlie|delta|a|b|c|d|north|south|east|west|front|rear|back|left|right) (side|corner|wall|division|quadrant)
    - (basement|cellar|attic|roof|stairwell|stairway|stairs|staircase|hallway|hall|kitchen|bedroom|bathroom|living room|dining room|garage|closet|crawl space|crawlspace|porch|lobby|loading dock|office|upstairs|downstairs|back room|storage room|mezzanine|elevator|driveway|front yard)
    - (in|at|near|by|toward) the (rear|back|front)
    - (on location|behind (our|the)|location is|last known location|location unknown)
    - <address>
    - (laundry|utility|boiler|furnace|mechanical|family|break|stock|store|front|rear|locker|conference|class) room
    - (den|pantry|foyer|entryway|vestibule|corridor|landing|balcony|deck|loft|hayloft|classroom|showroom|stockroom|warehouse|aisle|gym|cafeteria|sanctuary|breezeway|carport|cockloft|shaft|alley|backyard|back yard|parking lot|courtyard)
    - (front|back|rear|side|main|overhead) (door|entrance|window|steps|of the (building|house|structure|store))
    - (alpha|bravo|charlie|delta|northeast|northwest|southeast|southwest) (alpha|bravo|charlie|delta|corner|side|end|exposure)
    - (north|south|east|west|far) (end|wing)
    - (seventh|eighth|ninth|tenth) floor
    - (floor|division|apartment|room|unit|suite|bay) <number>
    - <number> (feet|foot|yards) (in|inside|from|past|down)
    - (on|at) (the)? (alpha|bravo|charlie|delta)
    - except (roof|stairs) (collapsed|came down|collapse|caved)
  own_name:
    - (firefighter|fire fighter|ff|lieutenant|lt|captain|capt|chief|officer|engineer|paramedic|emt|probie) <first_name>? <name|first_name>
    - (name is|name|my name is) <name|first_name>
    - (this is|it is|i am) <name|first_name> <name>? <end|unit>
    - (this is|it is) <name|first_name> <name>? (on|from|with|of|off)
    - <first_name> <name>
    - <start> <name|first_name> <end>
    - <unit> <name|first_name>
    - <name|first_name> (on|from|with|of) <unit>
    - (firefighter|fire fighter|lieutenant|captain|chief|officer|recruit|cadet|sergeant|name is|name) (hall|baker|hill|park|parks|lane|church|woods|wood|field|fields|lake|long|short|little|small|black|white|brown|gray|green|west|north|young|king|bell|page|ward|day|may|banks|rich|street|marks|waters|mason|henry|edward|charlie)
    - (recruit|cadet|sergeant|trainee|probationary firefighter) <name|first_name>
  air:
    - (half|quarter|quarters|third|full|3 4|1 2|1 4) (a|of a|of)? (tank|bottle|cylinder|air)
    - (low on|out of|low|no|plenty of|good on|conserving|my|need|have) air
    - air (is|at|supply|pressure|level|left|remaining|low|good)
    - <number> (psi|p s i|pounds|percent|lbs)
    - air <number>
    - (low air alarm|vibralert|vibra alert|bell is (ringing|going)|in the (red|yellow|green))
    - (half|quarter|quarters|third|thirds|full) (a|of a|of|of my)? (cylinder|pack|left|remaining|on air)
    - <number> (minutes|min) (of air|left|remaining)
    - (tank|bottle|cylinder|gauge|pressure) (is|reads|shows|says|at) (at|about|around|down to|almost|nearly|under|below)? (half|full|empty|low|a quarter|a third)
    - (tank|bottle|cylinder|gauge|pressure) (is|reads|shows|says|at) ... <number>
    - (air|airs) (about|around|approximately|under|below|half|three quarters|a quarter|running (low|out)|okay|fine)
    - (of air|on air|low pressure alarm|low air bell)
  assignment:
    - (assigned|assignment|doing|performing|conducting|working on|was on|were on)
    - (search|searching|fire attack|attack|ventilation|venting|overhaul|salvage|advancing|stretching|on the (nozzle|line|hose)|pulling ceiling|backup line|checking for)
    - (primary|secondary|interior attack|suppression|forcing|opening up|pulling (a|the) line|hose line|hoseline|nozzle)
  own_action:
    - (activating|activated|setting off|turning on|turned on|hit|hitting|sounding) (my|our|the)? pass
    - pass (is|alarm is|device is)? (on|activated|going|sounding|active)
    - (attempting|trying|conserving|staying|sitting|sheltering|crawling|following|moving|heading|breaching|banging|tapping|searching|looking for|working (my|our) way|making (my|our) way|holding|waiting|taken cover|taking cover|shining|digging|cutting|actions)
    - (activate|activated|activating|set off|turned on|triggered) (my|our|the)? (pass|p a s s|past|path|alarm|beacon|strobe|emergency button)
    - (pass|past) (device|alarm)
    - (stay|staying|remain|remaining|keeping|lying|laying) (put|low|still|calm|here|where|in place)
    - (closed|closing|shut|shutting) the door
    - (controlling|slowing) (my|our) breathing
    - (action|making noise|pounding|yelling|flashlight|light on|backing out|retreating|feeling|climbing|pulling|freeing|hunkered|isolating|isolated|skip breathing|buddy breathing|self rescue|conserve|going to (try|stay|breach|follow|bail)|will (try|stay|follow|wait))
  looking_for_exit: (locate|find|looking for|searching for|reach) (a|an|the|my|our) (window|door|exit|stairs|way out)
  own_need:
    - (need|needs|needing|send|request|requesting|require|bring|get me|get us|could use)
    - (resources|resource|get a|get the|get some|throw (me|us|a)|want a|help (me|us) (get|find|out)|come (and)? get|assistance)
    - (put|throw|raise|drop|pass) (me|us|up|down)? (a|the) (ladder|line|rope|bottle|saw)
  own_condition:
    - <rescue_needed|hazard>
    - (lost|separated|disoriented|cut off|collapsed|zero visibility|no visibility|can not see|high heat|heavy smoke|heavy fire|getting hot|low on air|out of air|gunfire|conditions)
    - (condition|collapse|came down|caved in|gave way|debris|smoky|smoke|heat|hot|dark|black out|blackout|visibility|flames|fire (is)? (above|below|behind|all around|rolling|coming|in the|on the|at the|outside)|can not (go|get) (back|out|down|through)|can not move|can not find|turned around|caught|snagged|bleeding|broke my|hurt my|low air)

reports:
  lunar:
    location: position
    unit: [unit, self_named]
    name: own_name
    air or assignment: [air, assignment, own_action]
    reason or resources: [own_need, own_condition]
  ems-mayday:
    location: position
    unit: [unit, self_named]
    reason or resources: [own_need, own_condition]
  ucan-l:
    unit: [unit, self_named, own_name]
    conditions: own_condition
    actions: own_action
    needs: own_need
    location: position
  page:
    units: [unit, community]
    location: place
    nature: nature
  acknowledgement:
    unit: [unit, self_named]
    location: [place, same_place]
    incident type: [nature, same_nature]
  response:
    unit: [unit, self_named]
    location: [place, same_place]
  size-up:
    scene: scene
    conditions: conditions
    actions: [action, report_deferred, takes_command]
  command-name:
    place name: named_command
