# The edges of each rule, beyond the examples that the packs ship. Made up, and model-labelled.

dane-county:
  - name: A caller who asks for its mayday to be cancelled does not cancel it
    expect: {mayday-cleared: pass}
    traffic: |
      23:00:00 Fitch-Rona Medic 44: Mayday mayday mayday, Comm Center from Fitch-Rona Medic 44
      23:00:05 Comm Center: All units stand by. Medic 44, go ahead
      23:00:09 Fitch-Rona Medic 44: We're locked in the bathroom at 210 Lincoln Street, the son has a knife, get us police
      23:00:18 Comm Center: Bathroom at 210 Lincoln, son with a knife, police are on the way
      23:01:30 Comm Center: Medic 44, officers are two minutes out
      23:01:34 Fitch-Rona Medic 44: Two minutes
      23:05:00 Fitch-Rona Medic 44: Comm Center from Medic 44, police have him, we're okay, you can cancel the mayday
      23:05:07 Comm Center: All units, the mayday is cancelled, resume normal traffic
      23:12:00 Oregon Engine 4: Comm Center from Oregon Engine 4
      23:12:02 Comm Center: Go ahead

  - name: A mayday drawn out by questions, in plain words
    expect: {mayday-par: pass, mayday-cleared: pass}
    otherwise_clean: yes
    traffic: |
      04:00:00 Middleton Engine 2: Mayday, mayday, mayday
      04:00:04 Command: Everybody hold. Who's calling the mayday?
      04:00:08 Middleton Engine 2: Middleton Engine 2, it's Brooks
      04:00:11 Command: Where are you, Brooks?
      04:00:14 Middleton Engine 2: Downstairs, by the furnace I think
      04:00:18 Command: How's your air?
      04:00:21 Middleton Engine 2: About eighteen hundred
      04:00:25 Command: What happened?
      04:00:28 Middleton Engine 2: A bunch of shelving came down and I can't get around it
      04:00:34 Command: Sit tight. Middleton Ladder 1, you're up, go get him, Bravo side bulkhead
      04:00:42 Middleton Ladder 1: Ladder 1's going in the bulkhead
      04:01:30 Command: Command to all crews, count your people and call me back
      04:01:36 Middleton Engine 3: Engine 3 has all four
      04:01:40 Middleton Squad 1: Squad 1, we're all here
      04:04:00 Middleton Ladder 1: Command from Ladder 1, we've got Brooks and we're walking him out
      04:05:00 Middleton Ladder 1: Ladder 1 is out with Brooks
      04:05:10 Command: All crews, one more PAR
      04:05:15 Middleton Engine 3: Engine 3 PAR
      04:05:40 Command: Comm Center from Command, our firefighter's out, we can end the mayday and open the channel back up
      04:05:48 Comm Center: Attention all units, the mayday has ended, the channel is open
      04:06:30 Middleton Engine 3: Command from Middleton Engine 3
      04:06:33 Command: Engine 3
      04:14:00 Command: Comm Center from Command
      04:14:03 Comm Center: Command

  - name: Dispatch understands a status that the pack does not
    expect: {status-sequence: pass, page-ack-contents: pass}
    otherwise_clean: yes
    traffic: |
      13:00:00 Comm Center: Attention McFarland Rescue 84, in the Village of McFarland at 5910 Exchange Street, cross of Farwell, a charlie response for an 80 year old who can't catch her breath, channel E-Edward, time 13:00
      13:00:50 McFarland Rescue 84: Comm Center from McFarland Rescue 84
      13:00:53 Comm Center: Rescue 84
      13:00:56 McFarland Rescue 84: We copy 5910 Exchange for the breathing, and we're headed out
      13:01:02 Comm Center: Rescue 84 responding, 13:01
      13:05:00 McFarland Rescue 84: Comm Center from McFarland Rescue 84
      13:05:03 Comm Center: Rescue 84
      13:05:05 McFarland Rescue 84: Show us out
      13:05:08 Comm Center: On scene 13:05
      13:20:00 McFarland Rescue 84: Comm Center from McFarland Rescue 84
      13:20:03 Comm Center: Rescue 84
      13:20:05 McFarland Rescue 84: We'll be taking one to Meriter, no lights
      13:20:09 Comm Center: Transporting to Meriter, 13:20
      13:35:00 McFarland Rescue 84: Comm Center from McFarland Rescue 84
      13:35:03 Comm Center: Rescue 84
      13:35:05 McFarland Rescue 84: We're at Meriter
      13:35:08 Comm Center: At Meriter, 13:35
      13:55:00 McFarland Rescue 84: Comm Center from McFarland Rescue 84
      13:55:03 Comm Center: Rescue 84
      13:55:05 McFarland Rescue 84: Done here, back in service
      13:55:08 Comm Center: Rescue 84 available

  - name: Spelled numbers and no labels, with a backup paged
    expect: {page-ack-time: violation, response-time: violation, page-follow-up: pass}
    traffic: |
      10:00:00 Attention Belleville Rescue forty eight in the village of Belleville at one twelve vine street cross street pearl a charlie response for difficulty breathing channel e edward time ten hundred
      10:03:10 Belleville Rescue forty eight from Comm Center
      10:03:25 Belleville Rescue 48, Comm Center, did you copy the page
      10:04:10 Attention Fitch-Rona Medic 44, mutual aid for Belleville, 112 Vine Street, charlie response for difficulty breathing, channel E-Edward, time 10:04
      10:05:00 Comm Center from Fitch-Rona Medic 44
      10:05:03 Medic 44
      10:05:06 Medic 44 acknowledges, responding to 112 Vine for the breathing problem
      10:05:12 Medic 44 responding
      10:12:00 Medic 44 on location

  - name: A size-up given when Dispatch asks for it
    expect: {size-up: pass, command-established: pass, size-up-rebroadcast: pass, command-name: pass}
    traffic: |
      10:00:00 Comm Center: Attention Oregon Engine 4, 9 Ash Lane, delta response for a structure fire, channel J-John, time 10:00
      10:01:00 Oregon Engine 4: Oregon Engine 4 responding to 9 Ash Lane for a structure fire
      10:05:00 Oregon Engine 4: Comm Center from Oregon Engine 4
      10:05:03 Comm Center: Oregon Engine 4
      10:05:06 Oregon Engine 4: Oregon Engine 4 on location
      10:05:10 Comm Center: Oregon Engine 4 on location, can you give me a first in report?
      10:05:16 Oregon Engine 4: Yeah, we've got a split-level, nothing visible from the street, we'll be out having a look. Show me as Ash Lane IC
      10:05:28 Comm Center: Split level, nothing visible, Engine 4 investigating with Ash Lane Command
      10:09:00 Command: Comm Center from Ash Lane Command

  - name: A crash needs a size-up even from an ambulance
    expect: {size-up: violation}
    traffic: |
      10:00:00 Comm Center: Attention Oregon Rescue 34, Highway 14 and Netherwood Road, bravo response for a motor vehicle crash with injuries, channel E-Edward, time 10:00
      10:01:00 Oregon Rescue 34: Oregon Rescue 34 responding to Highway 14 and Netherwood for the crash
      10:05:06 Oregon Rescue 34: Oregon Rescue 34 on location
      10:05:10 Comm Center: Oregon Rescue 34 on location
      10:09:00 Oregon Rescue 34: Comm Center from Oregon Rescue 34

  - name: A medical call in words that the pack lacks
    expect: {size-up: none, command-established: none}
    traffic: |
      10:00:00 Comm Center: Attention Oregon Rescue 34 and Engine 4, 18 Elm Street, bravo response for a nosebleed, channel E-Edward, time 10:00
      10:01:00 Oregon Engine 4: Oregon Engine 4 responding to 18 Elm Street for a nosebleed
      10:05:06 Oregon Engine 4: Oregon Engine 4 on location
      10:05:10 Comm Center: Oregon Engine 4 on location
      10:09:00 Oregon Rescue 34: Comm Center from Oregon Rescue 34

  - name: Read-backs in other words
    expect: {read-back: pass, read-back-mismatch: none}
    traffic: |
      10:00:00 Command: Verona Engine 2 from Main Street Command
      10:00:03 Verona Engine 2: Go ahead Command
      10:00:06 Command: Bring a second line to the back door and hit the basement
      10:00:12 Verona Engine 2: Engine 2, another line around the rear for the cellar
      10:01:00 Command: Verona Ladder 1 from Main Street Command
      10:01:03 Verona Ladder 1: Ladder 1
      10:01:06 Command: Open the roof
      10:01:12 Verona Ladder 1: Copy, going up to vent
      10:02:00 Command: Verona Squad 5 from Main Street Command
      10:02:03 Verona Squad 5: Squad 5
      10:02:06 Command: Take two guys to division two and relieve Engine 1
      10:02:12 Verona Squad 5: Second floor, relieving Engine 1 with 2
      10:05:00 Command: Comm Center from Main Street Command

  - name: The wrong floor read back
    expect: {read-back-mismatch: violation}
    traffic: |
      10:00:00 Command: Verona Engine 2 from Main Street Command
      10:00:03 Verona Engine 2: Go ahead Command
      10:00:06 Command: Search the second floor
      10:00:12 Verona Engine 2: Copy, searching the third floor
      10:00:16 Command: Copy
      10:05:00 Command: Comm Center from Main Street Command

  - name: The wrong street number read back
    expect: {read-back-mismatch: violation}
    traffic: |
      10:00:00 Verona Engine 1: Comm Center from Verona Engine 1
      10:00:03 Comm Center: Verona Engine 1
      10:00:06 Verona Engine 1: Verona Engine 1 responding to six oh two Mill Street
      10:00:12 Comm Center: Verona Engine 1 responding to 620 Mill Street
      10:05:00 Oregon Car 1: Comm Center from Oregon Car 1

  - name: A wrong number put right
    expect: {read-back-mismatch: pass}
    traffic: |
      10:00:00 Verona Engine 1: Comm Center from Verona Engine 1
      10:00:03 Comm Center: Verona Engine 1
      10:00:06 Verona Engine 1: Verona Engine 1 responding to 602 Mill Street
      10:00:12 Comm Center: Verona Engine 1 responding to 620 Mill Street
      10:00:17 Verona Engine 1: Comm Center from Verona Engine 1, that's 602, six zero two
      10:00:22 Comm Center: 602 Mill, thanks
      10:05:00 Oregon Car 1: Comm Center from Oregon Car 1

  - name: Answered only at the third call
    expect: {call-answered: violation}
    traffic: |
      10:00:00 Verona Engine 1: Comm Center from Verona Engine 1
      10:00:20 Verona Engine 1: Comm Center from Verona Engine 1
      10:00:50 Verona Engine 1: Comm Center from Verona Engine 1
      10:00:55 Comm Center: Verona Engine 1 go ahead

  - name: One call lost among others
    expect: {call-answered: violation}
    traffic: |
      10:00:00 Verona Engine 1: Comm Center from Verona Engine 1
      10:00:10 Oregon Engine 4: Comm Center from Oregon Engine 4
      10:00:14 Comm Center: Oregon Engine 4
      10:00:17 Oregon Engine 4: Oregon Engine 4 in quarters
      10:00:20 Comm Center: Oregon Engine 4 in quarters
      10:03:00 Oregon Car 1: Comm Center from Oregon Car 1

  - name: A unit that may not be at the scene
    expect: {through-command: review}
    traffic: |
      10:00:00 Verona Engine 1: Verona Engine 1 on location, two story house, smoke showing, attacking, establishing Oak Street Command
      10:00:10 Comm Center: Verona Engine 1 on location, two story, smoke showing, Oak Street Command
      10:03:00 Verona Ladder 3: Comm Center from Verona Ladder 3
      10:03:03 Comm Center: Verona Ladder 3
      10:03:06 Verona Ladder 3: Can you get the gas company headed this way
      10:03:10 Comm Center: Gas company, copy

  - name: In quarters with no word of leaving
    expect: {status-sequence: violation}
    traffic: |
      10:00:00 Verona Engine 1: Verona Engine 1 responding to 4 Oak Street
      10:00:04 Comm Center: Verona Engine 1 responding
      10:30:00 Verona Engine 1: Verona Engine 1 is in quarters
      10:30:04 Comm Center: Verona Engine 1 in quarters

  - name: The same address twice in an hour
    expect: {status-sequence: none}
    traffic: |
      10:00:00 Comm Center: Attention Verona Engine 1, 12 Oak Street, a bravo response for a fire alarm, channel B-Baker, time 10:00
      10:01:00 Verona Engine 1: Verona Engine 1 responding to 12 Oak Street for the alarm
      10:04:00 Verona Engine 1: Verona Engine 1 on location, 2 story office, nothing showing, investigating, Oak Street Command
      10:12:00 Command: Comm Center from Oak Street Command
      10:12:03 Comm Center: Go ahead
      10:12:06 Command: False alarm, terminating command, Engine 1 is back in service
      10:20:00 Verona Engine 1: Verona Engine 1 in quarters
      10:40:00 Comm Center: Attention Verona Engine 1, 12 Oak Street, a bravo response for a fire alarm, channel B-Baker, time 10:40
      10:41:00 Verona Engine 1: Verona Engine 1 responding to 12 Oak Street for the alarm
      10:44:00 Verona Engine 1: Verona Engine 1 on location, same office, nothing showing, investigating, Oak Street Command

  - name: An all clear after both searches
    expect: {all-clear-order: pass, benchmark-timer: none}
    traffic: |
      10:00:00 Verona Engine 1: Verona Engine 1 on location, two story house, smoke showing, attacking, establishing Oak Street Command
      10:04:00 Verona Ladder 3: Command from Verona Ladder 3, primary all clear
      10:07:00 Verona Ladder 3: Command from Verona Ladder 3, we've finished our secondary, nobody inside
      10:08:00 Command: Comm Center from Oak Street Command, all clear, and the fire's out
      10:30:00 Command: Comm Center from Oak Street Command

  - name: A mayday report drawn out by questions
    expect: {mayday-report: pass, mayday-ack: pass}
    traffic: |
      02:00:00 Verona Engine 1: Mayday mayday mayday
      02:00:04 Comm Center: Unit calling mayday go ahead
      02:00:09 Verona Engine 1: Verona Engine 1, Kowalski, I'm on division two, Charlie side
      02:00:16 Comm Center: Kowalski, what's your air?
      02:00:20 Verona Engine 1: Fifteen hundred. I lost the line, I need somebody to come get me
      02:05:00 Command: Comm Center from Oak Street Command

  - name: The rescuers may talk
    expect: {mayday-silence: pass, mayday-rit: pass}
    traffic: |
      02:00:00 Verona Engine 1: Mayday mayday mayday Verona Engine 1 trapped in the basement
      02:00:05 Command: Verona Engine 1 copy the mayday, all units clear the air
      02:00:15 Command: Oregon Engine 4 from Command
      02:00:18 Oregon Engine 4: Oregon Engine 4
      02:00:21 Command: You're on deck, go in through the Charlie side and find them
      02:00:27 Oregon Engine 4: Charlie side, going in
      02:01:30 Oregon Engine 4: Command from Oregon Engine 4, we're at the bottom of the stairs
      02:01:36 Command: Copy
      02:02:00 Verona Ladder 3: Command from Verona Ladder 3, we can hear a PASS alarm on the Delta side
      02:04:00 Command: All units, mayday is over
      02:05:00 Verona Tender 7: Verona Tender 7 on location

  - name: The recording ends on the mayday
    alerts: mayday
    expect: {mayday-ack: none, mayday-report: none}
    traffic: |
      02:00:00 Verona Engine 1: Mayday mayday mayday Verona Engine 1

  - name: Priority traffic is no alarm
    alerts: none
    traffic: |
      10:00:00 Verona Engine 1: Comm Center from Verona Engine 1 with priority traffic
      10:00:04 Comm Center: Go ahead
      10:00:07 Verona Engine 1: We've got a car into a pole, driver trapped, wires down

  - name: A page with no location
    expect: {page-contents: violation}
    traffic: |
      10:00:00 Comm Center: Attention Verona Engine 1, a bravo response for a vehicle fire, channel B-Baker, time 10:00
      10:01:00 Verona Engine 1: Comm Center from Verona Engine 1

  - name: A page with no nature
    expect: {page-contents: violation}
    traffic: |
      10:00:00 Comm Center: Attention Verona Engine 1, in the City of Verona at 12 Oak Street, cross street Elm Street, channel B-Baker, time 10:00

  - name: A page with no channel
    expect: {page-contents: violation}
    traffic: |
      10:00:00 Comm Center: Attention Verona Engine 1, in the City of Verona at 12 Oak Street, cross street Elm Street, a bravo response for a car fire, time 10:00

  - name: A page with no time
    expect: {page-contents: violation}
    traffic: |
      10:00:00 Comm Center: Attention Verona Engine 1, in the City of Verona at 12 Oak Street, a bravo response for a car fire, a FireTac 2 assignment

  - name: An acknowledgement with no incident type
    expect: {page-ack-contents: violation}
    traffic: |
      10:00:00 Comm Center: Attention Verona Engine 1, in the City of Verona at 12 Oak Street, a bravo response for a car fire, B-Baker, time 10:00
      10:01:00 Verona Engine 1: Comm Center from Verona Engine 1
      10:01:03 Comm Center: Verona Engine 1
      10:01:06 Verona Engine 1: Verona Engine 1 acknowledges the page for Oak Street
      10:01:10 Comm Center: Verona Engine 1 acknowledging

  - name: A station answers for its department
    alerts: none
    expect: {page-ack-time: pass, response-time: pass}
    traffic: |
      10:00:00 Comm Center: Attention Stoughton Fire, Town of Dunkirk, Highway 51 and Leslie Road, bravo response for a vehicle fire, B-Baker, time 10:00
      10:01:00 Stoughton Fire Station: Comm Center from Stoughton Fire Station
      10:01:03 Comm Center: Stoughton Station
      10:01:06 Stoughton Fire Station: Stoughton copies Highway 51 and Leslie, car fire
      10:01:10 Comm Center: Stoughton acknowledging
      10:04:00 Stoughton Engine 2: Stoughton Engine 2 is out the door to Highway 51
      10:15:00 Stoughton Engine 2: Comm Center from Stoughton Engine 2

  - name: Small talk needs no read-back
    otherwise_clean: yes
    traffic: |
      08:00:00 Verona Car 1: Comm Center from Verona Car 1
      08:00:03 Comm Center: Verona Car 1
      08:00:06 Verona Car 1: Radio check
      08:00:09 Comm Center: Loud and clear
      08:00:12 Verona Car 1: Copy, thanks
      08:04:00 Verona Car 1: Comm Center from Verona Car 1
      08:04:03 Comm Center: Go ahead
      08:04:06 Verona Car 1: What was that house number again?
      08:04:09 Comm Center: Thirty Liberty
      08:04:12 Verona Car 1: Copy

  - name: Command of another incident must keep quiet too
    expect: {mayday-silence: violation}
    traffic: |
      08:00:00 Verona Engine 1: Verona Engine 1 on location at 4 Oak Street, Oak Street Command
      08:01:00 Oregon Engine 4: Oregon Engine 4 on location at 9 Elm Road, Elm Road Command
      08:05:00 Verona Engine 1: Mayday mayday mayday, Verona Engine 1
      08:05:05 Comm Center: Verona Engine 1, go ahead with your mayday
      08:05:40 Oregon Engine 4: Comm Center from Elm Road Command, the car fire is out

