# Who and where: the words from which the parser builds units, parties and addresses.
# Every pack starts from the files in this folder. The phrases here hold plain words only.

dispatch: Dispatch

unit_types:
  Engine: {service: fire, also: [engines, engine company, eng], misheard: [agent, injun, indian, engin, engineer, and gin, in gin, ancient, angel, asian, anjan, enjin, ingen, engen, injin, edging, ending, e]}
  Ladder: {service: fire, also: [ladders, ladder company], misheard: [latter, later, letter, leather, lather, lader, lotter, bladder, l]}
  Truck: {service: fire, also: [trucks, truck company], misheard: [track, trunk, chuck, struck, truk]}
  Tower: {service: fire, also: [towers, tower ladder]}
  Quint: {service: fire, misheard: [quinn, quent]}
  Aerial: {service: fire, misheard: [ariel]}
  Platform: {service: fire}
  Pumper: {service: fire, also: [pumpers], misheard: [bumper]}
  Tender: {service: fire, also: [tenders, water tender], misheard: [tinder, tenor, tenter, fender, sender]}
  Tanker: {service: fire, also: [tankers], misheard: [anchor, tinker]}
  Brush: {service: fire, also: [brush truck], misheard: [rush, brash]}
  Squad: {service: fire, also: [squads], misheard: [squat, quad, swad, scott]}
  Battalion: {service: fire, also: [battalions, battalion chief, batt, bc], misheard: [italian, stallion, medallion, batallion, battalian, bat]}
  Chief: {service: fire, also: [chiefs], misheard: [cheap, chef]}
  Deputy: {also: [deputy chief]}
  Car: {service: fire, misheard: [carr]}
  Hazmat: {service: fire, also: [haz mat]}
  Rescue: {also: [rescues, heavy rescue], misheard: [rescued, risky]}
  Medic: {service: ems, also: [medics, paramedic], misheard: [medics, medix, metic, matic, medick, mid ic, med, m]}
  Ambulance: {service: ems, also: [ambulances, ambo]}
  EMS: {service: ems}
  Utility: {}
  Boat: {also: [fireboat]}
  Marine: {}
  ATV: {}
  UTV: {}
  Rehab: {}
  Inspector: {}
  Investigator: {}
  Portable: {}
  Unit: {also: [units]}

