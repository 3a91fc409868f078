{{/* What the pods of the workers and of the Job have in common. */}}
{{- define "shuddho.pod" -}}
automountServiceAccountToken: false
# A Service named shuddho-http would otherwise set SHUDDHO_HTTP_PORT.
enableServiceLinks: false
{{- with .Values.image.pullSecrets }}
imagePullSecrets:
  {{- range . }}
  - name: {{ quote . }}
  {{- end }}
{{- end }}
securityContext:
  {{- toYaml .Values.podSecurityContext | nindent 2 }}
{{- range $field, $value := pick .Values "serviceAccountName" "priorityClassName" "nodeSelector" "tolerations" "affinity" }}
{{- if $value }}
{{ dict $field $value | toYaml }}
{{- end }}
{{- end }}
{{- end -}}

{{- define "shuddho.container" -}}
image: {{ printf "%s:%s" .Values.image.repository (.Values.image.tag | default .Chart.AppVersion) | quote }}
imagePullPolicy: {{ .Values.image.pullPolicy }}
terminationMessagePolicy: FallbackToLogsOnError
securityContext:
  {{- toYaml .Values.securityContext | nindent 2 }}
{{- end -}}

{{/* Takes a dictionary of variables. toJson keeps a large number from being written as 1e+06. */}}
{{- define "shuddho.env" -}}
{{- range $name, $value := . }}
- name: {{ $name }}
  value: {{ ternary $value (toJson $value) (kindIs "string" $value) | quote }}
{{- end }}
{{- end -}}

{{/* Takes a variable, a Secret's name and a key. Gives nothing without a Secret. */}}
{{- define "shuddho.secretEnv" -}}
{{- if index . 1 }}
- name: {{ index . 0 }}
  valueFrom:
    secretKeyRef: {name: {{ index . 1 | quote }}, key: {{ index . 2 | quote }}}
{{- end }}
{{- end -}}

{{/* Takes the variables' prefix, a volume's name and `tls` values. */}}
{{- define "shuddho.tlsEnv" -}}
{{- $tls := index . 2 }}
{{- range $kind, $key := dict "CA" $tls.caKey "CERT" $tls.certKey "KEY" $tls.keyKey }}
{{- if and $tls.existingSecret $key }}
- name: {{ index $ 0 }}_{{ $kind }}_FILE
  value: /etc/shuddho/{{ index $ 1 }}/{{ $key }}
{{- end }}
{{- end }}
{{- end -}}

{{- define "shuddho.redisEnv" -}}
{{- with .Values.redis }}
{{- include "shuddho.env" (dict "SHUDDHO_REDIS_URL" .url) }}
{{- include "shuddho.secretEnv" (list "SHUDDHO_REDIS_PASSWORD" .existingSecret .passwordKey) }}
{{- include "shuddho.tlsEnv" (list "SHUDDHO_REDIS" "redis-tls" .tls) }}
{{- end }}
{{- end -}}

{{- define "shuddho.kafkaEnv" -}}
{{- with .Values.kafka }}
{{- include "shuddho.env" (dict
  "SHUDDHO_KAFKA_BROKERS" (join "," .brokers)
  "SHUDDHO_KAFKA_TLS" .tls.enabled
  "SHUDDHO_GROUP" .group
  "SHUDDHO_TOPIC_POSTS" .topics.posts
  "SHUDDHO_TOPIC_RESULTS" .topics.results
  "SHUDDHO_TOPIC_DEAD_LETTERS" .topics.deadLetters
  "SHUDDHO_TOPIC_METRICS" .topics.metrics) }}
{{- include "shuddho.tlsEnv" (list "SHUDDHO_KAFKA_TLS" "kafka-tls" .tls) }}
{{- if .sasl.mechanism }}
{{- include "shuddho.env" (dict "SHUDDHO_KAFKA_SASL_MECHANISM" .sasl.mechanism) }}
{{- include "shuddho.secretEnv" (list "SHUDDHO_KAFKA_USERNAME" .sasl.existingSecret .sasl.usernameKey) }}
{{- include "shuddho.secretEnv" (list "SHUDDHO_KAFKA_PASSWORD" .sasl.existingSecret .sasl.passwordKey) }}
{{- end }}
{{- end }}
{{- end -}}

{{/* Takes a volume's name and a Secret's name. Gives nothing without a Secret. */}}
{{- define "shuddho.secretVolume" -}}
{{- if index . 1 }}
- name: {{ index . 0 }}
  secret: {secretName: {{ index . 1 | quote }}}
{{- end }}
{{- end -}}

{{/* Takes a volume's name and the name of its Secret or ConfigMap. Gives nothing without one. */}}
{{- define "shuddho.mount" -}}
{{- if index . 1 }}
- {name: {{ index . 0 }}, mountPath: /etc/shuddho/{{ index . 0 }}, readOnly: true}
{{- end }}
{{- end -}}
