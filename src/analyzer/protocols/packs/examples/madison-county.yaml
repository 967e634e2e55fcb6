# Made-up traffic, model-labelled. `protocols check madison-county` runs it.
examples:
  - name: A call in codes, start to finish
    alerts: none
    otherwise_clean: yes
    expect:
      unit-id: pass
      approved-codes: pass
      use-codes: pass
      needless-traffic: pass
      page-contents: pass
      page-ack-time: pass
      page-ack-contents: pass
      status-sequence: pass
      size-up: pass
      command-established: pass
      through-command: pass
    traffic: |
      07:00:00 County Fire: County Fire to Gurley, vehicle fire, 230 Salty Bottom Road, that's 230 Salty Bottom Road, cross streets Highway 72 and Rock Cut
      07:00:35 2204: Twenty-two oh four, County Fire, Gurley's ten two
      07:00:39 County Fire: 104, 2204
      07:03:00 Engine 122: Engine one twenty-two is ten eight
      07:03:04 County Fire: Ten four Engine 122, you're ten eight to 230 Salty Bottom Road
      07:08:00 Engine 122: Engine 122 10-97, pickup fully involved, 2204 will be IC
      07:08:08 County Fire: 10-4, 2204 IC
      07:12:00 2204: 2204 to County Fire, get us a wrecker started
      07:12:05 County Fire: 10-4
      07:40:00 2204: 2204 to County Fire, all units 10-98
      07:40:04 County Fire: 10-4
      07:52:00 Engine 122: Engine 122 ten ten
      07:52:03 County Fire: 10-4

  - name: A thin page and loose talk
    alerts: unanswered
    expect:
      page-contents: violation
      page-ack-time: violation
      page-follow-up: violation
      page-ack-contents: violation
      unit-id: violation
      approved-codes: violation
      use-codes: violation
      status-sequence: violation
      size-up: violation
      command-established: violation
    traffic: |
      07:00:00 County Fire: County Fire to Harvest, brush fire on Wall Triana Highway
      07:02:30 Engine 4: Engine 4 to County Fire, we got the page
      07:02:34 County Fire: 10-4
      07:09:00 Engine 4: Engine 4 on scene
      07:09:03 County Fire: 10-4
      07:14:00 Engine 4: Hey Bobby, this is Dale, what's your 10-13
      07:20:00 County Fire: County Fire to Engine 4

  - name: Paged again, then the backup
    expect:
      page-follow-up: pass
      scheduled-test: pass
    traffic: |
      2026-03-02
      15:40:00 County Fire: County Fire to Toney, medical call, 14 Jeff Road, 14 Jeff Road, cross streets Toney School and Old Railroad Bed
      15:40:58 County Fire: County Fire to Toney, second page, medical call, 14 Jeff Road, 14 Jeff Road
      15:41:55 County Fire: County Fire to Harvest, medical call backing up Toney, 14 Jeff Road, 14 Jeff Road, cross streets Toney School and Old Railroad Bed
      15:42:20 2511: 2511, Harvest is 10-2
      16:01:00 County Fire: County Fire with the Monday pager check

  - name: Going round the IC at length, and no Monday test
    expect:
      through-command: violation
      needless-traffic: violation
      scheduled-test: violation
    traffic: |
      2026-03-02
      15:45:00 Engine 131: Engine 131 is 10-97, smoke showing from a shed, 3101 is IC
      15:47:00 Brush 231: Brush 231 is 10-97
      15:50:00 Brush 231: Brush 231 to County Fire, we're going to want forestry out here, the reason being that the owner tells me he was burning some limbs back here yesterday and he thought it was out, but the wind got up around lunch and now it has run down the fence line toward the neighbor's hay field, and that neighbor is out of town from what he says, and his gate has a chain on it, so they might want to come in from the other road, the one by the old gin, unless they have the small dozer, in which case they can probably fit through right here by the shed
      16:30:00 3101: 3101 to County Fire, all units 10-98

  - name: 10-8 on Main
    channel: Main
    expect:
      channel-use: pass
    traffic: |
      07:03:00 Engine 131: Engine 131 10-8

  - name: 10-98 on a tactical channel, and a life in danger
    channel: Capshaw
    alerts: mayday
    expect:
      channel-use: violation
    traffic: |
      07:03:00 Engine 131: Engine 131 is ten ninety-eight
      07:30:00 3122: 3122 to County Fire, ten thirty-one, he's got a knife
      07:30:05 County Fire: 3122, deputies are on the way
