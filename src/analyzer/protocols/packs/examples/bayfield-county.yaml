# Made-up traffic, model-labelled. `protocols check bayfield-county` runs it.
examples:
  - name: A crash, start to finish
    alerts: none
    otherwise_clean: yes
    expect:
      call-order: pass
      call-answered: pass
      unit-id: pass
      plain-language: pass
      page-contents: pass
      page-ack-time: pass
      joint-dispatch: pass
      status-sequence: pass
      request-contents: pass
      command-established: pass
    traffic: |
      05:00:00 Dispatch: Mason Ambulance, Mason Fire, rollover at Highway 63 and Maple Ridge Road. Again, Mason Ambulance and Mason Fire, a rollover, Highway 63 and Maple Ridge Road. Time is 0500
      05:01:05 Mason Fire: Mason Fire to Dispatch, we got the page
      05:01:09 Dispatch: Copy Mason Fire
      05:01:30 Mason Ambulance: Mason Ambulance to Dispatch, acknowledging
      05:01:34 Dispatch: Thank you
      05:05:00 Mason Fire: Mason Fire to Dispatch, on our way
      05:05:03 Dispatch: Copy
      05:06:00 Mason Ambulance: Mason Ambulance to Dispatch, en route
      05:06:03 Dispatch: Copy
      05:07:00 Mason EMT Lund: Mason EMT Lund going direct to the scene
      05:12:00 Mason Fire: Mason Fire to Dispatch, at the scene, we'll be Highway 63 Command
      05:12:06 Dispatch: Copy
      05:13:00 Mason Ambulance: Mason Ambulance to Dispatch, at the scene
      05:13:03 Dispatch: Copy
      05:25:00 Mason Ambulance: Mason Ambulance to Dispatch, en route to Ashland. We'd like an intercept from Ashland Fire, head injury, we'll be coming up Highway 63
      05:25:12 Dispatch: I'll page them
      05:50:00 Mason Ambulance: Mason Ambulance to Dispatch, at the hospital
      05:50:04 Dispatch: Copy
      06:00:00 Mason Fire: Mason Fire to Dispatch, leaving the scene
      06:00:03 Dispatch: Copy
      06:15:00 Mason Fire: Mason Fire to Dispatch, back at the hall
      06:15:03 Dispatch: Copy

  - name: A chimney fire with every corner cut
    alerts: unanswered
    expect:
      call-order: violation
      call-answered: violation
      unit-id: violation
      plain-language: violation
      page-contents: violation
      page-ack-time: violation
      page-follow-up: violation
      joint-dispatch: violation
      status-sequence: violation
      request-contents: violation
      command-established: violation
    traffic: |
      05:00:00 Dispatch: Cable Fire, chimney fire at 41200 Randysek Road
      05:03:30 Cable Fire: Dispatch from Cable Fire, ten four on the page
      05:03:35 Dispatch: Copy
      05:12:00 Cable Engine 1: Engine 1 to Dispatch, we're at the scene
      05:16:00 Cable Fire: Cable Fire to Dispatch, we're going to need mutual aid
      05:16:05 Dispatch: Copy
      05:20:00 Cable Fire: Cable Fire to Dispatch

  - name: Paged again, then the next department, then the Monday test
    expect:
      page-follow-up: pass
      scheduled-test: pass
    traffic: |
      2026-03-02
      17:30:00 Dispatch: Barnes Ambulance, chest pain, 3 Lake Road. Barnes Ambulance, chest pain, 3 Lake Road. 17:30
      17:32:10 Dispatch: Second page for Barnes Ambulance, chest pain, 3 Lake Road. 17:32
      17:34:20 Dispatch: Iron River Ambulance, chest pain, 3 Lake Road in Barnes. Iron River Ambulance, 3 Lake Road. 17:34
      17:35:00 Iron River Ambulance: Iron River Ambulance to Dispatch, we have it, en route
      18:40:00 Dispatch: This is the weekly test of the Barnes and Iron River pagers

  - name: A Monday with no test
    expect:
      scheduled-test: violation
    traffic: |
      2026-03-02
      17:50:00 Washburn Fire: Washburn Fire to Dispatch, radio check
      17:50:04 Dispatch: Loud and clear
      20:15:00 Washburn Fire: Washburn Fire to Dispatch, did we miss the tones tonight?
