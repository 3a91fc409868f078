{{/* Short enough to leave room for a suffix within Kubernetes's 63 characters. */}}
{{- define "shuddho.name" -}}
{{- $name := ternary .Release.Name (printf "%s-shuddho" .Release.Name) (contains "shuddho" .Release.Name) -}}
{{- $name | trunc 53 | trimSuffix "-" -}}
{{- end -}}

{{- define "shuddho.labels" -}}
app.kubernetes.io/name: shuddho
app.kubernetes.io/instance: {{ .Release.Name | quote }}
app.kubernetes.io/version: {{ .Chart.AppVersion | quote }}
app.kubernetes.io/managed-by: {{ .Release.Service }}
{{- end -}}

{{- define "shuddho.workerSelector" -}}
app.kubernetes.io/name: shuddho
app.kubernetes.io/instance: {{ .Release.Name | quote }}
app.kubernetes.io/component: worker
{{- end -}}

{{/* Takes the root context, and optionally a suffix, labels and annotations. */}}
{{- define "shuddho.metadata" -}}
name: {{ include "shuddho.name" .root }}{{ .suffix | default "" }}
namespace: {{ .root.Release.Namespace | quote }}
labels:
  {{- merge (include "shuddho.labels" .root | fromYaml) (.labels | default dict) | toYaml | nindent 2 }}
{{- with .annotations }}
annotations:
  {{- toYaml . | nindent 2 }}
{{- end }}
{{- end -}}