mukwonago:
  - name: Thanks need no read-back
    expect: {read-back: none}
    traffic: |
      12:09:00 Command: 3462 from Command
      12:09:02 3462: 3462
      12:09:04 Command: Thanks for your help tonight, nice work in there
      12:09:08 3462: Thank you

  - name: The wrong status read back
    expect: {read-back-mismatch: violation, size-up: none}
    traffic: |
      08:00:00 3461: Dispatch from 3461
      08:00:03 Dispatch: 3461
      08:00:06 3461: 3461 is en route
      08:00:09 Dispatch: Copy, 3461 on scene
      08:04:00 3471: Dispatch from 3471

  - name: A size-up with no address or actions
    expect: {size-up: violation}
    traffic: |
      10:00:00 3452: Dispatch from 3452
      10:00:03 Dispatch: 3452 go ahead
      10:00:06 3452: 3452 on scene, two story house, smoke showing
      10:00:12 Dispatch: 3452 on scene, two story, smoke showing
      10:05:00 3471: Dispatch from 3471

  - name: Command with no name
    expect: {command-name: violation}
    traffic: |
      10:00:06 3452: 3452 on scene at 10 Fox Street, ranch, smoke showing, pulling a line, 3452 is Command
      10:00:16 Dispatch: 3452 on scene, smoke showing, 3452 is Command
      10:05:00 3471: Dispatch from 3471

  - name: Loss stopped with no PAR
    expect: {par-after-benchmark: violation}
    traffic: |
      10:00:00 Command: Dispatch from Fox Street Command
      10:00:03 Dispatch: Go ahead
      10:00:06 Command: Loss is stopped
      10:00:09 Dispatch: Loss stopped
      10:08:00 Command: Dispatch from Fox Street Command

  - name: Left on standby
    expect: {standby-check-in: violation}
    traffic: |
      10:00:00 3471: Command from 3471
      10:00:03 Command: 3471 go ahead
      10:00:06 3471: 3471 is on scene
      10:00:09 Command: 3471 on scene, stand by
      10:00:12 3471: 3471 standing by
      10:25:00 Command: Dispatch from Command

  - name: Progress in loose words
    expect: {progress-report: pass}
    traffic: |
      10:00:06 3452: 3452 on scene at 10 Fox Street, ranch, smoke showing, pulling a line, Fox Street Command
      10:18:00 Command: Dispatch from Fox Street Command
      10:18:03 Dispatch: Go ahead
      10:18:06 Command: We've got the bulk of it, crews are pulling ceiling, we'll be here another hour
      10:18:14 Dispatch: Another hour, pulling ceiling
      10:30:00 3471: Dispatch from 3471

  - name: Emergency traffic where mayday was owed
    expect: {mayday-wording: violation}
    traffic: |
      10:00:00 3471: Command from 3471, emergency traffic, I'm trapped in the basement

  - name: Mayday said twice
    expect: {mayday-wording: violation}
    traffic: |
      10:00:00 3471: Mayday mayday, 3471 trapped in the basement

  - name: A UCAN-L report with no needs
    expect: {mayday-report: violation}
    traffic: |
      10:00:00 3471: Mayday mayday mayday, 3471, I'm lost on the second floor, heavy smoke, I'm conserving air and staying put
      10:00:12 Command: 3471 lost on the second floor, activating RIT
      10:04:00 Command: Dispatch from Command

  - name: Emergency traffic that Command never declares
    expect: {emergency-ack: violation}
    traffic: |
      10:00:00 3471: Command from 3471 with emergency traffic
      10:00:04 Command: Go ahead 3471
      10:00:08 3471: Power line is down on the Charlie side
      10:00:13 Command: Line down on Charlie
      10:03:00 Command: Dispatch from Command

