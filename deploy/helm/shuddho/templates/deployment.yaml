{{- $preStopSeconds := 5 }}
{{- $exitSeconds := 5 }}
{{- $settings := dict
  "SHUDDHO_HTTP_HOST" .Values.http.host
  "SHUDDHO_HTTP_PORT" .Values.http.port
  "SHUDDHO_DRAIN_SECONDS" .Values.drainSeconds
  "SHUDDHO_PROFILE" .Values.profile }}
{{- if .Values.profilesConfigMap }}
{{- $_ := set $settings "SHUDDHO_PROFILES_DIR" "/etc/shuddho/profiles" }}
{{- end }}
{{- $env := print
  (include "shuddho.env" $settings)
  (include "shuddho.kafkaEnv" .)
  (include "shuddho.redisEnv" .)
  (include "shuddho.secretEnv" (list "SHUDDHO_HTTP_API_KEY" .Values.http.apiKey.existingSecret .Values.http.apiKey.key)) }}
{{- range $name, $_ := .Values.settings }}
{{- if contains (printf "- name: %s\n" $name) $env }}
{{- fail (printf "settings.%s: the chart has a value of its own for this, which other resources read too; see values.yaml" $name) }}
{{- end }}
{{- end }}
apiVersion: apps/v1
kind: Deployment
metadata:
  {{- include "shuddho.metadata" (dict "root" .) | nindent 2 }}
spec:
  {{- if eq .Values.autoscaling.mode "none" }}
  replicas: {{ .Values.replicas }}
  {{- end }}
  strategy:
    rollingUpdate: {maxSurge: 25%, maxUnavailable: 0}
  selector:
    matchLabels:
      {{- include "shuddho.workerSelector" . | nindent 6 }}
  template:
    metadata:
      labels:
        {{- merge (include "shuddho.workerSelector" . | fromYaml) .Values.podLabels | toYaml | nindent 8 }}
      {{- with .Values.podAnnotations }}
      annotations:
        {{- toYaml . | nindent 8 }}
      {{- end }}
    spec:
      {{- include "shuddho.pod" . | nindent 6 }}
      terminationGracePeriodSeconds: {{ add $preStopSeconds .Values.drainSeconds $exitSeconds }}
      topologySpreadConstraints:
        {{- with .Values.topologySpreadConstraints }}
        {{- toYaml . | nindent 8 }}
        {{- else }}
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              {{- include "shuddho.workerSelector" . | nindent 14 }}
        {{- end }}
      containers:
        - name: worker
          {{- include "shuddho.container" . | nindent 10 }}
          command: [shuddho, worker]
          env:
            {{- print $env (include "shuddho.env" .Values.settings) | trim | nindent 12 }}
            {{- with .Values.extraEnv }}
            {{- toYaml . | nindent 12 }}
            {{- end }}
          ports:
            - {name: http, containerPort: {{ .Values.http.port }}}
          startupProbe:
            httpGet: {path: /healthz, port: http}
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 60
          livenessProbe:
            httpGet: {path: /healthz, port: http}
            periodSeconds: 10
            timeoutSeconds: 5
            failureThreshold: 3
          readinessProbe:
            httpGet: {path: /readyz, port: http}
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 2
          lifecycle:
            # The Service must stop sending callers before the worker stops listening.
            preStop:
              exec: {command: [sleep, {{ quote $preStopSeconds }}]}
          resources:
            {{- toYaml .Values.resources | nindent 12 }}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
            {{- include "shuddho.mount" (list "kafka-tls" .Values.kafka.tls.existingSecret) | indent 12 }}
            {{- include "shuddho.mount" (list "redis-tls" .Values.redis.tls.existingSecret) | indent 12 }}
            {{- include "shuddho.mount" (list "profiles" .Values.profilesConfigMap) | indent 12 }}
      volumes:
        - name: tmp
          emptyDir: {sizeLimit: 64Mi}
        {{- include "shuddho.secretVolume" (list "kafka-tls" .Values.kafka.tls.existingSecret) | indent 8 }}
        {{- include "shuddho.secretVolume" (list "redis-tls" .Values.redis.tls.existingSecret) | indent 8 }}
        {{- with .Values.profilesConfigMap }}
        - name: profiles
          configMap: {name: {{ quote . }}}
        {{- end }}
