{{- if eq .Values.autoscaling.mode "keda" }}
{{- $scaling := .Values.autoscaling }}
{{- $kafka := .Values.kafka }}
{{- $hasSecrets := or $kafka.sasl.mechanism $kafka.tls.existingSecret }}
{{- $mechanisms := dict "" "none" "PLAIN" "plaintext" "SCRAM-SHA-256" "scram_sha256" "SCRAM-SHA-512" "scram_sha512" }}
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  {{- include "shuddho.metadata" (dict "root" .) | nindent 2 }}
spec:
  scaleTargetRef: {name: {{ include "shuddho.name" . }}}
  minReplicaCount: {{ $scaling.minReplicas }}
  maxReplicaCount: {{ $scaling.maxReplicas }}
  advanced:
    horizontalPodAutoscalerConfig:
      behavior:
        scaleDown:
          stabilizationWindowSeconds: {{ $scaling.scaleDownSeconds }}
          # Workers that keep up show almost no lag, however busy they are, so take away one at a time.
          policies:
            - {type: Pods, value: 1, periodSeconds: 120}
  triggers:
    - type: kafka
      metadata:
        bootstrapServers: {{ join "," $kafka.brokers | quote }}
        consumerGroup: {{ quote $kafka.group }}
        topic: {{ quote $kafka.topics.posts }}
        lagThreshold: {{ int $scaling.keda.lagPerWorker | quote }}
        offsetResetPolicy: earliest
        version: {{ quote $scaling.keda.kafkaVersion }}
        sasl: {{ get $mechanisms $kafka.sasl.mechanism }}
        tls: {{ ternary "enable" "disable" $kafka.tls.enabled }}
      {{- if $hasSecrets }}
      authenticationRef: {name: {{ include "shuddho.name" . }}}
      {{- end }}
{{- if $hasSecrets }}
---
apiVersion: keda.sh/v1alpha1
kind: TriggerAuthentication
metadata:
  {{- include "shuddho.metadata" (dict "root" .) | nindent 2 }}
spec:
  secretTargetRef:
    {{- if $kafka.sasl.mechanism }}
    - {parameter: username, name: {{ quote $kafka.sasl.existingSecret }}, key: {{ quote $kafka.sasl.usernameKey }}}
    - {parameter: password, name: {{ quote $kafka.sasl.existingSecret }}, key: {{ quote $kafka.sasl.passwordKey }}}
    {{- end }}
    {{- range $parameter, $key := dict "ca" $kafka.tls.caKey "cert" $kafka.tls.certKey "key" $kafka.tls.keyKey }}
    {{- if and $kafka.tls.existingSecret $key }}
    - {parameter: {{ $parameter }}, name: {{ quote $kafka.tls.existingSecret }}, key: {{ quote $key }}}
    {{- end }}
    {{- end }}
{{- end }}
{{- end }}