madison-county:
  - name: A crash at a crossing named for a town, and a unit sent home by code
    expect: {page-contents: pass, status-sequence: pass}
    traffic: |
      13:00:00 County Fire: County Fire to Harvest, wreck with injuries, Wall Triana Highway at Harvest Road, Wall Triana at Harvest Road
      13:00:25 5120: 5120, 10-2 for Harvest
      13:00:28 County Fire: 10-4 5120
      13:02:00 151: 151 10-8
      13:02:02 County Fire: 10-4
      13:04:00 County Fire: County Fire to 151, deputy's there and says no injuries, you can 10-19
      13:04:07 151: 10-4, 151 is 10-19
      13:10:00 151: 151 10-10
      13:10:02 County Fire: 10-4

  - name: One member clears every unit of a department
    expect: {status-sequence: pass, page-contents: pass}
    otherwise_clean: yes
    traffic: |
      02:00:00 County Fire: County Fire to Toney, structure fire, 1410 Old Railroad Bed Road, 1410 Old Railroad Bed Road, just north of McKee
      02:00:35 4412: 4412, County Fire, Toney has the page, 10-2
      02:00:39 County Fire: 10-4
      02:04:00 144: Engine 144's 10-8
      02:04:03 County Fire: 10-4 144
      02:09:00 4401: 4401 to County Fire, 10-97, we've got a single wide going end to end, 4401 has IC
      02:09:08 County Fire: 10-4, working fire, 4401 IC
      02:11:00 144: 144 10-97
      02:11:03 County Fire: 10-4
      02:14:00 4401: 4401 to County Fire, get Huntsville Utilities headed this way, and we'll be about 10 15 minutes on water
      02:14:08 County Fire: 10-4
      02:20:00 4401: 4401 to County Fire, meter's pulled, it's on the Bravo side, about 10 12 feet from the pole
      02:20:06 County Fire: 10-4
      03:30:00 4401: 4401 to County Fire, all Toney units 10-98
      03:30:04 County Fire: 10-4
      03:45:00 144: 144's 10-10
      03:45:03 County Fire: 10-4

  - name: The location given once
    expect: {page-contents: violation}
    traffic: |
      10:00:00 County Fire: County Fire to New Hope, medical call at 61 Cedar Road, cross streets Ash and Depot
      10:00:20 3104: 3104 10-2

  - name: The location repeated in short
    expect: {page-contents: pass, page-ack-time: pass, page-ack-contents: pass}
    traffic: |
      10:00:00 County Fire: County Fire to Hazel Green, chest pains at 1200 Joe Quick Road, repeating, twelve hundred Joe Quick, between Mint Springs and Highway 231
      10:00:40 1522: 1522 to County Fire
      10:00:43 County Fire: 1522
      10:00:46 1522: Show Hazel Green 10-2

  - name: A department that the pack lacks answers
    alerts: none
    expect: {page-ack-time: pass}
    traffic: |
      10:00:00 County Fire: County Fire to Pleasant Grove, wreck with injuries at 12 Mill Road, 12 Mill Road, cross streets Ash and Depot
      10:00:30 4104: 4104 to County Fire, Pleasant Grove is 10-2
      10:05:00 County Fire: 10-4

  - name: A department that the pack lacks is late
    expect: {page-ack-time: violation}
    traffic: |
      10:00:00 County Fire: County Fire to Pleasant Grove, wreck with injuries at 12 Mill Road, 12 Mill Road, cross streets Ash and Depot
      10:03:30 4104: 4104 to County Fire, Pleasant Grove is 10-2

  - name: Two digits for an engine
    expect: {unit-id: violation}
    traffic: |
      10:00:00 Engine 131: Engine 31 to County Fire, we're 10-8

  - name: Several codes in one breath
    expect: {approved-codes: pass, unit-id: pass}
    traffic: |
      10:00:00 3104: 3104 to County Fire, patient is priority zero, no CPR, we're ten ninety-nine, what's the ambulance's ten twenty

  - name: Command changes hands
    expect: {through-command: none, command-established: pass}
    traffic: |
      10:00:00 County Fire: County Fire to New Hope, house fire at 61 Cedar Road, 61 Cedar Road, cross streets Ash and Depot
      10:00:20 3104: 3104 10-2
      10:01:00 3104: 3104 10-8
      10:04:00 3104: 3104 to County Fire, I'm 10-97, smoke showing, I'll be IC
      10:07:00 3101: 3101 to County Fire, 10-97, assuming IC
      10:09:00 3101: 3101 to County Fire, notify utilities

