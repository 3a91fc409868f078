# The whole service on one machine, with every port on loopback. docs/deployment.md shows it in use.

x-shuddho: &shuddho
  build: {context: .., dockerfile: docker/Dockerfile}
  environment:
    SHUDDHO_KAFKA_BROKERS: kafka:19092
    SHUDDHO_REDIS_URL: redis://redis:6379/0
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]

services:
  kafka:
    image: apache/kafka:4.1.0
    restart: unless-stopped
    ports: ["127.0.0.1:9092:9092"]
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: INSIDE://:19092,OUTSIDE://:9092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: INSIDE://kafka:19092,OUTSIDE://127.0.0.1:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: INSIDE:PLAINTEXT,OUTSIDE:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_INTER_BROKER_LISTENER_NAME: INSIDE
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@kafka:9093
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: 1
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_LOG_DIRS: /var/lib/kafka/data
    volumes: ["kafka:/var/lib/kafka/data"]

  redis:
    image: redis:7.4-alpine
    restart: unless-stopped
    command: [redis-server, --appendonly, "yes"]
    volumes: ["redis:/data"]
    healthcheck:
      test: [CMD-SHELL, redis-cli ping | grep -q PONG]
      interval: 2s
      retries: 30

  loader:
    <<: *shuddho
    command: [model, publish, --if-empty]
    depends_on:
      redis: {condition: service_healthy}

  # Workers wait for Kafka by themselves, and create the topics.
  worker:
    <<: *shuddho
    restart: unless-stopped
    deploy: {replicas: 2}
    ports: ["127.0.0.1::8080"]
    stop_grace_period: 30s
    healthcheck:
      test:
        - CMD
        - python
        - -c
        - |
          import http.client, os
          worker = http.client.HTTPConnection("127.0.0.1", int(os.environ.get("SHUDDHO_HTTP_PORT", 8080)))
          worker.request("GET", "/readyz")
          raise SystemExit(worker.getresponse().status != 200)
      interval: 5s
      timeout: 5s
      start_period: 2m
    depends_on:
      kafka: {condition: service_started}
      loader: {condition: service_completed_successfully}

  prometheus:
    image: prom/prometheus:v3.5.0
    restart: unless-stopped
    ports: ["127.0.0.1:9090:9090"]
    volumes:
      - ./prometheus.yml:/etc/prometheus/prometheus.yml:ro
      - ../deploy/helm/shuddho/files/alerts.yaml:/etc/prometheus/alerts.yaml:ro
      - prometheus:/prometheus

  grafana:
    image: grafana/grafana:12.1.0
    restart: unless-stopped
    ports: ["127.0.0.1:3000:3000"]
    environment:
      GF_AUTH_ANONYMOUS_ENABLED: "true"
      GF_AUTH_ANONYMOUS_ORG_ROLE: Viewer
      GF_AUTH_DISABLE_LOGIN_FORM: "true"
      GF_AUTH_BASIC_ENABLED: "false"
      GF_ANALYTICS_REPORTING_ENABLED: "false"
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /etc/grafana/dashboards/shuddho.json
    volumes:
      - ./grafana/datasources.yaml:/etc/grafana/provisioning/datasources/shuddho.yaml:ro
      - ./grafana/dashboards.yaml:/etc/grafana/provisioning/dashboards/shuddho.yaml:ro
      - ../deploy/helm/shuddho/files/dashboard.json:/etc/grafana/dashboards/shuddho.json:ro
    depends_on: [prometheus]

volumes:
  kafka:
  redis:
  prometheus:
