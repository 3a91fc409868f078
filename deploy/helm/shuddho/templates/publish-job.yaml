{{- if .Values.model.publish }}
{{- /* A hook that ran afterwards would never start under --wait, since workers are not ready without a model. */}}
{{- $hook := dict
  "helm.sh/hook" "pre-install,pre-upgrade,pre-rollback"
  "helm.sh/hook-delete-policy" "before-hook-creation" }}
apiVersion: batch/v1
kind: Job
metadata:
  {{- include "shuddho.metadata" (dict "root" . "suffix" "-publish" "annotations" $hook) | nindent 2 }}
spec:
  backoffLimit: 4
  activeDeadlineSeconds: 600
  ttlSecondsAfterFinished: 86400
  template:
    metadata:
      labels:
        {{- merge (dict "app.kubernetes.io/component" "publish") (include "shuddho.labels" . | fromYaml) .Values.podLabels | toYaml | nindent 8 }}
    spec:
      {{- include "shuddho.pod" . | nindent 6 }}
      restartPolicy: Never
      containers:
        - name: publish
          {{- include "shuddho.container" . | nindent 10 }}
          command: [shuddho, model, publish, {{ .Values.model.path | default "--if-empty" | quote }}]
          env:
            {{- include "shuddho.redisEnv" . | trim | nindent 12 }}
            {{- with .Values.extraEnv }}
            {{- toYaml . | nindent 12 }}
            {{- end }}
          resources:
            {{- toYaml .Values.model.resources | nindent 12 }}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
            {{- include "shuddho.mount" (list "redis-tls" .Values.redis.tls.existingSecret) | indent 12 }}
            {{- if .Values.model.volume }}
            - {name: models, mountPath: /models, readOnly: true}
            {{- end }}
      volumes:
        - name: tmp
          emptyDir: {sizeLimit: 64Mi}
        {{- include "shuddho.secretVolume" (list "redis-tls" .Values.redis.tls.existingSecret) | indent 8 }}
        {{- with .Values.model.volume }}
        - name: models
          {{- toYaml . | nindent 10 }}
        {{- end }}
{{- end }}
