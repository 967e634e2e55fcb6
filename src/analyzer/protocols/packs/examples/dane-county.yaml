# Made-up traffic, model-labelled. `protocols check dane-county` runs it.
examples:
  - name: A garage fire from page to quarters
    alerts: none
    otherwise_clean: yes
    expect:
      call-order: pass
      wait-for-go-ahead: pass
      call-answered: pass
      read-back: pass
      read-back-mismatch: pass
      unit-id: pass
      plain-language: pass
      needless-traffic: pass
      page-contents: pass
      page-ack-time: pass
      page-ack-contents: pass
      response-time: pass
      response-contents: pass
      status-sequence: pass
      size-up: pass
      size-up-rebroadcast: pass
      command-established: pass
      command-name: pass
      through-command: pass
      benchmark-timer: pass
      progress-report: pass
      all-clear-order: pass
    traffic: |
      23:50:00 Comm Center: Attention Stoughton Engine 2 and Ladder 1, City of Stoughton, 715 Kegonsa Road, cross of Page Street, delta response, garage on fire, C-Charlie assignment, time 23:50
      23:51:10 Stoughton Engine 2: Com center from Stoughton Engine two
      23:51:14 Comm Center: Stoughton Engine 2
      23:51:17 Stoughton Engine 2: We've got the page, Kegonsa Road for the garage
      23:51:22 Comm Center: Stoughton has the page
      23:53:00 Stoughton Engine 2: Comm Center from Stoughton Engine 2
      23:53:03 Comm Center: Go ahead
      23:53:05 Stoughton Engine 2: En route to seven fifteen Kegonsa with four
      23:53:10 Comm Center: Engine 2 en route, 23:53
      23:57:00 Stoughton Engine 2: Comm Center from Stoughton Engine 2
      23:57:03 Comm Center: Engine 2, go ahead
      23:57:06 Stoughton Engine 2: On location, two story house with an attached garage, flames out the overhead door. We're stretching a line, and I'll be Kegonsa Road Command
      23:57:18 Comm Center: Stoughton Engine 2 on location, two story with flames from the garage, Kegonsa Road Command
      00:02:00 Command: Comm Center from Kegonsa Road Command
      00:02:03 Comm Center: Go ahead Command
      00:02:06 Command: Can you get the gas company started
      00:02:10 Comm Center: Calling the gas company
      00:07:15 Comm Center: Kegonsa Road Command from Comm Center
      00:07:19 Command: Go ahead
      00:07:21 Comm Center: You're ten minutes in
      00:07:25 Command: Ten minutes. Bulk of it's knocked down, primary's negative, we're opening up the ceiling
      00:07:35 Comm Center: Knocked down, primary negative
      00:13:00 Command: Comm Center from Kegonsa Road Command
      00:13:03 Comm Center: Command
      00:13:05 Command: Secondary's done, that's an all clear, and you can call it under control
      00:13:12 Comm Center: All clear and under control at 00:13
      00:50:00 Stoughton Engine 2: Comm Center from Stoughton Engine 2
      00:50:03 Comm Center: Stoughton Engine 2
      00:50:05 Stoughton Engine 2: Terminating command, we're in service and headed back
      00:50:10 Comm Center: Command terminated, Engine 2 returning
      01:00:00 Stoughton Engine 2: Stoughton Engine 2 is back in quarters
      01:00:04 Comm Center: Stoughton Engine 2 in quarters

  - name: Sloppy calls
    expect:
      call-order: violation
      wait-for-go-ahead: violation
      call-answered: violation
      read-back: violation
      read-back-mismatch: violation
      unit-id: violation
      plain-language: violation
      needless-traffic: violation
    traffic: |
      09:00:00 Verona Engine 5: Engine 5 to Comm Center, we're out of service for a pump test
      09:00:06 Comm Center: Ten four
      09:05:00 Verona Car 2: Comm Center from Verona Car 2
      09:07:00 Verona Car 2: Comm Center from Verona Car 2
      09:07:03 Comm Center: Verona Car 2
      09:07:05 Verona Car 2: Have the police meet me at 340 Paoli Street
      09:07:11 Comm Center: Police to 430 Paoli Street
      09:20:00 Verona Tender 7: Verona Tender 7, we're empty, heading to the fill site

  - name: A thin page that nobody chases
    alerts: unanswered
    expect:
      page-contents: violation
      page-ack-time: violation
      page-ack-contents: violation
      page-follow-up: violation
      response-time: violation
      response-contents: violation
    traffic: |
      03:00:00 Comm Center: Marshall Rescue 76, 19 Hubbell Street, elderly female who fell
      03:05:10 Marshall Rescue 76: Marshall Rescue 76 copies the page
      03:05:14 Comm Center: Marshall Rescue 76 has the page
      03:07:00 Marshall Rescue 76: Marshall Rescue 76 is responding
      03:07:04 Comm Center: Marshall Rescue 76 responding

  - name: A silent page is chased
    alerts: unanswered
    expect:
      page-follow-up: pass
      page-ack-time: violation
    traffic: |
      03:00:00 Comm Center: Attention Brooklyn Fire, Town of Rutland, 4410 Old Stage Road, alpha response for a grass fire, channel B-Baker, time 03:00
      03:03:08 Comm Center: Brooklyn Fire from Comm Center, did you get that page?
      03:04:05 Comm Center: Attention Oregon Fire, mutual aid to Brooklyn, 4410 Old Stage Road, a grass fire, channel B-Baker, time 03:04
      03:05:00 Oregon Engine 1: Oregon Engine 1 acknowledges, Old Stage Road, grass fire
      03:05:05 Comm Center: Oregon Engine 1 acknowledging

  - name: An arrival with no report, and nobody in charge
    expect:
      status-sequence: violation
      size-up: violation
      command-established: violation
      benchmark-timer: violation
    traffic: |
      15:00:00 Comm Center: Attention Monona Engine 3, 200 Femrite Drive, delta response for an apartment fire, channel J-John, time 15:00
      15:00:50 Monona Engine 3: Monona Engine 3 acknowledges, 200 Femrite for the apartment fire
      15:00:55 Comm Center: Monona Engine 3 acknowledging
      15:05:00 Monona Engine 3: Monona Engine 3 on location
      15:05:04 Comm Center: Monona Engine 3 on location
      15:20:00 Monona Engine 3: Comm Center from Monona Engine 3

  - name: A muddled fireground
    expect:
      size-up-rebroadcast: violation
      command-name: violation
      through-command: violation
      progress-report: violation
      all-clear-order: violation
    traffic: |
      15:00:00 Comm Center: Attention Middleton Engine 1 and Engine 4, 7 Parmenter Street, delta response for a house fire, channel J-John, time 15:00
      15:01:00 Middleton Engine 1: Middleton Engine 1 responding to 7 Parmenter Street for the house fire
      15:01:20 Middleton Engine 4: Middleton Engine 4 responding to Parmenter Street
      15:04:00 Middleton Engine 1: Middleton Engine 1 on location, one story frame, smoke showing, going in with a line, Engine 1 has command
      15:04:12 Comm Center: Copy
      15:06:00 Middleton Engine 4: Middleton Engine 4 on location
      15:06:04 Comm Center: Middleton Engine 4 on location
      15:08:00 Middleton Engine 4: Comm Center from Middleton Engine 4
      15:08:03 Comm Center: Middleton Engine 4
      15:08:05 Middleton Engine 4: Get the power company out here
      15:08:09 Comm Center: Power company, copy
      15:14:05 Comm Center: Command, that's your ten minute mark
      15:14:10 Command: Copy
      15:18:00 Command: Comm Center from Command
      15:18:03 Comm Center: Command
      15:18:05 Command: Primary is complete, give me an all clear on the house
      15:18:12 Comm Center: All clear at 15:18

  - name: A box alarm to the script, and the evening test
    expect:
      box-alarm-script: pass
      scheduled-test: pass
    traffic: |
      17:40:00 Comm Center: This is MABAS Division 115 to all locals, Waunakee Fire is requesting box number 31-11 to the box alarm level for a barn fire at 6100 Woodland Drive. Due to the scene, an engine from DeForest and a tender from Dane. Staging is at the high school. All units switch to and acknowledge on IFERN. Time 17:40
      17:41:30 DeForest Engine 2: DeForest Engine 2 responding to Woodland Drive for the barn fire
      17:42:00 Dane Tender 1: Dane Tender 1 responding to Woodland Drive for the barn fire
      18:00:30 Comm Center: This is the Comm Center with your evening pager test, time 18:00

  - name: Half a box alarm, and no evening test
    expect:
      box-alarm-script: violation
      scheduled-test: violation
    traffic: |
      17:40:00 Comm Center: Division 115 to all locals, Waunakee wants a box alarm for a barn fire on Woodland Drive, engine from DeForest
      17:41:30 DeForest Engine 2: DeForest Engine 2 responding to Woodland Drive for the barn fire
      18:25:00 DeForest Engine 2: DeForest Engine 2 is returning

  - name: In quarters on the admin channel
    channel: A-Adam
    expect:
      channel-use: pass
    traffic: |
      11:00:00 Oregon Engine 4: Oregon Engine 4's back in quarters
      11:00:04 Comm Center: Oregon Engine 4 in quarters

  - name: Routine traffic on the admin channel in a storm
    channel: A-Adam
    expect:
      channel-use: violation
    traffic: |
      11:00:00 Comm Center: Attention all fire and EMS units, we are in a heavy traffic condition because of the storm, move routine traffic to your local channels
      11:10:00 Oregon Engine 4: Oregon Engine 4 responding to Janesville Street for wires down

  - name: A mayday and an evacuation by the book
    alerts: [mayday, evacuation]
    otherwise_clean: yes
    expect:
      mayday-wording: pass
      mayday-ack: pass
      mayday-report: pass
      mayday-silence: pass
      mayday-rit: pass
      mayday-par: pass
      mayday-cleared: pass
      evacuation-rebroadcast: pass
    traffic: |
      02:20:00 Sun Prairie Ladder 1: Mayday mayday mayday, Sun Prairie latter one
      02:20:05 Command: Clear the air, Sun Prairie Ladder 1 with the mayday, give me your LUNAR
      02:20:11 Sun Prairie Ladder 1: Firefighter Reyes, second floor rear bedroom, we were searching, I'm tangled in wires, quarter tank, send cutters
      02:20:24 Command: Second floor rear, on our way to you. On-deck crew, go get him
      02:21:00 Command: All units, stand by for a PAR
      02:25:00 Command: Reyes is out of the building. All units, another PAR
      02:26:00 Command: Comm Center from Bird Street Command
      02:26:03 Comm Center: Bird Street Command
      02:26:05 Command: The mayday is over, normal traffic can resume
      02:26:11 Comm Center: All units, the mayday is over, resume normal traffic
      02:30:00 Command: Comm Center from Bird Street Command
      02:30:03 Comm Center: Go ahead
      02:30:05 Command: Hit the alert tones and tell everybody to evacuate the building
      02:30:15 Comm Center: Attention all units on Bird Street, evacuate the building, evacuate the building

  - name: A mayday and an evacuation that go wrong
    alerts: [mayday, unanswered, evacuation]
    expect:
      mayday-wording: violation
      mayday-ack: violation
      mayday-report: violation
      mayday-silence: violation
      mayday-rit: violation
      mayday-par: violation
      mayday-cleared: violation
      evacuation-rebroadcast: violation
    traffic: |
      02:20:00 Sun Prairie Ladder 1: Sun Prairie Ladder 1, mayday, I'm lost
      02:20:18 Sun Prairie Tender 3: Sun Prairie Tender 3 is back with a load
      02:20:40 Command: Who's calling the mayday?
      02:26:00 Command: Comm Center from Bird Street Command
      02:26:03 Comm Center: Bird Street Command
      02:26:05 Command: Mayday's cleared
      02:26:09 Comm Center: Copy
      02:33:00 Command: Comm Center from Bird Street Command
      02:33:03 Comm Center: Go ahead
      02:33:05 Command: Sound the tones and order an evacuation
      02:35:00 Command: Comm Center from Bird Street Command
