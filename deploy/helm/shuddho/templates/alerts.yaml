{{- with .Values.alerts }}
{{- if .enabled }}
{{- /* The Prometheus Operator names a job after its Service. */}}
{{- $identity := dict "job" (include "shuddho.name" $) "namespace" $.Release.Namespace }}
{{- $selector := printf "job=%q,namespace=%q" $identity.job $identity.namespace }}
{{- $file := $.Files.Get "files/alerts.yaml" | replace `job="shuddho"` $selector | replace "docs/runbook.md" .runbookUrl }}
{{- $rules := list }}
{{- $names := list }}
{{- range (first (fromYaml $file).groups).rules }}
{{- $names = append $names .alert }}
{{- if not (has .alert $.Values.alerts.disabled) }}
{{- $rules = append $rules (mergeOverwrite . (dict "labels" $identity) (get $.Values.alerts.overrides .alert | default dict)) }}
{{- end }}
{{- end }}
{{- range concat .disabled (keys .overrides) }}
{{- if not (has . $names) }}
{{- fail (printf "alerts: there is no alert %s; there are %s" . (join ", " $names)) }}
{{- end }}
{{- end }}
apiVersion: monitoring.coreos.com/v1
kind: PrometheusRule
metadata:
  {{- include "shuddho.metadata" (dict "root" $ "labels" .labels) | nindent 2 }}
spec:
  groups:
    - name: shuddho
      rules:
        {{- toYaml $rules | nindent 8 }}
{{- end }}
{{- end }}
