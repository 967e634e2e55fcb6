# Phrases that any drill may use, besides its pack's.
#
# No list holds every room, hazard and task, so several of these go by the shape of the sentence.
# That would be too loose for real traffic, but in a drill the subject is known.

phrases:
  # Who is speaking
  own_story:
    - (i am|i have|i was|i need|i can not|i fell|we are|we were|we have|we need|my)
  answers_mayday:
    - <clear_the_air>
    - (go ahead|go with your)
    - (your|with the|calling the|calling|copy|copy the|copies|copies the|received|received the|heard the|acknowledge the|acknowledges the) <mayday>
    - <mayday> (received|acknowledged|copied|traffic|in progress)
    - <commander|dispatch_name> (copy|copies|received|acknowledges)
    - (sending|activating|deploying) (the|our|a)? <rescue_team>
    - <start> <rescue_team> ... (deploy|go|activate|activated|you)
    - <rescue_team> (is|are) (on|coming|en route|activated|deployed)
    - <dispatch_name> from <commander>
    - (deploy|you are activated|look for (firefighter|him|her|them)|go (get|find) (him|her|them))
    - (help is|we are) (on the way|coming)
    - <start> (copy|copy that|roger|received|understood) <unit|own_name>
  asks_the_caller:
    - (what is|give me|state|tell me|say again) your
    - (where are you|are you (hurt|injured|trapped)|what do you need|how much air|stay calm|activate your|conserve your)

  # What is said
  own_name:
    - <start> <name|first_name> <name>? <unit>
  own_need:
    - give (me|us) (a|an|some)
  whereabouts:
    - (lost|trapped|stuck|pinned|down|located|i am|we are|i was|we were|somewhere|fell) (somewhere)? (in|on|at|near|by|inside|into|next to|behind) (the|a|an) <word|building>
    - (in|on|at|near|by|inside|into) (the|a|an) <word> (room|floor|area|section|side|wing|end|door|bay|level)
    - (somewhere|someplace) (in|on|at|near|by) (the|a|an)
    - (location|position) (is)? (the|in the|on the|at the)? <word>
    - except (in|inside|into) (the|a|an) (building|structure|house|dark|darkness|debris|rubble|process|middle of)
  some_place:
    - (in|near|inside|into|next to|behind) the
    - except (in|inside|into) the (building|structure|house|fire|smoke|dark|darkness|debris|rubble|wires|red|tank|bottle|cylinder|process|middle of)
  doing_something:
    - (i am|we are) (now|currently|still|just)? (doing|going|making|using|starting|taking|feeling|keeping|getting (to|down|low))
    - (i|we) (will|have) (now|just)? <word>
    - (right|left) (hand|handed) search
    - <assignment>
  first_action:
    - (we are|we will|we will be|i am|i will|i will be|crew is|crew will|crew will be) (going to)? <word>
    - <unit> (will|will be) <word>
    - except (we are|we will be|i am|will be) (going to)? (need|needing|have a look)
  fire_seen:
    - (fire|flames|smoke) (is|are)? (out|in|on|at|from|to|inside|throughout|blowing|rolling|extending|spreading|issuing|and)
    - (with|have|got|see) (a|an)? <word>? (fire|flames|smoke)
    - (nothing|no smoke|no fire) (is)? (evident|apparent|obvious|noted|from|on|at)
  warning:
    - (stay|keep|get|move|pull|stand) (everyone|everybody|all crews|the crews|crews|them|people)? (away|back|clear|out|off)
    - (do not (go|enter|use|touch|walk)|avoid|watch out|look out|unsafe|collapse zone|backing out)
