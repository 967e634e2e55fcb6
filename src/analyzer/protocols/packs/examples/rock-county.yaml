# Made-up traffic, model-labelled. `protocols check rock-county` runs it.
examples:
  - name: A box alarm to the script
    channel: IFERN
    expect:
      request-contents: pass
      box-alarm-script: pass
      page-follow-up: pass
      benchmark-timer: pass
      channel-use: pass
      scheduled-test: pass
    traffic: |
      2026-03-18
      10:07:10 Dispatch: Rock County testing the Division 104 alerting receivers, one two three, three two one, Rock County clear
      11:00:00 Milton Chief 1: Milton Chief 1 to Dispatch, Milton needs box 60-12 to the box alarm level, machine shed on fire at 4700 Bowers Lake Road, staging at the town hall
      11:00:14 Dispatch: Copy, box 60-12
      11:00:40 Dispatch: MABAS Division 104 to all locals, Milton Fire is requesting a box alarm on box 60-12 for a shed fire at 4700 Bowers Lake Road, staging at the town hall. Engines, Janesville. Tenders, Edgerton. Switch to and acknowledge on IFERN
      11:02:00 Janesville Engine 83: Janesville Engine 83 to Division 104, responding
      11:02:05 Dispatch: Janesville Engine 83 responding
      11:05:55 Dispatch: Division 104 to Edgerton, did you copy the box?
      11:06:02 Edgerton Tender 1: Edgerton Tender 1, sorry, we're en route
      11:10:20 Dispatch: Division 104 to Command, you're 10 minutes into the alarm, what's your progress?
      11:10:28 Command: Holding it to the shed, you can strike out the box
      11:11:00 Dispatch: MABAS Division 104 to all locals, Milton Fire has struck out box 60-12 by authority of Milton Chief 1

  - name: Ten minutes to answer in a storm
    alerts: none
    expect:
      page-ack-time: pass
    traffic: |
      19:00:00 Dispatch: All stations, Rock County is under a severe thunderstorm warning until 21:00
      19:20:00 Dispatch: MABAS Division 104 to all locals, Clinton Fire is requesting a box alarm on box 50-11 for a house fire at 12 Allen Street, staging at the school. Engines, Town of Turtle. Switch to and acknowledge on IFERN
      19:28:00 Turtle Engine 1: Turtle Engine 1 acknowledging and responding

  - name: A box alarm with holes in it
    channel: Rock Fire Paging
    alerts: unanswered
    expect:
      request-contents: violation
      box-alarm-script: violation
      page-ack-time: violation
      page-follow-up: violation
      benchmark-timer: violation
      channel-use: violation
      scheduled-test: violation
    traffic: |
      2026-03-18
      10:00:00 Milton Chief 1: Milton Chief 1 to Dispatch, better give me a box alarm
      10:00:06 Dispatch: Copy
      10:00:40 Dispatch: MABAS Division 104 to all locals, Milton is requesting a box alarm for a shed fire on Bowers Lake Road. Engines, Janesville
      10:08:00 Janesville Engine 83: Janesville Engine 83 responding
      10:25:00 Milton Chief 1: Milton Chief 1 to Dispatch

  - name: Emergencies by the book
    alerts: [emergency_traffic, evacuation, mayday]
    otherwise_clean: yes
    expect:
      emergency-ack: pass
      emergency-silence: pass
      emergency-cleared: pass
      evacuation-rebroadcast: pass
      mayday-wording: pass
      mayday-ack: pass
      mayday-silence: pass
      mayday-cleared: pass
    traffic: |
      14:00:00 Truck 4: Truck 4 to Command, emergency traffic
      14:00:03 Command: Go ahead with your emergency traffic
      14:00:06 Truck 4: Roof's getting spongy, it's about to go
      14:00:11 Command: Roof is spongy. All units evacuate the building
      14:00:19 Dispatch: All units, per Command, evacuate the building
      14:02:00 Command: Command to all units, emergency traffic's terminated
      14:10:00 Engine 6: Mayday, Engine 6, wall came down, my partner's buried
      14:10:06 Command: Engine 6, copy the mayday, crew's on the way to you
      14:15:00 Command: Command to all units, mayday is terminated

  - name: Emergencies mishandled
    alerts: [emergency_traffic, evacuation, mayday, unanswered]
    expect:
      emergency-ack: violation
      emergency-silence: violation
      emergency-cleared: violation
      evacuation-rebroadcast: violation
      mayday-wording: violation
      mayday-ack: violation
      mayday-silence: violation
      mayday-cleared: violation
    traffic: |
      14:00:00 Truck 4: Truck 4 to Command with emergency traffic, roof is sagging, everybody get out
      14:00:08 Command: Copy
      14:00:20 Tender 2: Tender 2 is on scene
      14:02:00 Truck 4: Truck 4 to all units, emergency traffic is over
      14:10:00 Engine 6: Mayday mayday, Engine 6, the hydrant's dead, we're out of water
      14:10:15 Squad 3: Squad 3 to Command, do you want lights set up?
      14:10:40 Command: Engine 6, go ahead with the mayday
      14:12:00 Engine 6: Engine 6 to Command, cancel the mayday
