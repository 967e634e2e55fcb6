# Made-up traffic, model-labelled. `protocols check mukwonago` runs it.
examples:
  - name: A first-in report and what follows
    alerts: none
    otherwise_clean: yes
    expect:
      call-order: pass
      wait-for-go-ahead: pass
      call-answered: pass
      read-back: pass
      read-back-mismatch: pass
      size-up: pass
      command-established: pass
      command-name: pass
      progress-report: pass
      par-after-benchmark: pass
      standby-check-in: pass
    traffic: |
      10:00:00 3461: Dispatch from thirty-four sixty-one
      10:00:03 Dispatch: 3461
      10:00:05 3461: On scene, 820 Pearl Avenue, big two story duplex, gray smoke out the attic vents, we're going offensive with a crosslay, 3461 is Pearl Avenue Command
      10:00:20 Dispatch: 3461 on scene, two story duplex, smoke from the attic, Pearl Avenue Command
      10:01:00 Command: Dispatch from Pearl Avenue Command
      10:01:03 Dispatch: Go ahead Command
      10:01:05 Command: Start 3488 this way
      10:01:09 Dispatch: Starting 3486
      10:01:12 Command: No, thirty-four eighty-eight
      10:01:15 Dispatch: 3488, copy
      10:04:00 Command: 3471 from Command
      10:04:03 3471: 3471
      10:04:05 Command: Just stand by at your rig for now
      10:04:09 3471: Standing by at the rig
      10:17:00 Command: Dispatch from Pearl Avenue Command
      10:17:03 Dispatch: Command
      10:17:05 Command: Two lines working, still chasing it in the attic
      10:17:10 Dispatch: Two lines, fire in the attic
      10:19:00 3471: Command from 3471
      10:19:03 Command: 3471
      10:19:05 3471: We're at fifteen minutes, anything for us?
      10:19:09 Command: Relieve the attic crew
      10:19:12 3471: Relieving the attic crew
      10:25:00 Command: Dispatch from Pearl Avenue Command
      10:25:03 Dispatch: Go ahead
      10:25:05 Command: Fire's under control and we have PAR on all crews
      10:25:11 Dispatch: Under control with PAR

  - name: Shortcuts on the radio
    expect:
      call-order: violation
      wait-for-go-ahead: violation
      call-answered: violation
      read-back: violation
      read-back-mismatch: violation
    traffic: |
      12:00:00 3452: 3452 to Dispatch, we're back in service
      12:00:05 Dispatch: Okay
      12:03:00 3481: Dispatch from 3481
      12:06:00 3481: Dispatch from 3481
      12:06:03 Dispatch: Go ahead 3481
      12:06:05 3481: We need 2 more ambulances
      12:06:09 Dispatch: Copy, 3 more ambulances
      12:09:00 3452: Dispatch from 3452

  - name: A fire that nobody reports on
    expect:
      size-up: violation
      command-established: violation
      command-name: violation
      progress-report: violation
      par-after-benchmark: violation
      standby-check-in: violation
    traffic: |
      10:00:00 Dispatch: Mukwonago Fire, structure fire, 820 Pearl Avenue
      10:01:00 3461: 3461 en route
      10:05:00 3461: 3461 on scene, smoke showing
      10:05:05 Dispatch: 3461 on scene, smoke showing
      10:09:00 3461: 3461 will take command
      10:09:04 Dispatch: 3461 has command
      10:10:00 3471: Command from 3471, we're on standby out front
      10:10:05 Command: Standing by out front
      10:35:00 Command: Dispatch from Command, fire is under control
      10:35:05 Dispatch: Under control
      10:42:00 Dispatch: Command from Dispatch

  - name: A company on IFERN names its department
    channel: IFERN 800
    expect:
      unit-id: pass
      channel-use: pass
    traffic: |
      20:00:00 Dispatch: Division 106 to all locals, Mukwonago is requesting a box alarm for a structure fire at 9 Rochester Street. Due, an engine from Vernon. Acknowledge on IFERN
      20:02:00 Vernon Engine: Division 106 from Vernon Engine
      20:02:03 Dispatch: Vernon Engine
      20:02:05 Vernon Engine: En route
      20:02:08 Dispatch: Vernon Engine en route

  - name: A box alarm worked on the primary talk group
    channel: Primary
    expect:
      unit-id: violation
      channel-use: violation
    traffic: |
      20:00:00 Command: Dispatch from Rochester Command, give me a box alarm
      20:00:06 Dispatch: Box alarm, copy
      20:12:00 3762: Command from 3762
      20:12:03 Command: 3762, take a line to the second floor
      20:12:08 3762: Line to the second floor

  - name: A mayday and emergency traffic by the book
    alerts: [emergency_traffic, mayday]
    expect:
      mayday-wording: pass
      mayday-ack: pass
      mayday-report: pass
      mayday-rit: pass
      mayday-extra-alarm: pass
      emergency-ack: pass
      emergency-cleared: pass
    traffic: |
      01:00:00 3471: Command from 3471, emergency traffic
      01:00:04 Command: All units, emergency traffic. 3471, go ahead
      01:00:09 3471: Service line is down and arcing on the Delta side
      01:00:15 Command: Line down and arcing on the Delta side
      01:00:21 3471: 3471, emergency traffic clear, resume radio traffic
      01:10:00 3461: Mayday, mayday, mayday, 3461, Novak, floor gave way, I'm in the basement with my leg pinned. PASS is on and I'm staying put, I need a crew and air
      01:10:15 Command: 3461, Novak, pinned in the basement, needs air. Activating RIT
      01:10:40 Command: Dispatch from Command, give me the next alarm
      01:10:45 Dispatch: Next alarm, copy

  - name: The wrong words for trouble
    alerts: [emergency_traffic, distress]
    expect:
      mayday-wording: violation
      emergency-ack: violation
      emergency-cleared: violation
    traffic: |
      01:00:00 3471: Command from 3471, emergency traffic, the porch roof is sagging
      01:01:30 Command: Command to all units, emergency traffic is over
      01:10:00 3461: Command from 3461, I've lost my partner and can't find my way out

  - name: A mayday that gets only a copy
    alerts: mayday
    expect:
      mayday-ack: violation
      mayday-report: violation
      mayday-rit: violation
      mayday-extra-alarm: violation
    traffic: |
      01:10:00 3461: Mayday, mayday, mayday, 3461, I'm trapped on the second floor
      01:10:07 Command: Copy 3461
      01:16:00 Command: 3461 from Command, how are you doing