rock-county:
  - name: An order during emergency traffic, and the channel opened again
    expect: {emergency-silence: pass}
    traffic: |
      16:00:00 Clinton Engine 1: Command, Clinton Engine 1, emergency traffic, there's a propane tank venting behind the shed
      16:00:08 Command: All units, emergency traffic, LP tank venting in the rear, stay out of the back yard
      16:00:18 Dispatch: All units, tank venting behind the shed, stay clear
      16:00:40 Command: Milton Engine 2, put a monitor on that tank
      16:00:45 Milton Engine 2: Monitor on the tank
      16:03:00 Command: All units, tank's cooled off, the channel's open again
      16:03:30 Milton Tender 5: Tender 5 to Command, we're empty
      16:03:34 Command: Go fill

  - name: Command may have ended a mayday in words of its own
    expect: {mayday-silence: review}
    traffic: |
      05:00:00 Engine 82: Mayday mayday mayday, Engine 82, I'm trapped on the Delta side
      05:00:08 Command: Engine 82, I have your mayday
      05:04:10 Command: Command to all units, you can forget about the mayday
      05:05:00 Tender 5: Tender 5 to Command, we have a load of water

  - name: Due companies and a time check in plain words
    expect: {page-ack-time: pass, benchmark-timer: pass}
    otherwise_clean: yes
    traffic: |
      15:00:00 Milton Chief 1: Milton Chief 1 to Dispatch
      15:00:03 Dispatch: Go ahead Chief
      15:00:05 Milton Chief 1: Milton needs box 12 to the box alarm level for a barn fire at 4400 Vickerman Road. Have them stage at the town hall
      15:00:16 Dispatch: Box 12, box alarm level, barn fire, 4400 Vickerman, staging at the town hall
      15:01:00 Dispatch: MABAS Division 104 to all locals. Milton Fire is requesting a box alarm, box number 12, for a barn fire at 4400 Vickerman Road. Staging is at the town hall. Engines from Edgerton and Janesville, a tender from Clinton are due. Switch to IFERN and acknowledge
      15:02:30 Edgerton Engine 2: Edgerton Engine 2 to Division 104, we're en route to Milton
      15:02:35 Dispatch: Edgerton Engine 2 en route
      15:03:00 Janesville Engine 83: Janesville Engine 83 is going to the Milton box
      15:03:05 Dispatch: Janesville Engine 83, copy
      15:04:00 Clinton Fire: Clinton Fire to Division 104, got it, we'll have a tender out in a couple minutes
      15:04:06 Dispatch: Thank you Clinton
      15:10:30 Dispatch: Dispatch to Milton Command, that's ten minutes on your box
      15:10:35 Command: Copy ten minutes
      15:15:00 Command: Command to Dispatch, we're under control
      15:15:04 Dispatch: Under control

  - name: A rescue and its end in plain words
    expect: {mayday-silence: pass, mayday-cleared: pass}
    otherwise_clean: yes
    traffic: |
      05:00:00 Janesville Engine 82: Mayday mayday mayday, Engine 82, the wall came over and I've got a guy under it, Delta side
      05:00:08 Command: Engine 82, I hear you, one under the wall on Delta. Truck 1, get over there
      05:00:15 Janesville Truck 1: Truck 1's moving
      05:00:25 Command: Command to Dispatch, send me two more ambulances
      05:00:30 Dispatch: Two ambulances
      05:01:00 Janesville Medic 91: Medic 91 to Command, we're heading to Delta with the cot for him
      05:04:00 Janesville Truck 1: Truck 1 to Command, he's free
      05:04:10 Command: Command to all units, the mayday's been taken care of, go back to your assignments
      05:05:00 Tender 5: Tender 5 to Command, where do you want this water

  - name: A box request with no staging area
    expect: {request-contents: violation}
    traffic: |
      10:00:00 Janesville Chief 5: Command to Dispatch
      10:00:03 Dispatch: Go ahead Command
      10:00:06 Janesville Chief 5: Janesville Fire is requesting a box alarm on box 80-14 for a structure fire at 200 Milwaukee Street
      10:00:16 Dispatch: Copy
      10:04:00 Janesville Chief 5: Command to Dispatch

  - name: The staging area given when asked for
    expect: {request-contents: pass}
    traffic: |
      10:00:00 Janesville Chief 5: Command to Dispatch
      10:00:03 Dispatch: Go ahead Command
      10:00:06 Janesville Chief 5: Janesville Fire is requesting a box alarm on box 80-14 for a structure fire at 200 Milwaukee Street
      10:00:16 Dispatch: Where do you want staging?
      10:00:20 Janesville Chief 5: The library lot
      10:04:00 Janesville Chief 5: Command to Dispatch

  - name: A department that is due stays silent
    alerts: unanswered
    expect: {page-ack-time: violation}
    traffic: |
      10:00:00 Dispatch: MABAS Division 104 to all locals, the Milton Fire Department is requesting a second alarm on box 60-12 for a barn fire at 10 Vogel Road with a staging area at the church. Departments due are engine Janesville, tender Clinton. All mutual aid departments switch to and acknowledge on IFERN
      10:01:00 Janesville Engine 83: Janesville Engine 83 acknowledging
      10:12:00 Janesville Engine 83: Janesville Engine 83 in staging

  - name: An evacuation that Dispatch does not repeat
    expect: {evacuation-rebroadcast: violation}
    traffic: |
      10:00:00 Command: Command to all units, emergency traffic, evacuate the building
      10:02:00 Command: Command to all units, emergency traffic is terminated

  - name: An evacuation repeated
    expect: {evacuation-rebroadcast: pass, emergency-silence: pass}
    traffic: |
      10:00:00 Command: Command to all units, emergency traffic, evacuate the building
      10:00:08 Dispatch: Dispatch to all units, emergency traffic, evacuate the building
      10:02:00 Command: Command to all units, emergency traffic is terminated

  - name: Emergency traffic that gets only a copy
    expect: {emergency-ack: violation}
    traffic: |
      10:00:00 Engine 26: Engine 9 to Command, I have emergency traffic
      10:00:04 Command: Crew with the emergency traffic, send it
      10:00:08 Engine 26: Propane tank is venting on the Charlie side
      10:00:14 Command: Copy that
      10:02:00 Command: Command to all units, emergency traffic is terminated

