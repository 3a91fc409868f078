# Prometheus reads this file as it is. The chart narrows job="shuddho" to its own release.
groups:
  - name: shuddho
    rules:
      - alert: ShuddhoDown
        expr: absent(shuddho_ready{job="shuddho"} == 1)
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: No worker is ready, so posts are waiting in Kafka.
          runbook_url: docs/runbook.md#shuddhodown

      - alert: ShuddhoWorkerNotReady
        expr: shuddho_ready{job="shuddho"} == 0 or up{job="shuddho"} == 0
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: Worker {{ $labels.instance }} is not ready, or does not answer.
          runbook_url: docs/runbook.md#shuddhoworkernotready

      # The window spans the restarts that liveness causes. One stall that a restart cures does not fire.
      - alert: ShuddhoStalled
        expr: max(max_over_time(shuddho_stalled_seconds{job="shuddho"}[3m])) > 60
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: A worker makes no progress, and restarts have not helped.
          runbook_url: docs/runbook.md#shuddhostalled

      # Lag is measured against the rate of work, so one threshold suits a small stream and a large one.
      - alert: ShuddhoLagHigh
        expr: |
          sum(max by (partition) (shuddho_consumer_lag{job="shuddho"})) > 1000
          > 120 * sum(rate(shuddho_latency_seconds_count{job="shuddho"}[5m]))
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: '{{ $value | printf "%.0f" }} posts are waiting, which is over two minutes of work.'
          runbook_url: docs/runbook.md#shuddholaghigh

      # increase() misses what a counter held at its first scrape, so new series are looked for too.
      - alert: ShuddhoPostsExpired
        expr: |
          sum(
            increase(shuddho_offset_resets_total{job="shuddho"}[30m]) > 0
            or (shuddho_offset_resets_total{job="shuddho"} > 0
                unless last_over_time(shuddho_offset_resets_total{job="shuddho"}[1h] offset 30m))
          )
        labels: {severity: critical}
        annotations:
          summary: Kafka deleted posts before a worker checked them.
          runbook_url: docs/runbook.md#shuddhopostsexpired

      - alert: ShuddhoDeadLetters
        expr: |
          sum by (source, code) (
            increase(shuddho_dead_letters_total{job="shuddho"}[15m]) > 0
            or (shuddho_dead_letters_total{job="shuddho"} > 0
                unless last_over_time(shuddho_dead_letters_total{job="shuddho"}[1h] offset 15m))
          )
        labels: {severity: warning}
        annotations:
          summary: Posts got dead letters with the code {{ $labels.code }}.
          runbook_url: docs/runbook.md#shuddhodeadletters

      - alert: ShuddhoMixedModels
        expr: count(count by (version) (shuddho_model_info{job="shuddho"})) > 1
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: Workers use {{ $value }} model versions, so the same post can get different results.
          runbook_url: docs/runbook.md#shuddhomixedmodels

      - alert: ShuddhoRefreshFailing
        expr: sum(rate(shuddho_refresh_failures_total{job="shuddho"}[2m])) > 0
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: Workers cannot read the model or term lists from Redis, so a new worker could not start.
          runbook_url: docs/runbook.md#shuddhorefreshfailing

      # Issues per 1,000 words: above 5, and twice those of the six hours before, with enough words in both to tell.
      - alert: ShuddhoErrorRateJump
        expr: |
          1000 * sum by (source) (increase(shuddho_issues_total{job="shuddho"}[15m]))
            / (sum by (source) (increase(shuddho_words_total{job="shuddho"}[15m])) > 5000)
          > 5
          > 2 * 1000 * sum by (source) (increase(shuddho_issues_total{job="shuddho"}[6h] offset 30m))
            / (sum by (source) (increase(shuddho_words_total{job="shuddho"}[6h] offset 30m)) > 5000)
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: 'Issues have more than doubled, to {{ $value | printf "%.0f" }} per 1,000 words.'
          runbook_url: docs/runbook.md#shuddhoerrorratejump
