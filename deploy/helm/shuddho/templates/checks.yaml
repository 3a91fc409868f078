{{- /* Values that pass the schema one by one, and do not go together. */}}
{{- with .Values }}
{{- if and .kafka.sasl.mechanism (not .kafka.sasl.existingSecret) }}
{{- fail "kafka.sasl.mechanism needs kafka.sasl.existingSecret" }}
{{- end }}
{{- if and .kafka.sasl.existingSecret (not .kafka.sasl.mechanism) }}
{{- fail "kafka.sasl.existingSecret needs kafka.sasl.mechanism" }}
{{- end }}
{{- if and .kafka.tls.existingSecret (not .kafka.tls.enabled) }}
{{- fail "kafka.tls.existingSecret needs kafka.tls.enabled" }}
{{- end }}
{{- if and .redis.tls.existingSecret (not (hasPrefix "rediss://" .redis.url)) }}
{{- fail "redis.tls.existingSecret needs a redis.url that begins with rediss://" }}
{{- end }}
{{- range $name, $tls := dict "kafka" .kafka.tls "redis" .redis.tls }}
{{- if ne (empty $tls.certKey) (empty $tls.keyKey) }}
{{- fail (printf "%s.tls needs certKey and keyKey together" $name) }}
{{- end }}
{{- end }}
{{- if regexMatch "^[a-z]+://[^/@]*:[^/]*@|[?&]password=" .redis.url }}
{{- fail "redis.url holds a password: put it in a Secret, and name that in redis.existingSecret" }}
{{- end }}
{{- if has .kafka.topics.posts (omit .kafka.topics "posts" | values) }}
{{- fail "kafka.topics.posts is also an output topic, so workers would read their own output" }}
{{- end }}
{{- if and .model.volume (not .model.path) }}
{{- fail "model.volume needs model.path, such as /models/full" }}
{{- end }}
{{- if gt (int .autoscaling.minReplicas) (int .autoscaling.maxReplicas) }}
{{- fail "autoscaling.minReplicas is above autoscaling.maxReplicas" }}
{{- end }}
{{- end }}