bayfield-county:
  - name: Statuses in the crews' own words, and a two car crash
    expect: {status-sequence: pass, page-ack-time: pass}
    otherwise_clean: yes
    traffic: |
      11:00:00 Dispatch: Iron River Fire and Iron River Ambulance, two car crash at Highway 2 and County A. Iron River Fire and Iron River Ambulance, two car crash, Highway 2 and County A. Time is 11:00
      11:01:10 Iron River Fire: Iron River Fire to Dispatch, we got the page
      11:01:14 Dispatch: Iron River Fire, 11:01
      11:01:30 Iron River Ambulance: Iron River Ambulance to Dispatch, we heard it, crew's coming to the hall
      11:01:35 Dispatch: Copy, Iron River Ambulance
      11:05:00 Iron River Engine 1: Iron River Engine 1 to Dispatch, leaving the hall with three
      11:05:04 Dispatch: Iron River Engine 1 en route
      11:06:00 Iron River Ambulance: Iron River Ambulance to Dispatch, en route
      11:06:04 Dispatch: En route 11:06
      11:10:00 Iron River Engine 1: Iron River Engine 1 to Dispatch, we're at the scene, I'll be taking command
      11:10:05 Dispatch: On scene with command 11:10
      11:11:00 Iron River Ambulance: Iron River Ambulance to Dispatch, we're here too
      11:11:04 Dispatch: On scene
      11:25:00 Iron River Ambulance: Iron River Ambulance to Dispatch, leaving for Ashland with one
      11:25:04 Dispatch: En route to Ashland, 11:25
      11:55:00 Iron River Ambulance: Iron River Ambulance to Dispatch, we've arrived at MMC
      11:55:04 Dispatch: 11:55
      12:00:00 Iron River Engine 1: Iron River Engine 1 to Dispatch, road's open, we're all done here and heading in
      12:00:05 Dispatch: Copy
      12:10:00 Iron River Engine 1: Iron River Engine 1 to Dispatch, back at the hall
      12:10:04 Dispatch: 12:10

  - name: A page said once
    expect: {page-contents: violation}
    traffic: |
      10:00:00 Dispatch: Barnes Ambulance, a seizure at 77 Pease Road. Time 10:00
      10:01:00 Barnes Ambulance: Barnes Ambulance to Dispatch, we copy the page

  - name: No word of leaving for the hospital
    expect: {status-sequence: violation}
    traffic: |
      10:00:00 Dispatch: Barnes Ambulance, a fall at 77 Pease Road. Barnes Ambulance, a fall at 77 Pease Road. Time 10:00
      10:01:00 Barnes Ambulance: Barnes Ambulance to Dispatch, we copy the page
      10:04:00 Barnes Ambulance: Barnes Ambulance to Dispatch, en route
      10:14:00 Barnes Ambulance: Barnes Ambulance to Dispatch, at the scene
      10:55:00 Barnes Ambulance: Barnes Ambulance to Dispatch, arrived at the hospital

  - name: A surname for a call sign
    expect: {unit-id: violation}
    traffic: |
      10:00:00 Hofman: Hofman to Dispatch
      10:00:04 Dispatch: Go ahead

  - name: A call with no name
    expect: {unit-id: violation}
    traffic: |
      10:00:00 Mason Fire: Dispatch, we're en route
      10:00:04 Dispatch: Copy

  - name: An intercept request with no details
    expect: {request-contents: violation}
    traffic: |
      10:00:00 Barnes Ambulance: Barnes Ambulance to Dispatch, we need an intercept
      10:00:06 Dispatch: Copy
      10:04:00 Barnes Ambulance: Barnes Ambulance to Dispatch

  - name: An intercept request in loose words
    expect: {request-contents: pass}
    traffic: |
      10:00:00 Barnes Ambulance: Barnes Ambulance to Dispatch, request Gold Cross for an ALS intercept, patient having a heart attack, we'll be going north on 27 to Highway 2
      10:00:16 Dispatch: Copy
      10:04:00 Barnes Ambulance: Barnes Ambulance to Dispatch

  - name: Paged twice with no backup
    expect: {page-follow-up: violation}
    traffic: |
      10:00:00 Dispatch: Barnes Ambulance, a fall at 77 Pease Road. Barnes Ambulance, a fall at 77 Pease Road. Time 10:00
      10:02:10 Dispatch: Barnes Ambulance, a fall at 77 Pease Road. Barnes Ambulance, a fall at 77 Pease Road. Time 10:02
      10:09:00 Barnes Ambulance: Barnes Ambulance to Dispatch, we copy the page

