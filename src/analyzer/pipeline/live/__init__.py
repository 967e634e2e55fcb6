"""The listener. Each thread has one job, and they meet in the store.

    feeds          one for each source: cut its audio and store each transmission at once
    spotting       listens for "mayday" in the sound, ahead of any backlog
    transcribing   hands the backlog to a worker process, and replaces the worker if it dies
    judging        feeds the rules in time order, and runs their timers
    couriers       one for each receiver (analyzer.alerts.outbox)

`listener` starts and stops them, and writes the heartbeat.
"""
