# For `promtool test rules`. Each alert has a case that fires, and a near miss that must stay quiet.
rule_files: [../../deploy/helm/shuddho/files/alerts.yaml]
evaluation_interval: 1m

tests:
  - name: one worker is lost, and then the other
    interval: 1m
    input_series:
      - {series: 'shuddho_ready{job="shuddho",instance="a"}', values: 0x40}
      - {series: 'shuddho_ready{job="shuddho",instance="b"}', values: 1x20 stale}
      - {series: 'up{job="shuddho",instance="b"}', values: 1x20 0x20}
      - {series: 'shuddho_ready{job="another",instance="c"}', values: 1x40}
    alert_rule_test:
      - {eval_time: 9m, alertname: ShuddhoWorkerNotReady}
      - {eval_time: 24m, alertname: ShuddhoDown}
      - eval_time: 27m
        alertname: ShuddhoDown
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations:
              summary: No worker is ready, so posts are waiting in Kafka.
              runbook_url: docs/runbook.md#shuddhodown
      - eval_time: 35m
        alertname: ShuddhoWorkerNotReady
        exp_alerts:
          - exp_labels: {severity: warning, job: shuddho, instance: a}
            exp_annotations:
              summary: Worker a is not ready, or does not answer.
              runbook_url: docs/runbook.md#shuddhoworkernotready
          - exp_labels: {severity: warning, job: shuddho, instance: b}
            exp_annotations:
              summary: Worker b is not ready, or does not answer.
              runbook_url: docs/runbook.md#shuddhoworkernotready

  - name: a stall that a restart cures, and then one that comes back after each restart
    interval: 1m
    input_series:
      - {series: 'shuddho_stalled_seconds{job="shuddho"}', values: 1 30 90 1x16 90 1 90 1 90 1 90 1}
    alert_rule_test:
      - {eval_time: 5m, alertname: ShuddhoStalled}
      - {eval_time: 7m, alertname: ShuddhoStalled}
      - eval_time: 27m
        alertname: ShuddhoStalled
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations:
              summary: A worker makes no progress, and restarts have not helped.
              runbook_url: docs/runbook.md#shuddhostalled

  - name: the same lag is nothing at 1,000 posts a second, and much at 10
    interval: 1m
    input_series:
      - {series: 'shuddho_consumer_lag{job="shuddho",instance="a",partition="0"}', values: 3000x40}
      - {series: 'shuddho_consumer_lag{job="shuddho",instance="a",partition="1"}', values: 2000x40}
      - {series: 'shuddho_consumer_lag{job="shuddho",instance="b",partition="1"}', values: 2000x40}
      - {series: 'shuddho_latency_seconds_count{job="shuddho"}', values: 0+60000x20 1200600+600x20}
    alert_rule_test:
      - {eval_time: 20m, alertname: ShuddhoLagHigh}
      - eval_time: 40m
        alertname: ShuddhoLagHigh
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations:
              summary: 5000 posts are waiting, which is over two minutes of work.
              runbook_url: docs/runbook.md#shuddholaghigh

  - name: posts expire before a worker's first scrape, and again later
    interval: 1m
    input_series:
      - {series: 'shuddho_offset_resets_total{job="shuddho",instance="a"}', values: 0x60}
      - {series: 'shuddho_offset_resets_total{job="shuddho",instance="b"}', values: _x5 1x45 2x10}
    alert_rule_test:
      - {eval_time: 3m, alertname: ShuddhoPostsExpired}
      - eval_time: 6m
        alertname: ShuddhoPostsExpired
        exp_alerts: &expired
          - exp_labels: {severity: critical}
            exp_annotations:
              summary: Kafka deleted posts before a worker checked them.
              runbook_url: docs/runbook.md#shuddhopostsexpired
      - {eval_time: 45m, alertname: ShuddhoPostsExpired}
      - {eval_time: 55m, alertname: ShuddhoPostsExpired, exp_alerts: *expired}

  - name: the very first dead letter, a missed scrape, and a second letter
    interval: 1m
    input_series:
      - series: 'shuddho_dead_letters_total{job="shuddho",source="unknown",code="not-json"}'
        values: _x5 1x19 stale 1x24 2x5
    alert_rule_test:
      - eval_time: 6m
        alertname: ShuddhoDeadLetters
        exp_alerts: &letters
          - exp_labels: {severity: warning, source: unknown, code: not-json}
            exp_annotations:
              summary: Posts got dead letters with the code not-json.
              runbook_url: docs/runbook.md#shuddhodeadletters
      - {eval_time: 40m, alertname: ShuddhoDeadLetters}
      - {eval_time: 53m, alertname: ShuddhoDeadLetters, exp_alerts: *letters}

  - name: a publish that every worker follows, and one that a worker cannot load
    interval: 1m
    input_series:
      - {series: 'shuddho_model_info{job="shuddho",instance="a",version="1"}', values: 1x2 stale}
      - {series: 'shuddho_model_info{job="shuddho",instance="a",version="2"}', values: _x3 1x16 stale}
      - {series: 'shuddho_model_info{job="shuddho",instance="a",version="3"}', values: _x20 1x20}
      - {series: 'shuddho_model_info{job="shuddho",instance="b",version="1"}', values: 1x3 stale}
      - {series: 'shuddho_model_info{job="shuddho",instance="b",version="2"}', values: _x4 1x36}
      - {series: 'shuddho_refresh_failures_total{job="shuddho",instance="b"}', values: 0x3 1x16 30+30x20}
    alert_rule_test:
      - {eval_time: 15m, alertname: ShuddhoMixedModels}
      - {eval_time: 15m, alertname: ShuddhoRefreshFailing}
      - eval_time: 35m
        alertname: ShuddhoMixedModels
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations:
              summary: Workers use 2 model versions, so the same post can get different results.
              runbook_url: docs/runbook.md#shuddhomixedmodels
      - eval_time: 35m
        alertname: ShuddhoRefreshFailing
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations:
              summary: Workers cannot read the model or term lists from Redis, so a new worker could not start.
              runbook_url: docs/runbook.md#shuddhorefreshfailing

  - name: the error rate triples in a busy source and in a tiny one, and only the traffic triples in a third
    interval: 1m
    input_series:
      - {series: 'shuddho_words_total{job="shuddho",source="busy"}', values: 0+1000x150}
      - {series: 'shuddho_issues_total{job="shuddho",source="busy"}', values: 0+20x120 2460+60x29}
      - {series: 'shuddho_words_total{job="shuddho",source="tiny"}', values: 0+100x150}
      - {series: 'shuddho_issues_total{job="shuddho",source="tiny"}', values: 0+2x120 246+6x29}
      - {series: 'shuddho_words_total{job="shuddho",source="growing"}', values: 0+1000x120 123000+3000x29}
      - {series: 'shuddho_issues_total{job="shuddho",source="growing"}', values: 0+20x120 2460+60x29}
    alert_rule_test:
      - {eval_time: 120m, alertname: ShuddhoErrorRateJump}
      - eval_time: 145m
        alertname: ShuddhoErrorRateJump
        exp_alerts:
          - exp_labels: {severity: warning, source: busy}
            exp_annotations:
              summary: Issues have more than doubled, to 60 per 1,000 words.
              runbook_url: docs/runbook.md#shuddhoerrorratejump
