# Everyday traffic: turns of speech, statuses, pages, command and benchmarks.
# Contractions are spelled out before matching: "we're" is "we are" and "can't" is "can not".

benchmarks: [primary_search, secondary_search, all_clear, knockdown, under_control, loss_stopped, extricated]
# Most specific first: an incident is named by the first that its page or size-up has.
natures: [structure_fire, crash, hazmat, entrapment, other_fire, fire_alarm, medical, service_call]

conditions:
  severe_weather: {starts: severe_weather, ends: weather_over, lasts: 2 h}
  heavy_traffic: {starts: heavy_traffic, ends: heavy_traffic_over, lasts: 4 h}

phrases:
  # Turns of speech
  proceed:
    - (go ahead|go head|goahead|go a head|send it|send your (traffic|message)|go with your (traffic|message)|answering|listening)
    - (go|go for) <end>
    - <start> go for <unit|commander|dispatch_name>
    - <unit|commander|dispatch_name> (here|is on|on) <end>
    - what (do you have|have you got|you got|is your traffic|do you need)
    - except go ahead (and|n)
    - except (to|can|will|may) (go|go ahead)
    - except (no|a|let us|we|you) go
  garbled: (unintelligible|inaudible|garbled|indistinct|indecipherable|indiscernible|static|crosstalk|no audio|open mic)
  has_traffic: (with (a)? (traffic|message|update|request|question)|on (channel|the air|main))
  hail: (come in|do you (copy|read|hear) me?|how do you (copy|read)|can you hear me|are you (there|on the air|out there)|you there|radio check|calling)
  copy:
    - (copy|copies|copied|copy that|coffee|copying|roger|roger that|received|receives|understood|affirmative|affirm|got it|will do|wilco|okay|ok|alright|very good|sounds good|is direct|that is clear|that is correct|that is right|correct|loud and clear|thank you|thanks|you got it|on it)
    - <10-4>
    - except (do|did|can|how|not|unable to) (you|i)? copy
    - except (is|are|am|all|everyone) (okay|ok|alright)
  say_again: (say again|repeat that|repeat your|repeat last|please repeat|can you repeat|come again|unreadable|you (are|were) (broken|breaking up|garbled|covered|cut out)|did not copy|last unit)
  wait: (stand by|standby|wait 1|hold on|1 moment|just a (second|minute|sec))
  denial: (negative|correction|that is (wrong|incorrect|not (right|correct))|incorrect|i said|make that|should be|no no)
  courtesy: (please|thanks|thank you|sir|madam|over|out|uh|um|ah|hey|yeah|yes|good (morning|afternoon|evening)|be advised|at this time|clear)
  pleasantry: (thanks|thank you|appreciate|(nice|good|great) (work|job|stop)|well done|have a good|good night|drive safe|stay safe)
  id_person:
    - <start> <first_name> <end>
    - (hey|thanks|thank you|go ahead|this is|tell|ask|okay|copy|calling) <first_name>
  hearsay:
    - (caller|patient|occupant|resident|driver|homeowner|victim|she|he|they|rp|party|neighbor|wife|husband) (is)? (states|stating|says|saying|said|reports|reporting|advises|advising|yelling|screaming|complains|complaining)
  you_to_do: (i need you|i want you|need you to|want you to|you are assigned|you will be|you can|your crew|your assignment|can you|you are)
  eta: (eta|e t a|minutes out|minutes away|how long|how far|status of|status on)
  no_need: (no need|not need|will not need|not be needing|no further|no additional|on standby|on stand by|not requesting)
  errand: (training|fuel|fueling|inspection|inspections|drill|lunch|shop|maintenance|parade|detail|meeting|supplies|move up|change of quarters)
  cancel_call: (cancel|disregard) (the|that|this|your|any|all)? (call|page|response|run|alarm|incoming|others|rest|balance)
  at_a_place: [(arrived|arriving|out|we are|is|now) at, <unit> at]
  aside: (be advised|fyi|for your information|heads up|just so you know|per the caller|further information|additional information|update|caller (now|is now|called back))
  instruction:
    - (i need you to|i want you to|need you to|want you|have your crew|you are assigned|you will be|you can|go ahead and|assigning you|your assignment)
    - <start|unit|commander|dispatch_name> (please)? (take|pull|stretch|lay|advance|go to|get|bring|set up|report to|respond|proceed|start|begin|search|vent|ventilate|establish|secure|check|send|cancel|disregard|stage|assist|move|switch|hold|return|give me|throw|open|shut|charge|relieve|back up|head|grab|catch|notify|contact|conduct|perform|supply|protect|cover|meet)
    - <unit> (please)? (put|use|keep|watch|drop|force|raise|place|hook|tell|find|cut) (a|an|the|your|that)

  # Statuses. A question, an order, a plan or a negation is not a status; the parser sees to that.
  acknowledged:
    - (acknowledge|acknowledges|acknowledging|acknowledged|acknowledgement|acknowledgment|acknowledged)
    - (copy|copies|copied|received|receives|got|have|has|heard|accepts|accepting) (the|your|that|our) (page|pages|tones|tone|tone out)
    - (copy|copies|received|accepts|accepting|take|taking) (the|that) (call|alarm|run)
    - (copy|copies|received) page
    - page (received|copied)
  en_route:
    - (en route|enroute|in route|on route|and route|an route|en root|in root|on root|en rout|inroute|n route|responding|rolling|on (the|our|my) way|underway)
    - (headed|heading) (that way|there|to the (scene|call)|your way|over)
    - (show|put|mark) (us|me) (going|out the door)
    - (out the door|leaving (the (station|hall|barn)|quarters))
    - (we are|i am) (headed out|heading out) <end>
    - <unit> (is|are) going (too|as well)
    - <unit> (is|are) going to the ... (box|call|fire|scene)
    - (going|coming) (your|that) way
    - except (patient|he|she|is|was) (is|was)? (not|now)? responding (to (pain|verbal|voice|treatment|narcan|stimuli|questions)|appropriately|well)
    - except (patient|he|she|victim) (is|was)? (not|now)? responding
    - except (all|other|any|first|the) responding
    - except responding (units|companies|crews|departments|personnel|apparatus)
    - except on route <number>
    - except (way|route) to (you|him|her|them|get)
  staged:
    - (staged|is staging|are staging|am staging|in staging|at staging|staging (at|on|in|for|a block|down|north|south|east|west|nearby)|level (1|2) (staging|staged))
    - <unit> (staging|level 1)
    - except staging (area|officer|will be|is at)
  on_scene:
    - (on|at) (the)? (scene|seen|scenes)
    - (out|we are) at the (address|residence|house|call)
    - <unit|dispatch_name> at the (address|residence) <end>
    - (we are|i am) (there|here too|here now) <end>
    - (on location|onscene|unseen|on site|on the fireground|arrived|arriving|has arrived|pulling up|on arrival)
    - except (units|crews|personnel|everyone|police|pd|law|law enforcement|deputy|deputies|sheriff|owner|homeowner|utility|company|keyholder|coroner|investigator) (is|are|has|have)? (now|already)? (on|at) (the)? (scene|location)
    - except (remain|remaining|stay|staying|be|still|available|committed|needed|held|holding) (on|at) (the)? (scene|location)
  hospital: (hospital|er|e r|ed|emergency room|emergency department|medical center|med center|memorial|trauma center|mercy|university|regional|general|destination|st marys|st mary|saint marys|saint mary|st lukes|st luke|childrens|the va|clinic)
  transporting:
    - (transporting|transport (1|2|3|to)|in transport|beginning transport|patient (on board|loaded))
    - <en_route> (to|for) ... <hospital>
    - <en_route> ... with (1|2|a|the) (patient|patients)
    - (headed|heading|going|leaving for|taking 1|taking the patient) to ... <hospital>
    - (we are|patient is) loaded and (headed|heading|going|leaving)
    - (taking|leaving with|bringing) (1|2) (patient|patients)? to <name|community|hospital>
    - leaving for <name|community> with (1|2|a patient|the patient)
    - except no transport to
  at_hospital:
    - (arrived|arriving|out|we are|is|now|show us) at (the)? <name>? <hospital>
    - <unit|start|dispatch_name> at (the)? <name>? <hospital>
    - (arrived|arriving) <hospital>
    - (transport complete|transfer of care)
  quarters: (quarters|station|the station|the hall|hall|the barn|the house|the firehouse|the fire hall|base|our station|the fire station)
  returning:
    - (returning|leaving the scene|leaving scene|departing the scene|departing scene|clearing the scene|heading back|headed back|on (our|the) way back|heading home|headed home|going home|heading in|headed in to (quarters|the (hall|station))|going back)
    - <en_route> (back)? to <quarters>
    - except returning (with|to the scene|for)
    - except heading in (the|to|through|with|for|now|there|on)
    - except going back (in|inside|up|down)
  in_quarters:
    - (in quarters|in quarter|in corners|in courters|at quarters|back in quarters|back in the (barn|house)|in station|in the barn|in house|back home)
    - back (at|in) <quarters>
    - (arrived|is|are) at <quarters> <end>
    - <unit|dispatch_name> at <quarters> <end>
  available:
    - (available|in service|back in service|clear of the (scene|call|hospital)|clear the (scene|call)|clear from|cleared the scene|completed assignment)
    - <unit> (is|are|will be|now)? (clear|clearing)
    - (we are|i am|show us|show me|put us) (all)? (clear|clearing)
    - except <unit> clear (the (air|channel)|to|for|on the (primary|secondary))
    - except (next|any|all|first|nearest|closest|another|no|an) available
    - except (hydrant|water|line|pump|information|info) (is)? (available|in service)
  out_of_service:
    - (out of service|unavailable|not available|off duty|out of commission)
    - except (hydrant|elevator|alarm|system|sprinkler|sprinklers|cad|repeater|siren) ... (out of service|unavailable|not available)
  cancelled:
    - (cancelled|canceled|cancelling|canceling|disregarding|disregarded|standing down|stood down)
  cancel_word: (cancel|disregard|stand down)
  call_off: (cancel|disregard|stand down|you can (return|clear|go back)|return to (quarters|service|station)|not needed|turn around)
  patient_update: (patient contact|cpr|ccr|first shock|shock delivered|with the patient|rosc)

  # Pages
  attention: (attention|a tension|tension|attn)
  page_word:
    - (respond (to|for|with|on)|you are (needed|requested|due|dispatched)|is requested|are requested|your (response|assistance) is|paging|page for|dispatching)
    - (report of|reports of|for a reported|cross streets|cross street|time out|time of dispatch|backing up|special call|you have a|mutual aid (to|for|with|request))
  backing_up: (backing up|back up for|backup for|covering for|no response from|no answer from)
  assist: (assist|to cover|same call|same address|also respond|as well|standby|stand by)
  repage: (second page|third page|repage|re page|repaging|re paging|second (tone|tones|request|call|attempt)|paging again)
  information: (information only|informational page|information message|informational message|info only)
  pre_alert: (pre alert|prealert|medical incident|fire incident)
  special_call: special call
  test:
    - (pager|pagers|paging|tone|tones|radio|siren|alert|daily|weekly|monthly|evening|nightly|morning) (test|tests|testing)
    - (pager|paging) (check|checks)
    - (test|testing) (page|tone|tones|of the|of all|pagers|your pagers|division|1 2|all)
    - (this is|only|just) a test
    - (test|testing) ... (pagers|receivers|alerting|system|tones)
    - <dispatch_name> (is)? testing
    - (end of test|test complete|test only)
    - except (not|no) ... test
  time_given:
    - <time>
    - <time_word> <word>? <number|word>
    - <number> (hours)? <end>
  cross_street:
    - (cross (street|streets|of|is|are|road|roads)|crosses|crossroads|across streets|between|intersection|corner of|nearest cross|no cross|(north|south|east|west|off) of|just (off|past))
    - <address> (at|and|near) <address>
  channel:
    - (channel|talkgroup|talk group|fireground|fire ground|tac|tack|firetac|tactical|ops|frequency|simplex)
    - (respond|acknowledge|operate|operating|operations|switch) (on|to) <name>
    - <name|number> assignment
  place:
    - <address>
    - (intersection|corner) of
    - (at|to|near|behind|outside) the <community|name>
    - (ball field|ballfield|football field|boat landing|boat launch|town hall|fairgrounds|high school|parking lot)
    - (at|to|in|behind|near|outside) (the)? <name>? <name>? (school|church|mall|park|store|plant|factory|airport|library|hotel|motel|apartments|farm|campground|nursing home|walmart|restaurant|station|marina|beach|landing|casino|warehouse|bridge|lake|center|clinic|manor|village)

  # Natures
  building:
    - (structure|house|home|building|residence|residential|commercial|industrial|dwelling|apartment|apartments|duplex|townhouse|townhome|ranch|colonial|cape cod|bungalow|split level|cabin)
    - (garage|barn|shed|warehouse|store|strip mall|school|church|restaurant|factory|office|high rise|hotel|motel|mobile home|trailer|double wide|outbuilding|taxpayer)
    - (single|multi|multiple|1|2|3) family
    - (wood frame|woodframe|brick|masonry|ordinary construction|story|stories|storey)
    - (floor|floors|level) (house|home|building)
    - (cape|victorian|rowhouse|row house|row home|farmhouse|condo|condominium|triplex|fourplex|multifamily|storefront|mall|supermarket|nursing home|pole barn|silo|plant|shop|gas station|occupancy|lightweight|heavy timber|metal building|block building)
  structure_fire:
    - (structure|structural|house|building|apartment|residential|commercial|barn|garage|kitchen|chimney|basement|attic|dwelling|working|room and contents|bedroom|trailer|shed) fire
    - <building> (is)? (on fire|burning|fully involved|well involved|filling with smoke)
    - (fire|smoke|flames) ... (in|from|inside) (a|an|the) <building>
    - <building> ... ... (smoke|fire|flames) (is|are)? (showing|through the roof)
    - (smoke|fire|flames) (is|are)? (showing|coming) ... ... <building>
    - (smoke|fire|flames) (showing|coming)? (from|through|out) the (roof|eaves|attic|windows|first floor|second floor|basement)
    - except (no|nothing) (smoke|fire|flames) (or (fire|smoke|flames))? showing
    - except <building> fire alarm
  crash:
    - (crash|collision|accident|wreck|rollover|roll over|mva|mvc|m v a|m v c|pileup|pile up|head on (crash|collision)|t bone|t boned|rear ended)
    - (car|vehicle|truck|motorcycle|semi) (versus|vs|into a|in the ditch|off the road|on its (side|roof)|struck|hit a)
    - (pedestrian|bicyclist|cyclist) (struck|hit)
  hazmat: (hazmat|haz mat|hazardous materials|hazardous material|gas leak|gas odor|odor of gas|smell of gas|propane leak|chemical (spill|leak|odor)|fuel spill|ammonia|chlorine)
  entrapment: (entrapment|entrapped|pin in|with a pin|extrication|trench collapse|confined space|caught in (a|the) machine)
  other_fire:
    - (car|vehicle|truck|auto|semi|tractor|grass|brush|woods|wildland|field|forest|dumpster|trash|rubbish|outside|electrical|transformer|stove|oven|dryer|boat|mulch|pole) fire
    - (wildfire|on fire|smoke investigation|smell of smoke|odor of smoke|smoke in the area|illegal burn|explosion|fire call|for a fire|report of a fire)
    - (rubbish|garbage|leaf|leaves|hay|crop|marsh|bus|camper|rv|motorcycle|equipment|machinery|appliance|deck|porch|fence|roof|silo|warehouse|factory|school|church|restaurant|store|industrial|mobile home) fire
  fire_alarm:
    - (fire|smoke|co|carbon monoxide|automatic|commercial|residential|water flow|waterflow|general) (alarm|alarms|detector)
    - alarm (sounding|activation|activated|going off|bells)
  medical:
    - (medical|ems call|sick|ill|illness|chest (pain|pains)|(difficulty|trouble) breathing|breathing (problem|problems|difficulty)|short of breath|shortness of breath|not breathing|respiratory)
    - (cardiac|heart attack|heart problem|heart problems|stroke|seizure|seizures|seizing|diabetic|overdose|unconscious|unresponsive|syncope|fainted|fainting|passed out|allergic reaction|choking|pnb|pulseless)
    - (a fall|fall victim|fallen|who fell|ground level fall|lift assist|bleeding|laceration|injury|abdominal pain|back pain|hip pain|dizzy|dizziness|weakness|altered|psychiatric|in labor|man down|person down|nosebleed|nose bleed|headache|vomiting|nausea|fever|back injury|hemorrhage|poisoning|drowning|childbirth|pregnancy|suicidal|lift help|welfare check|medical alarm|lifeline|low blood sugar|year old|gunshot|stabbing|assault)
    - (fall with|fell|has fallen|unknown problem|unknown medical|headache|vomiting|nausea|fever|poisoning|intoxicated|suicidal|childbirth|pregnancy|drowning|electrocution|burn victim|broken (leg|arm|hip|ankle)|fracture|trauma|traumatic|hemorrhage|asthma|anaphylaxis|low blood sugar|cpr|heat stroke)
  service_call: ((wires|lines|wire|line|tree|power line|power lines) down|downed (wire|wires|power line|tree)|water rescue|ice rescue|elevator rescue|lockout|public assist|service call|flooding|flooded basement|search for|missing person)
  known_nature: <structure_fire|crash|hazmat|entrapment|other_fire|fire_alarm|medical|service_call>
  nature:
    - <known_nature>
    - (for|of|with|have) (a|an)? (possible|reported)? <word>
    - <unit> (a|an|possible|reported)? <word>
    - <word> (call|at)
    - except (town|village|city|corner|intersection|time|street|streets) of? <word>
    - (response|request) for
    - report of

  # What the first unit finds and does
  scene:
    - <building>
    - (car|cars|vehicle|vehicles|sedan|minivan|hatchback|wagon|jeep|camper|rv|combine|hay|bales|leaves|suv|pickup|truck|semi|van|bus|motorcycle|tractor|dumpster|field|acre|acres|grass|brush|woods|pole|transformer|boat|rollover)
  conditions:
    - (nothing|smoke|fire|flames|flame) (is|are)? (showing|visible|evident|coming|seen|found|apparent|venting|pushing|through|from|on the|in the|out the)
    - (heavy|light|moderate|thick|black|gray|grey|white|brown|some|no|working|active|lots of|a lot of|small|little) (smoke|fire|flames|flame|damage|haze|heat)
    - (fully|well|partially|half|percent) (involved|engulfed)
    - (minor|major|front end|rear end|significant|severe|extensive) damage
    - (going good|rolling|ripping|cooking|lit off|well off|free burning|spreading|burned out|out on arrival|quiet|looks normal|no signs|no sign|no evidence|no hazards|glow|steam|fumes|spill|fluids)
    - (involved|engulfed|smoldering|burning|smoking|on fire|fire is out|smoke|flames|haze|nothing show|odor|leaking|arcing|alarm sounding|alarms sounding|working structure fire|false alarm)
    - (blocking|on its (side|roof|top)|overturned|in the ditch|airbag|airbags|ejected|ejection|entrapment|entrapped|pinned|injuries|no injury|walking around|out of the (vehicle|vehicles|car|cars)|self extricated)
    - <number> (patient|patients|victims|injured|acre|acres)
  action:
    - (investigating|investigate|investigation|checking|check it out|take a look|stretching|stretch|pulling|pull a|laying|lay a|lay in|advancing|attacking|attack|offensive|defensive|transitional|going in|going interior|making entry|make entry)
    - (searching|search|venting|ventilating|laddering|extinguishing|extinguish|knocking|hitting|catching|deploying|setting up|forcing|protecting|stabilizing|extricating|triaging|assessing|treating|evacuating|flowing|preconnect|pre connect|crosslay|cross lay|handline|booster line|trash line|red line|jump line|attack line|hand line|deck gun|extinguisher|knock it|hit it|put it out|foam|patient care)
    - (extrication|extricate|interior attack|fire attack|primary|hydrant|water supply|supply line|attack line|attack mode|rescue mode|investigative|investigation mode|fast attack|deck gun|master stream|inch and 3 quarter|dropping|securing|throwing|triage|going to (pull|stretch|attack|search|enter|check|hit|lay|force)|entering|advance|operating|fighting|on the tank)
    - (we are|we will be|we will|i am|i will be|will be) (out)? <word>
    - (have|having|taking|get|getting) (a look|a line|water on|after it)
    - (we are|i am) going to
  report_deferred: (360|3 60|walk around|walkaround|stand by for (additional|further|more|an update|update|size up)|further to follow|more to follow|will advise|update to follow)
  situation:
    - <conditions|scene|nature>
    - (patient|patients|conscious|breathing|male|female|cpr|awake|alert|talking|walking|priority (0|1|2|3))
  several_patients:
    - (2|3|4|5|6|7|8|9|10|multiple|several|many) (patients|victims|injured|people down)
    - (mass casualty|mci|second patient)

  # Command
  takes_command:
    - (establish|establishes|establishing|established|assume|assumes|assuming|assumed|taking|takes|take|has|have|got|initiating|declaring|declares|setting up) (the)? <commander>
    - (will be|will have|is|am|be|as|is now|are|is in|am in|be in|are in|known as|becomes) (the)? <commander>
    - <commander> (is|has been)? (established|set up)
    - <unit> in <commander>
    - call (it|this|me|us) <commander>
    - <unit> (is|will be)? in charge
    - except (this|here) is <commander>
    - except (who|where) (is|has) (in)? <commander>
  passes_command:
    - (transferring|transfer|transferred|passing|pass|passed|handing|turning over|giving) <commander>
    - <commander> (is|has been|is being|was)? (transferred|passed|transferring|turned over)
  ends_command:
    - (terminating|terminate|terminates|terminated|dissolving|ending|closing|releasing) <commander>
    - <commander> (is|has been|will be|is being|is now)? (terminated|terminating|dissolved|ended|closed)
  function_command: (water|water supply|ems|medical|staging|rescue|interior|roof|triage|transport|rehab|safety|operations|tender|tanker|extrication|rit|attack|vent|ventilation|search|hazmat) command
  department_command: <community> (fire)? command

  # Benchmarks and reports
  finished: (complete|completed|done|finished|negative|clear|all clear|nothing found|came up empty|no victims)
  primary_search:
    - primary (search|searches)? ... <finished>
    - (completed|finished|done with|all clear on|negative on|nothing on|nothing found on) (the|our|a)? primary
    - except primary ... (not|in progress|underway|started|starting) ... <finished>
  secondary_search:
    - (secondary|secondaries) (search|searches)? ... <finished>
    - (completed|finished|done with|all clear on|negative on|nothing on|nothing found on) (the|our|a)? (primary and)? secondary
    - except secondary ... (not|in progress|underway|started|starting) ... <finished>
  all_clear:
    - all clear
    - except primary (search)? (is|shows|was)? all clear
    - except all clear (on|for) (the|our)? primary
    - except (we are|units|units are|companies are) all clear
    - except all clear (of|from) the scene
    - except (mayday|emergency traffic) (is)? all clear
    - except all clear (on|from) the mayday
  knockdown: (knockdown|knock down|knocked down|fire is knocked|fire is out|fire out|extinguished)
  under_control:
    - (under control|fire (is)? controlled|situation (is)? (contained|stabilized)|incident (is)? stabilized)
    - except (bleeding|traffic|patient) (is)? under control
  loss_stopped: (loss|lost|laws) (is|has been)? (stopped|stop)
  extricated: (extricated|extrication (is)? (complete|completed)|patient is (out|free|freed))
  par:
    - (par|p a r|parr|pars|personnel accountability|personal accountability|accountability (report|check)|roll call|head count|headcount)
    - (all|everyone|everybody|crew|crews|members|personnel) (is|are)? (present and)? accounted for
    - count (your|all your) (people|crew|crews|members|guys|heads)
    - (has|have|got) (everybody|everyone|all (2|3|4|5|6)) <end>
    - (we are|crew is) all (here|together|present)
    - (have|has|give me|need|conduct) a (part|power|bar) (of|check|report|with)
    - (give me a|stand by for a|conduct a|call for a) (power|part|bar|pour) <end>
    - (has|have) (power|part|bar) <number> <end>
    - except (occupants|residents|family|civilians) (are|is)? (all)? ... accounted for
  roll_call: (give me|call me|report back|report in|sound off|check in|call in|acknowledge)
  elapsed:
    - <number> (minute|minutes|min) (mark|benchmark|bench mark|timer|notification|check|time check|into|in|on scene|elapsed|since|on the clock|ticker|update|on this|of elapsed)
    - (you are|you are now|you have been|it has been|you are at|this is your|that is your|we are|incident is|elapsed time is|elapsed time|incident time|incident clock|timer) ... <number> (minute|minutes|min)
    - (benchmark|bench mark|time check|hour mark|hour into|half hour mark|hour benchmark)
    - (you are|you have been|it has been|that is) ... (an|1|half an|a half) hour
    - (that is|that makes|we are at|coming up on) <number> (minute|minutes)
    - <number> (minute|minutes)? on (your|the) (clock|timer)
    - <number> (minute|minutes) on (your|the) (box|call|incident|fire)
    - <commander|dispatch_name|start> (at)? <number> (minute|minutes) <end>
  no_more_timers:
    - (cancel|discontinue|stop|no more|no further|do not need|no need for|kill|hold) ... (benchmarks|benchmark|timers|timer|time checks|the clock|notifications)
    - (fire is out|fire out|fire is extinguished|false alarm|unfounded)
    - (benchmarks|timers|time checks) ... (no longer|not) (needed|necessary|required)
  progress_word:
    - (progress|update|status report|situation report|report of conditions|report on conditions|conditions|can report|still|continuing|no change|making headway|overhaul|overhauling|mop up|mopping up|salvage|operating|working|in place|hot spots|extension|crews are|lines|defensive|offensive|ventilation)
    - <conditions|action|knockdown|under_control|primary_search|secondary_search|all_clear|loss_stopped|extricated>
  on_standby:
    - (standing by|on standby|on stand by|in standby|in stand by|standby mode|stand by mode)
    - (stand by|standby) (at|in|for (an|your|further)? (assignment|orders)|with your|outside|there|until|for now)
    - <unit> (stand by|standby) <end>

  # Asking for more
  asks: (request|requests|requesting|need|needs|send|start|page|tone|tone out|dispatch|give me|get me|get us|call for|strike|upgrade|want|like|launch|add|can (i|we) get|can you get|could use|transmit|pull|activate|go to|take (this|it) to|make (this|it)|bump|fill)
  box_alarm:
    - (box alarm|box alarms|mabas (box|alarm|card)|mavis box|box (number|card)|box level|the box|a box)
    - box <number>
    - except (knox|lock|electrical|breaker|fuse|junction|drug|cardboard|truck) box
  higher_alarm:
    - (second|third|fourth|fifth|next|another|additional|extra|1 more|greater|2|3|4) (level of)? alarm
    - (next|another|additional|1 more) (box|level)
    - (upgrade|escalate|bump up) (the|this) (alarm|box|assignment)
  alarm_level:
    - <higher_alarm>
    - (box alarm|box level|first alarm|working still|full still|still alarm|mabas box level|mabas (second|third|fourth|fifth))
  box_number: (box|card) (alarm|card)? (number|no)? <number>
  staging_area: (staging|stage|staged)
  strike_out:
    - (strike|striking|struck|strikes|stricken) out
    - (striking|struck) the box
    - strike the box <end>
    - box ... (is|has been) (struck|stricken)
  authority: (authority|by order|per|orders of)
  all_locals: (all locals|all local|all vocals|all locales)
  due:
    - (due|engines|engine|trucks|ladders|tenders|squad|squads|ambulance|ambulances|chief|chiefs)
    - (truck|ladder|tender|tanker|tankers|brush trucks|medics|change of quarters) (from|are|is)
    - (departments|units|companies|following) ... (respond|responding|requested) (are|to the scene)
  acknowledge_on: (switch to|acknowledge on|acknowledge|switch over)
  repeating: (repeating|repeat|again)
  mutual_aid: (mutual aid|mutual 8|auto aid|automatic aid)
  scene_request: (gas company|power company|electric company|utility|utilities|red cross|investigator|fire marshal|coroner|wrecker|another (engine|ambulance|tender|tanker|truck))
  some_help: (help|assistance|backup|more resources|additional resources|whatever they)
  intercept: (intercept|als intercept|paramedic intercept)
  helicopter: (helicopter|chopper|air ambulance|air medical|medevac|med flight|medflight|life flight|lifeflight|life link|lifelink|air care|aircare|the bird)
  helicopter_service:
    - (med flight|medflight|life flight|lifeflight|life link|lifelink|air care|aircare|flight for life|air evac|north memorial|mayo 1)
    - <name> (helicopter|air|flight)
    - helicopter from <name|community>
  resource:
    - (engine|engines|pumper|pumpers|tender|tenders|tanker|tankers|ladder|ladders|truck|trucks|aerial|brush|squad|ambulance|ambulances|medic|medics|rig|rigs|atv|utv|boat)
    - (personnel|manpower|firefighters|emts|emt|crew|crews|people|scba|scbas|air packs|bottles|extrication|jaws|foam|law enforcement|police|deputy|water)
  named_agency:
    - (from|with|request|requesting|need|page|send|start|for|have|get|tone|like) (a|an|the|us|out)? <community|unit|name>
    - (from|with) <name>
    - <name|community|unit> (als|paramedic|paramedics|medics)? intercept
  route:
    - <address>
    - (north|south|east|west|in|up|down) on
    - (come|coming|go|going|head|heading|take|be) (up|down|in on|on)? <number>
    - (via|route|by way of|we will be (on|taking|coming)|traveling|travelling|coming (in|down|up)|taking|northbound|southbound|eastbound|westbound|meet (us)? (at|on))
  patient_trouble:
    - <medical|crash|entrapment>
    - (trauma|burns|burn|amputation|pain|stemi|arrest|unstable|critical|hypotensive|airway|injuries|remote|search)
  landing_zone: (landing zone|lz|l z|land at|land in|landing at)
  frequency:
    - (frequency|channel|ems a|ems b|ems c|marc|mark 2|als 400|155)
    - (contact|reach|talk to|raise) ... on <name|number>

  # States of the whole system
  severe_weather:
    - (severe weather|severe thunderstorm|severe storm|severe storms|tornado (warning|watch)|blizzard|winter storm|ice storm|flash flood warning|whiteout)
  weather_over:
    - (warning|watch|weather|storm) ... (expired|cancelled|canceled|lifted|has passed|is over|has ended)
  heavy_traffic: heavy traffic (condition|conditions|protocol|restrictions|is in effect|in effect)
  heavy_traffic_over:
    - (back (under|to|in)|resume|resuming|return to) normal operations
    - heavy traffic ... (lifted|is over|cancelled|canceled|ended)
  needless:
    - (awaiting|waiting for|waiting on|ready for|looking for|requesting|need) (an|our|your|further)? (assignment|orders|instructions)
    - (where|what) (do|would) you (want|like|need) (us|me)
    - (going|headed|heading|leaving|off) (for|to get) (more|another load of)? water
    - (going|headed|heading|en route|leaving) (back)? (to|for) the fill site
    - (returning|back|coming back) with (a|another)? (full)? (load|tank|water)
  tactical: <action|primary_search|secondary_search|knockdown|par|instruction>
