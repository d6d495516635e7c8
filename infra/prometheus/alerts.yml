groups:
  - name: nuthatch
    rules:
      - alert: NuthatchServiceDown
        expr: >-
          absent(up{job="nuthatch", service="registry-api"} == 1)
          or absent(up{job="nuthatch", service="doc-converter"} == 1)
          or absent(up{job="nuthatch", service="bundle-builder"} == 1)
        for: 2m
        annotations:
          summary: No replica of one of the three services answers.
      - alert: NuthatchKafkaDown
        expr: max(nuthatch_kafka_up) == 0
        for: 2m
        annotations:
          summary: Kafka does not answer. Pushes are taken, and wait in the outbox.
      - alert: NuthatchDatabaseDown
        expr: nuthatch_outbox != nuthatch_outbox
        for: 2m
        annotations:
          summary: The gauges that come from PostgreSQL cannot be read.
      - alert: NuthatchBuildStuck
        expr: max(nuthatch_builds_live{activity="stuck"}) > 0
        annotations:
          summary: A build has passed its deadline, and is being tried again. See /ops.
      - alert: NuthatchBacklog
        expr: max(nuthatch_lag) by (topic) > 20
        for: 15m
        annotations:
          summary: Work is piling up in {{ $labels.topic }}. Add a replica of its service.
      - alert: NuthatchDeadLetters
        expr: max(nuthatch_dead_letters) > 0
        annotations:
          summary: An event was given up on. Mend the cause, and retry it at /ops.