phrases:
  dispatch_word:
    - (dispatch|dispatcher|fire dispatch|county dispatch|central dispatch|dispatch center|this patch|dis patch|despatch)
    - (comm|com|comms|coms|calm|communications|communication|tom|con|common|come|comp|kam|from|prom|home|palm|cam) (center|centre|senter|sender|centers)
    - (commcenter|comcenter|firecom|fire com|fire comm|fire control|communicator|county fire)
    - (mabas|mavis|maybus|mabus) (division|dispatch)
  # These name Dispatch only where they open a call-up.
  dispatch_alias: (county|central|control|communications|base|headquarters|fire alarm|alarm|radio|911|division)
  command_word: (command|incident command|incident commander|ic|i c|commander|commands|unified command)
  sector:
    - (interior|fire attack|attack|attack crew|attack team|search|search team|search group|roof|roof division|vent|vent group|ventilation|ventilation group)
    - (safety|safety officer|operations|ops|staging|staging officer|water supply|accountability|rehab|triage|treatment|transport group|extrication group|entry team|backup)
    - (division|sector) (1|2|3|4|5|6|a|b|c|d|alpha|bravo|charlie|delta)
    - (alpha|bravo|charlie|delta) (division|sector)
  rescue_team:
    - (rit|r i t|ric|rat|writ|ret|ritt|rick|rit team|fast) (team|crew|group|company|1|2)
    - (rit|r i t|ric|rat|writ|ret|ritt|on deck|on deck crew|fast truck)
    - rapid intervention (team|crew|group|company)?
    - rescue (group|group supervisor|team|sector|crew)
  everyone:
    - all (units|companies|crews|personnel|members|locals|stations|departments|hands|firefighters|apparatus|agencies)
    - all (interior|responding|incoming|operating|fireground|available|other|county|fire|mutual aid) (units|companies|crews|personnel|departments)
    - (everyone|everybody)
  fire_service: (fire|fire department|fire rescue|fire and rescue|fd|vfd|volunteer fire|volunteer fire department|fire district|fire dept)
  ems_service: (ambulance|ambulance service|ems|e m s|emt|emts|first responders|first responder|rescue squad)
  station_word: (station|fire station|ems station|base)
  other_agency: (police|pd|sheriff|public works)
  rank: (firefighter|fire fighter|ff|officer|lieutenant|lt|captain|capt|cap|chief|engineer|driver|operator|probie|emt|paramedic|crew|company|portable)
  street_type:
    - (street|st|avenue|ave|road|rd|drive|dr|lane|ln|court|ct|boulevard|blvd|place|way|circle|trail|parkway|pkwy)
    - (terrace|pike|highway|bend|crossing|alley|plaza|loop|turnpike|freeway|expressway|square|ridge|cove|hollow)
  # Words that the other phrases use and that also name streets.
  street_word: (main|park|lake|church|school|market|center|water|high|mill|river|bridge|depot|state|county|farm|field|forest|valley|airport|college|university|memorial|front|station|maple|mercy|first|second|third|fourth|fifth|sixth|seventh|eighth|ninth|beach|hospital|industrial|commercial|landing|ranch|green|white|black)
  highway:
    - (highway|hwy|interstate|route|county road|county highway|county trunk|state road|state highway|state route|us highway|mile marker|exit)
  compass: (north|south|east|west|n|s|e|w|northeast|northwest|southeast|southwest)
  # A number before one of these is a count, not a unit, a code or a street number.
  counted:
    - (aboard|on board|onboard|personnel|people|persons|person|members|firefighters|guys|man|men|crew members|souls|staff|handed)
    - (patient|patients|victim|victims|occupant|occupants|injuries|injured|adults|children|kids|vehicle|vehicles|cars|car crash|car accident|car mva|car garage)
    - (story|stories|storey|floors|family|and a half|alarm|by|lines|more|additional|engines|ambulances|tenders|tankers|ladders|trucks|units|times)
  measure:
    - (inch|foot|feet|ft|yards|miles|mile|acres|acre|blocks|block|square feet)
    - (seconds|minute|minutes|min|mins|hour|year|years|month|months|days|percent|gallons|gallon|gpm|psi|pounds|lbs|degrees|volts|ppm|liters)
  time_word: (time|time is|time now|time now is|time out|timeout|time of (dispatch|page|call|message|information message)|your time is|the time is)
  filler: (uh|um|ah|er|oh|hey|hi|hello|yeah|yes|yep|so|well|and|the|okay|ok|alright|all right|this is|break|show)
  # A number after one of these is a label.
  numbered:
    - (box|box number|box alarm|card|card number|number|channel|tac|fireground|talkgroup|apartment|apt|room|suite|lot|floor|level|division|sector|side)
    - (station|priority|code|par|par of|air|air is|air at|pressure|pressure is|pulse|rate|over|bp|sugar|mileage|incident|run|extension|gate|door|exposure|by|test|testing|age|eta)
  first_name:
    - (aaron|adam|alan|alex|amy|andrew|andy|ann|anna|ben|beth|bill|billy|bob|bobby|brad|brandon|brian|bruce|bubba|carl|chad|chris|chuck|cody|craig)
    - (dale|dan|danny|dave|david|debbie|dennis|derek|don|donnie|doug|dustin|earl|ed|eddie|emily|eric|frank|fred|gary|george|greg|hank|harry|jack|jake|james)
    - (jamie|jane|jason|jeff|jen|jenny|jeremy|jerry|jess|jessica|jim|jimmy|joe|joey|john|johnny|jon|josh|julie|justin|karen|kate|katie|keith|kelly|ken|kenny|kevin|kim|kyle)
    - (larry|laura|linda|lisa|luke|maria|mary|matt|michael|mike|nancy|nate|nick|pat|paul|pete|phil|ralph|randy|ray|richard|ricky|rob|robert|ron|ronnie|roy|ryan)
    - (sam|sarah|sara|scott|sean|shawn|stan|steve|sue|susan|ted|terry|tim|timmy|todd|tom|tommy|tony|travis|tyler|walt|wayne|zach)
  # Everyday radio words, listed so that none is taken for the name of a town, street or person.
  ordinary:
    - (add|advise|advised|ask|assign|assist|attach|bring|cancel|check|confirm|contact|cover|find|follow|get|give|got|grab|help|hold|join|keep|leave|let|mark|meet|need|needs|notify)
    - (page|pair|park|pull|put|raise|reach|release|relieve|replace|request|return|send|sent|set|show|start|supply|support|swap|switch|take|tell|tone|try|use|want|went|watch|work)
    - (okay|ok|yes|yeah|yep|hey|hi|hello|uh|um|ah|er|oh|alright|right|sorry|thanks|thank|good|morning|evening|afternoon|night|today|tonight|tomorrow|negative|sir)
    - (big|small|large|little|new|old|long|short|heavy|light|spare|reserve|second|next|last|closest|nearest|other|wrong|whole|open|closed|dirt|gravel|private|access|dead|blocked)
    - (monday|tuesday|wednesday|thursday|friday|saturday|sunday|town|city|village|township|time|hours|like|looks|appears|possible|possibly|unknown|near|said|says)
    - (ready|sure|fine|great|water|hose|line|pump|fuel|inside|outside|rear|traffic|message|update|status|location|address|scene|call|run|area|stop|wait|update|way|plus)
