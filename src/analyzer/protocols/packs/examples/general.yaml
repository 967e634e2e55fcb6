# Made-up traffic, model-labelled. `protocols check general` runs it.
examples:
  - name: A house fire run by the book
    alerts: none
    otherwise_clean: yes
    expect:
      call-order: pass
      call-answered: pass
      read-back: pass
      read-back-mismatch: pass
      page-ack-time: pass
      response-time: pass
      size-up: pass
      command-established: pass
    traffic: |
      13:00:00 Dispatch: Engine 7, Truck 2, got a report of a kitchen fire, 88 Alder Court, neighbor sees smoke
      13:00:40 Engine 7: Engine 7's rolling
      13:00:44 Dispatch: Engine 7 en route
      13:01:02 Truck 2: Truck 2 as well, we're on the way
      13:01:07 Dispatch: Copy Truck 2
      13:05:10 Engine 7: Dispatch, Engine 7
      13:05:13 Dispatch: Go ahead 7
      13:05:16 Engine 7: We're on scene, single story ranch, light smoke from the eaves, pulling a line. I'll take Alder Command
      13:05:27 Dispatch: On scene, light smoke from a ranch, you're Alder Command
      13:06:00 Command: Truck 2 from Command
      13:06:03 Truck 2: Truck 2
      13:06:05 Command: When you get here throw a ladder on the Bravo side
      13:06:10 Truck 2: Ladder to the Bravo side, got it
      13:12:00 Command: Dispatch from Alder Command
      13:12:03 Dispatch: Go ahead Command

  - name: A slow crew that says little
    alerts: unanswered
    expect:
      call-order: violation
      call-answered: violation
      read-back: violation
      read-back-mismatch: violation
      page-ack-time: violation
      response-time: violation
      size-up: violation
      command-established: violation
    traffic: |
      02:10:00 Dispatch: Engine 12, respond to 5150 Quarry Road for a barn fire
      02:14:10 Engine 12: Engine 12 got the page
      02:14:14 Dispatch: Engine 12 acknowledging
      02:17:30 Engine 12: Engine 12 en route
      02:17:34 Dispatch: En route, Engine 12
      02:23:00 Engine 12: Engine 12 is on scene
      02:23:04 Dispatch: Engine 12 on scene
      02:27:00 Engine 12: Dispatch, come in
      02:28:00 Engine 12: Tanker 3 from Engine 12
      02:28:04 Tanker 3: Go ahead
      02:28:06 Engine 12: I need you to drop your tank at the end of the driveway
      02:28:11 Tanker 3: Yep, copy
      02:29:00 Engine 12: Engine 9 from Engine 12
      02:29:03 Engine 9: Engine 9, go ahead
      02:29:06 Engine 12: Take a line around to the Charlie side
      02:29:10 Engine 9: Copy, line to the Delta side
      02:32:00 Dispatch: Engine 12, power company is notified

  - name: A mayday handled well
    alerts: mayday
    otherwise_clean: yes
    expect:
      mayday-wording: pass
      mayday-ack: pass
      mayday-report: pass
      mayday-silence: pass
      mayday-rit: pass
      mayday-par: pass
      mayday-cleared: pass
    traffic: |
      22:41:00 Engine 4: May day, may day, may day, Engine 4
      22:41:05 Command: Everybody hold your traffic. Engine 4, I copy your mayday, go
      22:41:11 Engine 4: It's Lieutenant Okafor, went through the floor, I'm in the basement toward the front, about half a bottle, need a ladder down here
      22:41:24 Command: Okafor, basement, half a bottle, help's coming. Truck 6, you're RIT, get in there
      22:41:33 Truck 6: Truck 6 going in
      22:42:10 Command: All companies, give me a PAR
      22:42:15 Engine 9: Engine 9 has PAR, three
      22:46:00 Truck 6: Command from Truck 6, we've got him out
      22:46:30 Command: All companies, one more roll call
      22:46:36 Engine 9: Engine 9, all accounted for
      22:47:00 Command: Command to all units, the mayday's over, back to normal traffic
      22:55:00 Dispatch: Medic 3, you can return

  - name: A mayday handled badly
    alerts: [mayday, unanswered]
    expect:
      mayday-wording: violation
      mayday-ack: violation
      mayday-report: violation
      mayday-silence: violation
      mayday-rit: violation
      mayday-par: violation
      mayday-cleared: violation
    traffic: |
      22:41:00 Engine 4: Command, Engine 4, mayday
      22:41:20 Tanker 1: Command from Tanker 1, where do you want this water
      22:41:40 Command: Engine 4, did you call a mayday?
      22:41:45 Engine 4: Yeah, I'm stuck
      22:48:00 Engine 9: Engine 9 to all units, mayday is cleared
      22:56:00 Dispatch: Command, the gas company is on the way

  - name: Trouble with no keyword
    alerts: distress
    traffic: |
      04:02:00 Command from Ladder 5, ceiling just came down on us and we can't find the stairs

  - name: Everyday talk that sounds alarming
    alerts: none
    traffic: |
      10:00:00 Dispatch, Truck 2 will be at the tower all morning for the mayday class
      10:00:06 Copy Truck 2
      10:04:00 Medic 8 on scene, the driver's pinned and says he can't breathe
      10:09:00 Engine 5, we're stuck behind a train, be a few minutes
      10:15:00 Command from Engine 3, we're low on air, coming out for bottles
      10:15:07 Engine 3 coming out
