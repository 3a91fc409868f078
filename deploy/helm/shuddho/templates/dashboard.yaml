{{- with .Values.dashboard }}
{{- if .enabled }}
apiVersion: v1
kind: ConfigMap
metadata:
  {{- include "shuddho.metadata" (dict "root" $ "suffix" "-dashboard" "labels" .labels "annotations" .annotations) | nindent 2 }}
data:
  shuddho.json: |
    {{- $.Files.Get "files/dashboard.json" | nindent 4 }}
{{- end }}
{{- end }}
