# docs/deployment.md shows these in use. Kafka and Redis are yours: the chart brings neither.

image:
  # Build docker/Dockerfile and push it to your registry.
  repository: shuddho
  # Default: the chart's appVersion.
  tag: ""
  pullPolicy: IfNotPresent
  # Names of Secrets.
  pullSecrets: []

# Not used with autoscaling. Workers beyond the number of partitions stay idle.
replicas: 2

kafka:
  # KEDA connects from its own namespace, so give full names: kafka.streaming.svc:9092.
  brokers: [kafka:9092]
  group: shuddho
  topics:
    posts: shuddho.posts
    results: shuddho.results
    deadLetters: shuddho.dead-letters
    metrics: shuddho.metrics
  sasl:
    # PLAIN, SCRAM-SHA-256 or SCRAM-SHA-512. Empty for none.
    mechanism: ""
    existingSecret: ""
    usernameKey: username
    passwordKey: password
  tls:
    enabled: false
    # A Secret with your own authority, a client certificate, or both. Each key that is named must be in it.
    existingSecret: ""
    caKey: ca.crt
    certKey: ""
    keyKey: ""

redis:
  # rediss:// for TLS. The password goes in a Secret, never in here.
  url: redis://redis:6379/0
  existingSecret: ""
  passwordKey: password
  tls:
    # As for Kafka.
    existingSecret: ""
    caKey: ca.crt
    certKey: ""
    keyKey: ""

model:
  # Run a Job that publishes the model before each install, upgrade and rollback.
  publish: true
  # A model folder, in the image or under /models. Empty publishes the starter, and only if Redis has no model.
  path: ""
  # Any volume source, which the Job mounts at /models: {persistentVolumeClaim: {claimName: models}}.
  volume: {}
  resources:
    requests: {cpu: 250m, memory: 512Mi}
    limits: {memory: 1Gi}

# The profile of a post that names none.
profile: social
# A ConfigMap of more profiles, a file each.
profilesConfigMap: ""
# More settings of docs/settings.md and docs/http.md, such as SHUDDHO_BATCH_POSTS: 200.
settings: {}
# More environment variables, as a container lists them.
extraEnv: []

http:
  # "::" on an IPv6 cluster.
  host: 0.0.0.0
  port: 8080
  # Without a key, anything that can reach the Service may ask for checks.
  apiKey:
    existingSecret: ""
    key: api-key

service:
  type: ClusterIP
  port: 80
  annotations: {}

# A worker uses one core, and holds two models while it swaps.
resources:
  requests: {cpu: "1", memory: 768Mi}
  limits: {memory: 1536Mi}

# The longest that a worker may take to finish its batch and commit. The pod's grace period follows from it.
drainSeconds: 25

disruptionBudget:
  enabled: true
  maxUnavailable: 1

autoscaling:
  # none; keda, on consumer lag; or hpa, on CPU.
  mode: none
  minReplicas: 2
  maxReplicas: 12
  # Each change of size is a rebalance, so shrink only after this long.
  scaleDownSeconds: 300
  keda:
    # One worker for this many waiting posts. Offsets are committed each second, so keep it above a second's work.
    lagPerWorker: 5000
    # The protocol version that KEDA speaks. Its own default is too old for Kafka 4.
    kafkaVersion: 2.8.0
  hpa:
    cpuPercent: 70

# This and `alerts` need the Prometheus Operator. `labels` are those that your Prometheus selects.
serviceMonitor:
  enabled: false
  interval: 15s
  labels: {}

alerts:
  enabled: false
  labels: {}
  # Where your team reads docs/runbook.md.
  runbookUrl: docs/runbook.md
  # Names of alerts to leave out.
  disabled: []
  # Fields to change, by alert: {ShuddhoLagHigh: {for: 30m, labels: {severity: critical}}}.
  overrides: {}

# A ConfigMap for Grafana's dashboard sidecar.
dashboard:
  enabled: false
  labels:
    grafana_dashboard: "1"
  annotations: {}

# An existing one. No token is mounted, since nothing here calls the Kubernetes API.
serviceAccountName: ""
podSecurityContext:
  runAsNonRoot: true
  runAsUser: 10001
  runAsGroup: 10001
  fsGroup: 10001
  seccompProfile: {type: RuntimeDefault}
securityContext:
  readOnlyRootFilesystem: true
  allowPrivilegeEscalation: false
  capabilities: {drop: [ALL]}

podLabels: {}
podAnnotations: {}
priorityClassName: ""
nodeSelector: {}
tolerations: []
affinity: {}
# Default: spread over nodes where that is possible.
topologySpreadConstraints: []
