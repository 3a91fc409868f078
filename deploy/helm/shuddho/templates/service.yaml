{{- $selector := include "shuddho.workerSelector" . | fromYaml }}
apiVersion: v1
kind: Service
metadata:
  {{- include "shuddho.metadata" (dict "root" . "labels" $selector "annotations" .Values.service.annotations) | nindent 2 }}
spec:
  type: {{ .Values.service.type }}
  selector:
    {{- toYaml $selector | nindent 4 }}
  ports:
    - {name: http, port: {{ .Values.service.port }}, targetPort: http}