general:
  - name: Another crew's coming out does not make the caller safe
    expect: {mayday-cleared: none, mayday-par: pass}
    traffic: |
      03:00:00 Engine 2: Mayday mayday mayday, Engine 2, Firefighter Novak, lost in the basement, half a tank, need help
      03:00:05 Command: Engine 2, I have your mayday. RIT deploy. All units give me a PAR
      03:00:20 Truck 4: Truck 4 has PAR, we're outside
      03:09:00 RIT: Command from RIT, we found him

  - name: A mere hint of distress alerts and accuses nobody
    expect: {mayday-wording: review}
    alerts: distress
    traffic: |
      10:00:00 Engine 4: Engine 4, I've got a rafter across my legs

  - name: Words that may be a status send its deadline to review
    expect: {response-time: review}
    traffic: |
      10:00:00 Dispatch: Truck 1, respond to 55 Lake Avenue for a fire alarm
      10:00:30 Truck 1: Truck 1 copies the page
      10:02:00 Truck 1: Truck 1 is hitting the bricks
      10:09:00 Engine 5: Engine 5 in quarters

  - name: A medical call in local words
    alerts: none
    otherwise_clean: yes
    traffic: |
      23:58:00 County Dispatch: Station 14, Rescue 14, 70 year old male, fallen, 1402 Juniper
      23:59:10 Rescue 14: Rescue 14, show us going
      23:59:14 County Dispatch: Rescue 14, 23:59
      00:04:00 Rescue 14: Rescue 14 out at the address
      00:04:04 County Dispatch: 00:04
      00:20:00 Rescue 14: Rescue 14 clear, lift assist only
      00:20:04 County Dispatch: Clear at 00:20

  - name: A false alarm with units cancelled
    alerts: none
    otherwise_clean: yes
    traffic: |
      10:00:00 Engine 3, Ladder 1, Battalion 2, fire alarm, 500 Commerce Drive, general alarm at the warehouse
      10:00:45 Engine 3 en route
      10:00:50 Ladder 1 en route
      10:00:55 Battalion 2 en route
      10:01:00 Engine 3, Ladder 1, Battalion 2 en route, 10:01
      10:04:00 Engine 3 on scene, large warehouse, nothing evident, Engine 3 has Commerce Command, investigating
      10:04:10 Engine 3 has Commerce Command, nothing evident
      10:06:00 Dispatch from Command, burnt popcorn, Engine 3 can handle, everybody else can go in service
      10:06:08 Copy, Ladder 1, Battalion 2, cancel
      10:06:14 Ladder 1 in service
      10:06:18 Battalion 2 in service
      10:20:00 Engine 3 clear
